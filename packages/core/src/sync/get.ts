import { isPlain } from '../schema/json.js'
import { fail } from '../schema/problems.js'
import type { Node } from '../tree/node.js'
import { withId } from '../tree/row-index.js'
import { hasId } from '../wire/server-data.js'
import { hasUrl, urlOf, urlsAfter } from '../wire/urls.js'
import { type Answer, type RequestOptions, readAnswer, readRecord, request } from './http.js'
import { outboxOf } from './outbox/outbox.js'
import { SaveError } from './outbox/save-error.js'

/** The records that a GET has shown as JSON, each with the URL that it ended at if it was redirected. */
const shownAt = /* @__PURE__ */ new WeakMap<Node, string | undefined>()

/** The nearest record at or above `node` that can be reloaded. A new row can be found only in its parent's list. */
export function reloadable(node: Node | undefined, options: RequestOptions = {}): Node | undefined {
  if (!node) return undefined
  const isReachable = hasUrl(node) || !!options['~transport']
  return isReachable && !node.isNew ? node : reloadable(node.parent, options)
}

/** Asks for a record, and changes nothing. */
export async function get(node: Node, options: RequestOptions, url?: string): Promise<Answer> {
  if (node.isNew && !url) fail(`${node.label} is a new record, so there is nothing to reload.`)
  const transport = options['~transport']
  const response = transport ? undefined : await getFirstOf(url ? [url] : possibleUrls(node), node, options)
  const answer = response
    ? await readAnswer(node, response, options)
    : { isInvalid: false, status: 200, body: await transport?.read(node.model) }
  // A record that is shown with its errors is still the record.
  const isRecord = answer.status < 300 && isPlain(answer.body) && hasId(node, answer.body)
  if (answer.isInvalid && !isRecord)
    throw new SaveError('badResponse', 'the server answered with errors, not the record.', answer)
  if (isPlain(answer.body)) shownAt.set(node, response?.redirected ? response.url : undefined)
  return answer
}

/** A save whose answer we lack may have moved the record to another URL. */
export function possibleUrls(node: Node): string[] {
  const saves = [...outboxOf(node).attempts].flatMap(([{ sent }, state]) =>
    state !== 'overdue' && sent.node === node && !sent.isRemoved ? sent : [],
  )
  return [...new Set([urlOf(node), ...saves.flatMap(({ changes }) => urlsAfter(node, changes))])]
}

async function getFirstOf([url, ...others]: string[], node: Node, options: RequestOptions): Promise<Response> {
  const response = await request(node, 'GET', options, undefined, url)
  return response.status === 404 && others.length ? getFirstOf(others, node, options) : response
}

/** The server's record. A row often has no route that shows it, and is then looked for in its parent. */
export async function getRecord(node: Node, options: RequestOptions): Promise<Node> {
  try {
    return readRecord(node, await get(node, options))
  } catch (error) {
    const { storedIn: list, id } = node
    if (!list || !isNeverShown(node, error) || reloadable(list.node) !== list.node) throw error
    const row = withId((await getRecord(list.node, options)).list(list.relation).saved, id)
    if (!row) throw error
    row.owner = undefined
    return row
  }
}

/**
 * Whether a failed GET means that the server has no JSON for the record: no such action, or only a page. A save may
 * then go ahead unchecked. Any other failure, such as JSON that was cut off, may hide the rows that we would send again.
 */
export function isNeverShown(node: Node, error: unknown): boolean {
  const { status = 0, body } = error instanceof SaveError ? error : {}
  const isPage = status < 400 && typeof body === 'string' && body.startsWith('<')
  const isRefused = status === 204 || (status >= 403 && status <= 406)
  return (isPage || isRefused) && !shownAt.has(node)
}

/** Where the last GET found the record, if its whole API has moved: from `/posts/1` to `/v2/posts/1`. */
export function movedUrlOf(node: Node): string | undefined {
  const url = shownAt.get(node)
  const endOf = (each: string): string | undefined => /[^/?]*\/[^/?]*(?=\?|$)/.exec(each)?.[0]
  return url && endOf(url) === endOf(urlOf(node)) ? url : undefined
}
