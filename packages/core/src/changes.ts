import type { Model } from './model.js'
import { isStandIn } from './tree/foreign-keys.js'
import { type Change, type Node, nodeOf } from './tree/node.js'
import { isSame, plainValue } from './tree/values.js'
import { watch } from './tree/write.js'

/** One change, as `onChange` reports it. `model` is the model whose field or relation changed. */
export type ModelChange =
  | { type: 'set'; model: Model; field: string; from: unknown; to: unknown }
  | { type: 'add' | 'remove'; model: Model; field: string; row: Model }
  | { type: 'move'; model: Model; field: string }

/** Who made a change: the person, a step through their history, or a merge of server data. */
export type ChangeSource = 'edit' | 'history' | 'server'

/**
 * Calls `listener` after each edit or transaction in the model's subtree. Returns a function that stops it.
 * @example const stop = onChange(post, (changes, source) => console.log(changes, source))
 */
export function onChange(model: Model, listener: (changes: ModelChange[], source: ChangeSource) => void): () => void {
  return watch(nodeOf(model), {
    changed(changes, origin) {
      const described = changes.flatMap(describe)
      if (described.length) listener(described, origin === 'typing' || origin === 'draft' ? 'edit' : origin)
    },
  })
}

function describe(change: Change): ModelChange[] {
  const { node, name: field } = change
  const model = node.model as Model
  if (!change.list) {
    const { from, to } = change
    // `1.` after `1` is new text for the same value.
    if (node.schema.members.get(field)?.kind || isSame(node.field(field).type, from, to)) return []
    return [{ type: 'set', model, field, from: plainValue(from), to: plainValue(to) }]
  }
  if (change.isOrder) return [{ type: 'move', model, field }]
  if (change.index === undefined) return []
  const [before, after] = [new Set(change.from), new Set(change.to)]
  const { list } = change
  const rowChanges = (type: 'add' | 'remove', rows: readonly Node[], others: Set<Node>): ModelChange[] =>
    rows.flatMap((row) =>
      others.has(row) || isStandIn(list, row) ? [] : { type, model, field, row: row.model as Model },
    )
  const stayed = change.to.filter((row) => before.has(row))
  const hasMoved = change.from.filter((row) => after.has(row)).some((row, index) => row !== stayed[index])
  const moves: ModelChange[] = hasMoved ? [{ type: 'move', model, field }] : []
  return [...rowChanges('remove', change.from, after), ...rowChanges('add', change.to, before), ...moves]
}
