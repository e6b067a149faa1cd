import { once } from 'node:events'
import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'

export const FAULTS = ['lostRequest', 'lostResponse', 'failsBefore', 'failsAfter', 'timesOut', 'noContent']

/** Stands between the client and a server on loopback. Each request takes the first of `faults`, if there is one. */
export async function startFaultyProxy(target) {
  const proxy = { url: '', faults: [], running: [], stop }
  const server = createServer(async (request, response) => {
    const body = await buffer(request)
    const headers = { accept: 'application/json', 'content-type': request.headers['content-type'] ?? 'text/plain' }
    const forward = async () => {
      const answer = await fetch(target + request.url, {
        method: request.method,
        headers,
        body: body.length ? body : null,
      })
      return { status: answer.status, text: await answer.text() }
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
