// biome-ignore lint/suspicious/noExplicitAny: the shape of what a server answers is what these tests find out.
export type Answered = any

export interface Answer {
  status: number
  body: Answered
}

/** Talks to a test server without nestform: to learn what it does, to act as a second person, and to check. */
export class RawApi {
  constructor(
    readonly url: string,
    private readonly nestedSuffix = '_attributes',
  ) {}

  async request(method: string, path: string, body?: object): Promise<Answer> {
    const isForm = body instanceof FormData || body instanceof URLSearchParams
    const response = await fetch(this.url + path, {
      method,
      headers: { Accept: 'application/json', ...(isForm ? {} : { 'Content-Type': 'application/json' }) },
      body: isForm ? body : JSON.stringify(body),
    })
    const text = await response.text()
    const isJson = response.headers.get('Content-Type')?.includes('json')
    return { status: response.status, body: isJson ? JSON.parse(text) : text }
  }

  /** Creates a post with a cover, and comments A to D of which A has two replies. Returns it as a GET does. */
  async createPost(values: object = {}): Promise<Answered> {
    const nested = (name: string) => name + this.nestedSuffix
    const rows = (...bodies: string[]) => bodies.map((body, index) => ({ body, position: index + 1 }))
    const [first, ...others] = rows('A', 'B', 'C', 'D')
    const post = {
      title: 'Loaf',
      [nested('cover')]: { caption: 'Crust' },
      [nested('comments')]: [{ ...first, [nested('replies')]: rows('a1', 'a2') }, ...others],
      ...values,
    }
    const { status, body } = await this.request('POST', '/posts', { post })
    if (status !== 201) throw new Error(`POST /posts gave ${status}: ${JSON.stringify(body)}`)
    return this.stored(body)
  }

  update(post: Answered, values: object): Promise<Answer> {
    return this.request('PATCH', `/posts/${idOf(post)}`, { post: values })
  }

  /** Sends `fields` as multipart form data. */
  updateByForm(post: Answered, fields: [string, string | Blob][]): Promise<Answer> {
    const form = new FormData()
    for (const [name, value] of fields) form.append(name, value)
    return this.request('PATCH', `/posts/${idOf(post)}`, form)
  }

  /** What a fresh GET holds. */
  async stored(post: Answered): Promise<Answered> {
    const { status, body } = await this.request('GET', `/posts/${idOf(post)}`)
    if (status !== 200) throw new Error(`GET /posts/${idOf(post)} gave ${status}.`)
    return body
  }

  async storedImage(post: Answered): Promise<Uint8Array> {
    const { cover } = await this.stored(post)
    return new Uint8Array(await (await fetch(this.url + cover.image_url)).arrayBuffer())
  }
}

export function idOf(record: Answered): string | number {
  return record.id ?? record._id?.$oid ?? record._id
}
