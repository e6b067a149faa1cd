import type { Json } from '../schema/json.js'
import type { Server } from '../schema/options.js'
import { keyIn } from '../schema/spelling.js'
import { idKeyOf } from '../tree/ids.js'
import { type Node, Topic } from '../tree/node.js'
import { currentValues } from '../tree/positions.js'
import { typeKeyIn, untyped } from '../tree/row-types.js'
import { wireValue } from '../tree/values.js'
import { serverOf, wireName } from './rails.js'

/** The tree as a server would render it, with rows in screen order. */
export function readShape(root: Node, side: 'values' | 'baseline' = 'values'): Json {
  root.observe(Topic.Tree)
  return render(root, side, serverOf(root), [])
}

function render(node: Node, side: 'values' | 'baseline', server: Server, ancestors: Node[]): Json {
  const { schema } = node
  const values = side === 'values' ? currentValues(node) : node.baseline
  const json: Json = {}
  if (!node.isNew) json[idKeyOf(schema, server)] = node.id
  if (schema.typeNames.length && !untyped.has(node)) json[server.typeKey] = schema.typeNames[0]
  // A record met again inside itself appears by its id alone.
  if (ancestors.includes(node)) return json

  for (const name in values) {
    const member = schema.members.get(name)
    if (member?.kind || member?.options.virtual) continue
    const field = member ?? node.field(name)
    if (values[name] !== undefined) json[wireName(field, server)] = wireValue(field.type, values[name]) ?? null
  }
  ancestors.push(node)
  for (const list of node.lists) {
    const { relation } = list
    const rows = side === 'values' ? list.rows : list.baselineRows
    if (list.isInverse) continue
    if (list.isKnown || (rows.length && list.shownRows === list.rows)) {
      const rendered = rows.map((row) => {
        if (row.owner !== list) row.observe(Topic.Tree)
        return render(row, side, server, ancestors)
      })
      json[wireName(relation, server)] = relation.many ? rendered : (rendered[0] ?? null)
    }
    // The server's own copy of the foreign key would contradict a link that has changed.
    if (!list.changed) continue
    const [idsKey, typeKey] = [keyIn(json, relation.idsKey ?? ''), typeKeyIn(json, relation)]
    if (!relation.pairedWith && idsKey in json) json[idsKey] = rows[0]?.id ?? null
    if (typeKey in json) json[typeKey] = rows[0]?.schema.typeNames[0] ?? null
  }
  ancestors.pop()
  return json
}
