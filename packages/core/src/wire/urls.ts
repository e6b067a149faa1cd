import { isPlain } from '../schema/json.js'
import type { Readable } from '../schema/options.js'
import { fail, failVisibly } from '../schema/problems.js'
import type { Node } from '../tree/node.js'
import { newValues, plainValue, type Values } from '../tree/values.js'
import { serverOf } from './rails.js'

/** The collection's URL that `find` was given. The record may lack what its class makes that from. */
export const foundIn = /* @__PURE__ */ new WeakMap<Node, string>()

export function hasUrl(node: Node): boolean {
  const { url, recordUrl } = node.schema.options
  return !!(url || (recordUrl && !node.isNew)) || foundIn.has(node)
}

/** Where a record is saved to and loaded from. */
export function urlOf(node: Node): string {
  const { recordUrl } = node.schema.options
  const make = (): string =>
    recordUrl && !node.isNew ? asStored(node, () => recordUrl(node.model as Readable)) : inCollection(node)
  const found = foundIn.get(node)
  return withBase(node, found ? (complete(make) ?? inCollection(node, found)) : make())
}

/** Where else a record may be after a save that may have changed its slug: at the slug that was sent, or at its id. */
export function urlsAfter(node: Node, changes: Values | undefined): string[] {
  const { recordUrl } = node.schema.options
  if (!recordUrl) return []
  const sent = Object.assign(newValues(node.baseline), changes)
  const bySlug = complete(() => asStored(node, () => recordUrl(node.model as Readable), sent))
  return [bySlug, complete(() => inCollection(node))].flatMap((url) => (url ? withBase(node, url) : []))
}

/** The URL, unless it needs something that the record does not have, such as its parent. */
function complete(make: () => string): string | undefined {
  try {
    const made = make()
    return /\/(undefined|null)(?![\w-])|[^:]\/(\/|$)/.test(made) ? undefined : made
  } catch {
    return undefined
  }
}

export function withQuery(url: string, query: string): string {
  return query ? url.replace(/(\?[^#]*)?(?=#|$)/, (old) => (old ? `${old}&` : '?') + query) : url
}

/** Where `find` looks, for a node that has nothing but what it was given as its id. */
export function urlToFind(node: Node, collection: string | undefined): string {
  const { url, recordUrl } = node.schema.options
  if (collection) return withBase(node, inCollection(node, collection))
  const own = recordUrl && (complete(() => recordUrl(node.model as Readable)) ?? (url ? undefined : bySlug(node)))
  const made =
    own ?? (typeof url === 'function' || (recordUrl && !url) ? complete(() => inCollection(node)) : inCollection(node))
  return withBase(
    node,
    made ?? fail(`${node.label} cannot make its url from an id alone. Pass the collection's: find(id, { url }).`),
  )
}

/** Where the form for a new record is: `/posts/new`, or `/profile` for a resource that has only one record. */
export function urlOfNew(node: Node, collection: string | undefined): { url: string; isSingular: boolean } {
  const { url, recordUrl } = node.schema.options
  if (!collection && recordUrl?.length === 0)
    return { url: withBase(node, recordUrl(node.model as Readable)), isSingular: true }
  const made =
    (collection || typeof url !== 'function' ? inCollection(node, collection) : complete(() => inCollection(node))) ??
    fail(`${node.label} cannot make its url for a new record. Pass the collection's: loadForm(Class, null, { url }).`)
  return { url: withBase(node, made.replace(/(\.json)?([?#].*)?$/s, '/new$&')), isSingular: false }
}

/** If `recordUrl` needs just one field, that is what `find` was given. */
function bySlug(node: Node): string | undefined {
  const { fields, options } = node.schema
  const urlWith = (name: string): string | undefined =>
    complete(() =>
      asStored(node, () => options.recordUrl?.(node.model as Readable) ?? '', newValues({ [name]: node.id })),
    )
  return fields.map(({ name }) => urlWith(name)).find((url) => url)
}

function inCollection(node: Node, url = node.schema.options.url): string {
  if (!url) fail(`${node.schema.label} has no url. Give it one: Model.define(shape, { url }).`)
  const make = (): string => (typeof url === 'string' ? url : url(node.model as Readable))
  const [, path = '', suffix = ''] = /^([^?#]*?)\/?((?:\.json)?(?:[?#].*)?)$/s.exec(make()) ?? []
  if (node.id === undefined) return path + suffix
  // Rails joins the parts of a composite id so.
  const segment = encodeURIComponent([node.id].flat().join('_'))
  // Encoding leaves dots alone, and a URL takes these for a way up to another resource.
  if (/^\.\.?$/.test(segment)) failVisibly(`${node.id} cannot be an id in a URL.`)
  const hasId = typeof url !== 'string' && path.endsWith(`/${segment}`) && isMeantAsId(node, make, path, segment)
  return hasId ? path + suffix : `${path}/${segment}${suffix}`
}

/** A function may give the record's whole URL, or a collection's whose last segment happens to equal the id. */
function isMeantAsId(node: Node, make: () => string, path: string, segment: string): boolean {
  const { id, values, schema } = node
  const withoutUrls = newValues(values)
  for (const name in values) if (hasText(plainValue(values[name]), `/${segment}`)) delete withoutUrls[name]
  if (changesWith(node, { id: `${id}0`, values: withoutUrls }, make)) return true
  // It reads neither the id nor a URL in the record's JSON, so only its looks are left to go by.
  if (path.endsWith(`/${schema.options.name}s/${segment}`)) return true
  const keys = Object.keys(values).flatMap((name) => (/(_i|I)d$/.test(name) ? [plainValue(values[name])] : []))
  for (let above = node.parent; above; above = above.parent) keys.push(above.id)
  return /\d/.test(String(id)) && !keys.map(String).includes(String(id))
}

function hasText(json: unknown, text: string): boolean {
  if (typeof json === 'string') return json.includes(text)
  return (isPlain(json) || Array.isArray(json)) && Object.values(json).some((each) => hasText(each, text))
}

/** Whether a record with this id and these values would have another URL, or none. */
function changesWith(node: Node, other: Pick<Node, 'id' | 'values'>, make: () => string): boolean {
  const { id, values } = node
  const url = make()
  try {
    Object.assign(node, other)
    return make() !== url
  } catch {
    return true
  } finally {
    Object.assign(node, { id, values })
  }
}

/** A slug that has been typed and not saved yet leads nowhere. */
function asStored<T>(node: Node | undefined, read: () => T, stored = node?.baseline): T {
  if (!node || !stored) return read()
  const { values } = node
  node.values = stored
  try {
    return asStored(node.parent, read)
  } finally {
    node.values = values
  }
}

function withBase(node: Node, url: string): string {
  const base = /^(\w+:)?\/\//.test(url) ? undefined : serverOf(node).baseUrl
  return base ? `${base.replace(/\/$/, '')}/${url.replace(/^\//, '')}` : url
}
