import { once } from 'node:events'
import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'

export const FAULTS = ['lostRequest', 'lostResponse', 'failsBefore', 'failsAfter', 'timesOut', 'noContent']

/** The gem's server carries these out itself: see servers/gem/faults.rb. */
export const APP_FAULTS = [
  ...['block', 'commit'].flatMap((place) => ['404', '422', 'errors', '500'].map((answer) => `${place} ${answer}`)),
  ...['200', '401', '403', '404', 'errors'].map((answer) => `filter ${answer}`),
]

const FORWARDED = ['accept', 'content-type', 'idempotency-key', 'nestform-settle']

/** A second of these, on questions about one key, may end it. */
const STOPS = ['filter 200', 'filter 403', 'filter 404', 'filter errors', 'failsBefore', 'failsAfter']

/**
 * Whether this answer to a question makes the client give its key up, and go on as on a stock server. It does so on
 * purpose, or a filter that stops every question would block the form for ever.
 */
function endsKey(fault, { method, headers }, { answers, stoppedKeys }) {
  if (!headers['nestform-settle']) return false
  const earlier = answers.filter(({ key }) => key === headers['nestform-settle'])
  if (method === 'PATCH' && ['filter 403', 'filter 404'].includes(fault)) return true
  if (fault === 'filter errors' && earlier.some(({ status }) => status === 422)) return true
  return STOPS.includes(fault) && stoppedKeys.has(headers['nestform-settle'])
}

/**
 * Stands between the client and a server on loopback. Each request takes the first of `faults`, if there is one.
 * `running` holds the requests that have timed out, and `answers` what the server has said, whether or not it got
 * through. With `hidesHeaders` the client reads none of the gem's, as on another origin.
 */
export async function startFaultyProxy(target) {
  const proxy = { url: '', faults: [], running: [], answers: [], stoppedKeys: new Set(), hidesHeaders: false, stop }
  const server = createServer(async (request, response) => {
    const body = await buffer(request)
    const headers = Object.entries(request.headers).filter(([name]) => FORWARDED.includes(name))
    // Only a save has a commit to fail after, so such a fault waits for one.
    const mustWait = /^(block|commit) /.test(proxy.faults[0]) && !request.headers['idempotency-key']
    const next = mustWait ? undefined : proxy.faults.shift()
    const fault = endsKey(next, request, proxy) ? undefined : next
    if (STOPS.includes(fault)) proxy.stoppedKeys.add(request.headers['nestform-settle'])
    if (APP_FAULTS.includes(fault)) headers.push(['x-fault', fault])

    const forward = async () => {
      const answer = await fetch(target + request.url, {
        method: request.method,
        headers,
        body: body.length ? body : null,
      })
      const seen = {
        request: `${request.method} ${request.url}`,
        key: request.headers['nestform-settle'] ?? request.headers['idempotency-key'],
        status: answer.status,
        text: await answer.text(),
        origin: answer.headers.get('nestform-answer'),
        events: answer.headers.get('x-events')?.split(',').filter(Boolean) ?? [],
      }
      proxy.answers.push(seen)
      return seen
    }
    const reply = ({ status, text = '', origin = null }) => {
      if (origin && !proxy.hidesHeaders) response.setHeader('nestform-answer', origin)
      response.writeHead(status, { 'content-type': 'application/json' }).end(text)
    }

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
