import { NewIds } from './new-ids.test.fixture.js'

export const FAULTS = ['lostRequest', 'lostResponse', 'failsBefore', 'failsAfter', 'timesOut', 'noContent', 'slow']

const reply = ({ status, body }) => ({
  status,
  ok: status < 300,
  statusText: '',
  text: async () => (body === undefined ? '' : JSON.stringify(body)),
})

/** Holds each request until a step of the sequence says what becomes of it. */
export class Network {
  waiting = []
  /** The requests that nobody waits for any more, and that the server is still at work on. */
  running = []
  /** How many requests have reached the server. */
  served = 0
  /** Whether a create was carried out and its answer lost. */
  hasLostCreate = false
  /** Whether a request was carried out after a later one. */
  hasLateCommit = false

  constructor(database, gem) {
    this.database = database
    this.gem = gem
    this.newIds = new NewIds(database)
  }

  fetch = (url, { method, body, headers }) =>
    new Promise((resolve, reject) => {
      const answer = (result) => {
        if (result.body?.comments) this.newIds.show(result.body)
        resolve(reply(result))
      }
      const drop = () => reject(new TypeError('Failed to fetch'))
      this.waiting.push({ url, method, headers, body: body && JSON.parse(body), answer, drop })
    })

  /** Deals with the oldest request. */
  deliver(fault) {
    const request = this.waiting.shift()
    if (!request) return
    const isCreate = request.url === '/posts' && !this.gem
    if (!request.result && fault === 'lostRequest') return request.drop()
    if (!request.result && fault === 'failsBefore') return request.answer({ status: 500, body: {} })
    if (!request.result && fault === 'timesOut') {
      this.running.push({ ...request, served: this.served })
      return request.answer({ status: 504 })
    }
    const lastId = request.lastId ?? this.database.lastId
    const result = request.result ?? this.serve(request)
    if (fault === 'slow') return void this.waiting.unshift({ ...request, result, lastId })
    const isSuccess = result.status < 300
    if (!fault || !isSuccess) return request.answer(result)
    const needsBody = request.method === 'GET' || isCreate || this.gem
    if (fault === 'noContent') {
      if (!needsBody && result.body) this.newIds.withhold(result.body, lastId)
      return request.answer(needsBody ? result : { status: 204 })
    }
    this.hasLostCreate ||= isCreate
    if (fault === 'failsAfter') request.answer({ status: 500, body: {} })
    else request.drop()
  }

  commitLate() {
    const request = this.running.shift()
    if (!request || request.method === 'GET') return
    const isOvertaken = request.served < this.served
    if (this.serve(request).status >= 300) return
    // The gem lets nothing commit that has been given up on. A destroy has no key.
    if (this.gem && request.method !== 'DELETE') return
    if (request.url === '/posts') this.hasLostCreate = true
    else this.hasLateCommit ||= isOvertaken
  }

  /** The page is gone. A request on its way may have got there or not. */
  hangUp(fault) {
    while (this.waiting.length) this.deliver(fault)
  }

  serve(request) {
    this.served++
    return (this.gem ?? this.database).handle(request)
  }

  /** What a page is rendered with. */
  read(id) {
    this.served++
    return this.database.show(id)
  }
}
