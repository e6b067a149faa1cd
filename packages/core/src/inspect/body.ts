import { isPlain, type Json } from '../schema/json.js'
import type { Server } from '../schema/options.js'
import type { Member } from '../schema/schema.js'
import { idKeyOf } from '../tree/ids.js'
import type { Node } from '../tree/node.js'
import { HIDDEN, hasSecretId, isSecret, knownRows, printable } from './secrets.js'

/** Copies the JSON of one row without its secrets. */
type Mask = (json: Json) => Json

/** How many rows in a run it takes for folding them to be worth it. */
const FOLDED_FROM = 6

/**
 * The mask for JSON that any of these nodes may have written. It goes by keys, since a payload also holds values that
 * belong to no `SentRow`. A long run of rows that are among `folded` becomes a line that counts them.
 */
export function maskFor(nodes: readonly Node[], server: Server, folded?: ReadonlySet<unknown>): Mask {
  const samples = [...new Map(nodes.map((node) => [node.schema, node])).values()]
  const readers = new Map<string, (value: unknown) => unknown>()

  const readerFor = (key: string): ((value: unknown) => unknown) => {
    const bare = key.endsWith(server.nestedSuffix) ? key.slice(0, key.length - server.nestedSuffix.length) : key
    const members = samples.map(({ schema }): Member | undefined => schema.keys.get(key) ?? schema.keys.get(bare))
    const isIdOf = (node: Node): boolean => key === server.idAttribute || key === idKeyOf(node.schema, server)
    if (members.some(isSecret) || samples.some((node) => isIdOf(node) && hasSecretId(node))) return () => HIDDEN
    const lists = nodes.flatMap((node) => node.lists.filter(({ relation }) => members.includes(relation)))
    if (!lists.length) return printable
    const mask = maskFor(lists.flatMap(knownRows), server, folded)
    const read = (row: unknown): unknown => (isPlain(row) ? mask(row) : row)
    return (value) => (Array.isArray(value) ? fold(value, folded).map(read) : read(value))
  }

  return (json) => {
    const entries = Object.entries(json).map(([key, value]) => {
      const read = readers.get(key) ?? readerFor(key)
      readers.set(key, read)
      return [key, value == null ? value : read(value)]
    })
    return Object.fromEntries(entries)
  }
}

function fold(rows: unknown[], folded: ReadonlySet<unknown> | undefined): unknown[] {
  if (!folded) return rows
  const runs: unknown[][] = []
  for (const row of rows) {
    const last = runs.at(-1)
    if (last && folded.has(row) && folded.has(last[0])) last.push(row)
    else runs.push([row])
  }
  return runs.flatMap((run) => (run.length < FOLDED_FROM ? run : `(${run.length} unchanged rows)`))
}
