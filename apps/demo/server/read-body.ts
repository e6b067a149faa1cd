import type { IncomingMessage } from 'node:http'
import { badRequest, HttpError } from './http-error.ts'

const MAX_BYTES = 10 * 1024 * 1024
const MAX_DEPTH = 16

/** A JSON or form body, as nested values. */
export async function readBody(request: IncomingMessage): Promise<unknown> {
  const type = request.headers['content-type'] ?? ''
  const body = new Response(await readBytes(request), { headers: { 'content-type': type } })
  const unreadable = (): never => badRequest('The body is neither JSON nor a form.')
  return type.startsWith('application/json') ? body.json().catch(unreadable) : body.formData().then(nest, unreadable)
}

async function readBytes(request: IncomingMessage): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Buffer[] = []
  let size = 0
  // The excess is read and dropped, since a browser that is cut off while sending never sees the status.
  for await (const chunk of request) {
    size += chunk.length
    if (size <= MAX_BYTES) chunks.push(chunk)
  }
  if (size > MAX_BYTES) throw new HttpError(413)
  return Buffer.concat(chunks)
}

/** Turns names such as `post[comments_attributes][0][body]` and `post[tag_ids][]` into objects and lists. */
function nest(form: FormData): unknown {
  // Without a prototype, `__proto__` is a key like any other.
  const root = Object.create(null)
  form.forEach((value, name) => {
    const isList = name.endsWith('[]')
    const keys = name.split(/[[\]]+/).filter(Boolean)
    const last = keys.pop()
    if (!last || keys.length > MAX_DEPTH) badRequest(`${name} is not a parameter's name.`)
    let parent = root
    for (const key of keys) {
      parent = parent[key] ??= Object.create(null)
      if (Object.getPrototypeOf(parent) !== null) badRequest(`${name} is inside a value.`)
    }
    if (!isList) parent[last] = value
    else if (Array.isArray(parent[last])) parent[last].push(value)
    else parent[last] = [value]
  })
  return root
}
