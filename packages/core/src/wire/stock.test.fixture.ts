import { afterEach, beforeEach, vi } from 'vitest'
import { rails } from '../index.js'

/** A server that gives these answers in turn, and then repeats the last. An answer is a body, or makes a `Response`. */
export function answering(...answers) {
  const requests = []
  const server = rails({
    async fetch(url, init) {
      const answer = answers[Math.min(requests.length, answers.length - 1)]
      requests.push({ ...init, url, body: typeof init.body === 'string' ? JSON.parse(init.body) : init.body })
      return typeof answer === 'function' ? answer() : Response.json(answer)
    },
  })
  return { server, requests, lines: () => requests.map(({ method, url }) => `${method} ${url}`) }
}

export const withStatus = (status, body, headers) => () =>
  new Response(body === undefined ? null : JSON.stringify(body), { status, headers })

/** The development warnings of the running test. */
export function collectWarnings() {
  const warnings = []
  beforeEach(() => {
    warnings.length = 0
    vi.spyOn(console, 'warn').mockImplementation((message) => warnings.push(message))
  })
  afterEach(() => vi.restoreAllMocks())
  return warnings
}
