import { isPlain, type Json } from '../schema/json.js'
import { warn } from '../schema/problems.js'
import { outboxOf } from '../sync/outbox.js'
import { disown, setId } from '../tree/baseline.js'
import { readId } from '../tree/ids.js'
import { byId, type Node } from '../tree/node.js'
import { reading } from '../tree/reading.js'
import { eachSent, type SentList, type SentRow } from '../wire/sent-rows.js'

// A row keeps its key, so that `markSaved` and `setErrors` understand the answer to a payload from `toJSON`.
const keys = /* @__PURE__ */ new WeakMap<Node, string>()
let lastKey = 0

/** Gives each new row a `_key`, by which the response and the errors name it. */
export function writeKeys(top: SentRow): void {
  eachSent(top, ({ lists = [] }) => {
    for (const { node, json, isNew } of lists.filter(isNested).flatMap(({ rows }) => rows)) {
      if (!isNew) continue
      if (!keys.has(node)) keys.set(node, `k${++lastKey}`)
      json._key = keys.get(node)
    }
  })
}

function isNested({ list }: SentList): boolean {
  return !list.relation.options.inline
}

/**
 * Gives the rows of a confirmed save the ids in the response's `_keys`. A row that was rejected is a new one again. One
 * that a callback has replaced makes way for the server's rows, once we have seen those.
 */
export function adoptIds(top: SentRow, body: unknown): void {
  const named = new Map(objectsIn(body, '_keys').map((entry) => [entry._key ?? entry.replaced, entry]))
  const visit = ({ list, rows }: SentList): void => {
    const taken = byId(list.saved)
    const unsaved: Node[] = []
    for (const { node, json, isNew, lists = [] } of rows) {
      const entry = isNew && node.isNew ? named.get(json._key) : undefined
      const id = readId(entry?.id, reading(node, 'server'))
      if (process.env.NODE_ENV !== 'production' && entry?.rejected)
        warn('A new row is not saved', `the server did not create a new row of ${list.label}. Check reject_if.`)
      if (entry?.replaced) outboxOf(node).unnamed.set(node, 'replaced')
      // A draft that was restored before the server could be asked has the row twice. The person has been told so.
      if (entry?._key && (id === undefined || taken.has(String(id)))) unsaved.push(node)
      else {
        if (entry?._key) setId(node, id)
        lists.forEach(visit)
      }
    }
    disown(unsaved)
  }
  if (named.size) top.lists?.forEach(visit)
}

/** Rewrites each error's `path` as a key, in which `#2` is the third of the rows that the save knew. */
export function indexErrors(top: SentRow, body: unknown): unknown {
  const errors = objectsIn(body, 'errors')
  if (!errors.length || !errors.every(({ path }) => Array.isArray(path))) return body
  const places = new Map<SentList, Map<string, number>>()
  const placeOf = (sent: SentList, row: Json): number | undefined => {
    const known =
      places.get(sent) ?? new Map(sent.rows.map(({ node, json }, index) => [nameOf(json._key, node.id), index]))
    places.set(sent, known)
    return known.get(nameOf(row._key, row.id))
  }
  const keyOf = (row: SentRow, [name, named, ...rest]: unknown[]): unknown[] => {
    if (!isPlain(named)) return [name ?? 'base']
    const relation = row.node.schema.keys.get(String(name))
    const sent = row.lists?.find(({ list }) => list.relation === relation)
    const place = sent && placeOf(sent, named)
    // A row that we do not have gets a place past the end, and its error goes to the list.
    const inner = sent?.rows[place ?? -1]
    return inner ? [name, `#${place}`, ...keyOf(inner, rest)] : [name, `#${sent?.rows.length ?? 0}`, ...namesIn(rest)]
  }
  return { errors: errors.map(({ path, message }) => ({ field: keyOf(top, path as unknown[]).join('.'), message })) }
}

function nameOf(key: unknown, id: unknown): string {
  return key === undefined ? `id ${id}` : `key ${key}`
}

function namesIn(path: unknown[]): unknown[] {
  return path.filter((step) => !isPlain(step))
}

function objectsIn(body: unknown, key: string): Json[] {
  const list = isPlain(body) ? body[key] : undefined
  return Array.isArray(list) ? list.filter(isPlain) : []
}
