import { caught, json, Post, postData, tick, waitingServer } from '../blog.test.fixture.js'
import { nestformRails } from '../index.js'

export function onGem(data = postData(), options = {}) {
  const { server, calls } = waitingServer()
  const Class = Post.define({}, { server: nestformRails({ fetch: server.fetch }), ...options })
  return { post: new Class(data), calls }
}

export const reply = (calls, body, status?) => tick(calls.at(-1).answer(json(body, status)))

/** Answers as the gem does, saying whether the record is the save's `own` work or holds a `later` write. */
export function replyAsGem(calls, origin, record) {
  const headers = { 'Nestform-Answer': origin }
  return tick(calls.at(-1).answer(new Response(JSON.stringify({ _keys: [], ...record }), { headers })))
}

/** Saves, gives each request the next of these answers, and resolves the result or the error. */
export async function saveWith(model, calls, ...answers) {
  const saving = caught(model.save())
  await tick()
  for (const [body, status] of answers) await reply(calls, body, status)
  return saving
}

export const requests = (calls) =>
  calls.map(({ method, headers }) => (headers.has('Nestform-Settle') ? 'settle' : method))
