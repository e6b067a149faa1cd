import { once } from 'node:events'
import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'

export const FAULTS = ['lostRequest', 'lostResponse', 'failsBefore', 'failsAfter', 'timesOut', 'noContent']

const FORWARDED = ['accept', 'content-type', 'idempotency-key', 'nestform-settle']

/**
 * Stands between the client and a server on loopback. Each request takes the first of `faults`, if there is one.
 * `running` holds the requests that have timed out, and `created` the ids of the posts that the server has made.
 */
export async function startFaultyProxy(target) {
  const proxy = { url: '', faults: [], running: [], created: new Set(), stop }
  const server = createServer(async (request, response) => {
    const body = await buffer(request)
    const headers = Object.entries(request.headers).filter(([name]) => FORWARDED.includes(name))
    const forward = async () => {
      const answer = await fetch(target + request.url, {
        method: request.method,
        headers,
        body: body.length ? body : null,
      })
      const text = await answer.text()
      if (answer.status === 201 && request.url === '/posts') proxy.created.add(JSON.parse(text).id)
      return { status: answer.status, text }
    }
    const reply = ({ status, text = '' }) =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(text)

    const fault = proxy.faults.shift()
    if (fault === 'lostRequest') return request.socket.destroy()
    if (fault === 'failsBefore') return reply({ status: 500 })
    if (fault === 'timesOut') {
      proxy.running.push(forward)
      return reply({ status: 504 })
    }
    if (fault === 'racing') {
      // The server is at work on it while the client goes on.
      const answer = forward()
      proxy.running.push(() => answer)
      return reply({ status: 504 })
    }
    if (fault === 'doubled') return reply((await Promise.all([forward(), forward()]))[1])
    if (fault === 'overtaken') await proxy.running.shift()?.()
    const answer = await forward()
    if (fault === 'lostResponse') return request.socket.destroy()
    if (fault === 'failsAfter') return reply({ status: 500 })
    return reply(fault === 'noContent' && request.method !== 'GET' && answer.status < 300 ? { status: 204 } : answer)
  })

  async function stop() {
    server.closeAllConnections()
    await once(server.close(), 'close')
  }

  await once(server.listen(0, '127.0.0.1'), 'listening')
  proxy.url = `http://127.0.0.1:${server.address().port}`
  return proxy
}
