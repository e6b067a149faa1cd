/** Puts the protocol of nestform-rails in front of a database. e2e/sequences runs the real gem. */
export class Gem {
  /** For each key, what was created under it, or `'void'`. */
  keys = new Map()

  constructor(database) {
    this.database = database
  }

  handle(request) {
    const [key, asked] = ['Idempotency-Key', 'Nestform-Settle'].map((name) => request.headers.get(name))
    if (asked) return this.settle(asked, request)
    if (this.keys.get(key) === 'void') return { status: 400, body: { error: 'This save was called off.' } }
    this.database.created = []
    const answer = this.database.handle(request)
    if (!key || answer.status >= 300) return answer
    const _keys = this.database.created
    this.keys.set(key, { _keys, url: request.method === 'POST' ? `${request.url}/${answer.body.id}` : request.url })
    return { ...answer, body: { ...answer.body, _keys } }
  }

  settle(key, request) {
    const show = (url) => this.database.handle({ method: 'GET', url })
    if (request.method === 'PATCH' && show(request.url).status === 404) return show(request.url)
    if (!this.keys.has(key)) this.keys.set(key, 'void')
    const { url, _keys } = this.keys.get(key)
    if (!url) return { status: 200, body: { outcome: 'void' } }
    const { status, body } = show(url)
    return { status: 200, body: { outcome: 'arrived', record: status === 404 ? null : { ...body, _keys } } }
  }
}
