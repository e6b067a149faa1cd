import { warnOnce } from '../schema/problems.js'
import type { Node } from '../tree/node.js'
import { isRejected } from '../tree/rejection.js'
import { wireName } from './rails.js'
import type { SentList, SentRow } from './sent-rows.js'
import { survivesInline } from './should-send.js'
import { expectLoaded, type Writing } from './writing.js'

export function writeInline({ list, rows }: SentList, parent: SentRow, isChanged: boolean, at: Writing): void {
  const { relation } = list
  for (const row of list.rows) if (!isRejected(row)) rows.push(at.writeRow(row, list, 'kept', at))
  if (!list.isKnown && !rows.length && !list.saved.length) return
  if (relation.many) expectLoaded(list)
  parent.isChanged ||= isChanged
  if (!isChanged && (at.changedOnly || at.multipart || !survivesInline(list))) return
  if (process.env.NODE_ENV !== 'production' && relation.many) for (const row of rows) warnOfUndeclared(row.node)
  parent.json[wireName(relation, at.server)] = relation.many ? rows.map((row) => row.json) : (rows[0]?.json ?? null)
}

/** Strong parameters can take any keys in one object, but only named ones in a list of objects. */
function warnOfUndeclared({ schema, values, label }: Node): void {
  const name = Object.keys(values).find((key) => values[key] !== undefined && !schema.keys.has(key))
  if (name && !schema.dynamic)
    warnOnce(
      schema,
      'An edit is not saved',
      `${label} has a key ${name} that permitList cannot know of, and Rails would drop it. Declare it.`,
    )
}
