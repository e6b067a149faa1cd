import type { Readable } from '../schema/options.js'
import { fail } from '../schema/problems.js'
import type { Node } from '../tree/node.js'
import { plainValue } from '../tree/values.js'
import { serverOf } from './rails.js'

export function hasUrl({ schema: { options }, isNew }: Node): boolean {
  return !!(options.url || (options.recordUrl && !isNew))
}

/** Where a record is saved to and loaded from. */
export function urlOf(node: Node): string {
  const { recordUrl } = node.schema.options
  const url = recordUrl && !node.isNew ? asStored(node, () => recordUrl(node.model as Readable)) : inCollection(node)
  return withBase(node, url)
}

/** Where `find` looks, for a node that has nothing but what it was given as its id. */
export function urlToFind(node: Node, collection: string | undefined): string {
  const { url, recordUrl } = node.schema.options
  const complete = (make: () => string): string | undefined => {
    try {
      const made = make()
      return /\/(undefined|null)\b|[^:]\/(\/|$)/.test(made) ? undefined : made
    } catch {
      // It has read something that the record does not have yet, such as its parent.
      return undefined
    }
  }
  const own = !collection && recordUrl && complete(() => recordUrl(node.model as Readable))
  const made =
    own ||
    (collection || typeof url !== 'function' ? inCollection(node, collection) : complete(() => inCollection(node)))
  return withBase(
    node,
    made ?? fail(`${node.label} cannot make its url from an id alone. Pass the collection's: find(id, { url }).`),
  )
}

function inCollection(node: Node, url = node.schema.options.url): string {
  if (!url) fail(`${node.schema.label} has no url. Give it one: Model.define(shape, { url }).`)
  const make = (): string => (typeof url === 'string' ? url : url(node.model as Readable))
  const [, path = '', suffix = ''] = /^([^?#]*?)\/?((?:\.json)?(?:[?#].*)?)$/s.exec(make()) ?? []
  if (node.id === undefined) return path + suffix
  // Rails joins the parts of a composite id so.
  const segment = encodeURIComponent([node.id].flat().join('_'))
  // Encoding leaves dots alone, and a URL takes these for a way up to another resource.
  if (/^\.\.?$/.test(segment)) fail(`${node.id} cannot be an id in a URL.`)
  const hasId = typeof url !== 'string' && path.endsWith(`/${segment}`) && isMeantAsId(node, make)
  return hasId ? path + suffix : `${path}/${segment}${suffix}`
}

/** A function may give the record's whole URL, or a collection's whose last segment happens to equal the id. */
function isMeantAsId(node: Node, make: () => string): boolean {
  const { id } = node
  const url = make()
  try {
    node.id = `${id}0`
    if (make() !== url) return true
  } finally {
    node.id = id
  }
  // It does not read the id. Then it is a stored or captured URL, unless a foreign key explains the segment.
  const keys = Object.keys(node.values).flatMap((name) =>
    /(_i|I)d$/.test(name) ? [plainValue(node.values[name])] : [],
  )
  for (let above = node.parent; above; above = above.parent) keys.push(above.id)
  return /\d/.test(String(id)) && !keys.map(String).includes(String(id))
}

/** A slug that has been typed and not saved yet leads nowhere. */
function asStored<T>(node: Node | undefined, read: () => T): T {
  if (!node) return read()
  const { values } = node
  node.values = node.baseline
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
