import { isPlain, type Json } from '../schema/json.js'
import type { RowReport, RowReports } from '../sync/judge/answer.js'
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

/** What the response's `_keys` say of each new row. */
export function readRowReports(top: SentRow, body: unknown): RowReports {
  const entries = new Map(objectsIn(body, '_keys').map((entry) => [entry._key ?? entry.replaced, entry]))
  const reports = new Map<Node, RowReport>()
  eachSent(top, ({ lists = [] }) => {
    for (const { list, rows } of entries.size ? lists : []) {
      let taken: Map<string, Node> | undefined
      for (const { node, json, isNew } of rows) {
        const entry = isNew && node.isNew && entries.get(json._key)
        if (!entry) continue
        const id = readId(entry.id, reading(node, 'server'))
        // A has-one that is written over the old one has that one's id.
        taken ??= byId(list.relation.many ? list.saved : [])
        if (entry.replaced) reports.set(node, 'replaced')
        else reports.set(node, id === undefined ? 'rejected' : taken.has(String(id)) ? 'doubled' : { id })
      }
    }
  })
  return reports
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
