import { isInDoubt } from '../sync/outbox/status.js'
import { isHidden } from '../tree/conditions.js'
import { isMovedInto, isMovedOutOf } from '../tree/moves.js'
import { type List, type Node, Topic } from '../tree/node.js'
import { isRejected } from '../tree/rejection.js'
import { among, sameRows, without } from '../tree/row-order.js'
import { castProblem } from '../tree/values.js'
import { isListed } from '../wire/members.js'
import { type Place, pathOf, placeOf } from './place.js'
import { isSecret, shownValue } from './secrets.js'

/** One difference from what the server last confirmed. */
export interface Edit {
  /** A list is `assigned` when it was not loaded before. `unconfirmed` is a request of unknown outcome. */
  kind: 'changed' | 'added' | 'removed' | 'moved' | 'reordered' | 'linked' | 'unlinked' | 'assigned' | 'unconfirmed'
  /** The model that has changed, or the row that has come or gone. */
  place: Place
  /** The field or relation of that model, or `null` when it is about the whole row. */
  field: string | null
  /** A field's values as JSON, `undefined` if it was not loaded. For a move, the paths of the two lists. */
  from?: unknown
  to?: unknown
  /** Why a save leaves it out, if it does. */
  unsent?: string | undefined
}

export function editsOf(top: Node): Edit[] {
  top.observe(Topic.Tree)
  top.observe(Topic.Dirty)
  const edits = editsIn(top, top)
  if (isInDoubt(top)) edits.push({ kind: 'unconfirmed', place: placeOf(top), field: null })
  return edits
}

function editsIn(node: Node, top: Node): Edit[] {
  if (!node.dirty) return []
  const names = Object.keys(node.values).filter((name) => node.isChanged(name))
  const fields = names.filter((name) => !node.schema.members.get(name)?.kind)
  return [...fields.map((name) => fieldEdit(node, name)), ...node.lists.flatMap((list) => listEdits(list, top))]
}

function fieldEdit(node: Node, name: string): Edit {
  const [from, to] = [node.baseline, node.values].map((values) => shownValue(node, name, values[name]))
  return { kind: 'changed', place: placeOf(node), field: name, from, to, unsent: whyUnsent(node, name) }
}

function listEdits(list: List, top: Node): Edit[] {
  const { node, relation } = list
  const ofList = (kind: Edit['kind']): Edit => {
    return { kind, place: placeOf(node), field: relation.name, unsent: whyUnsent(node, relation.name) }
  }
  const edits = node.isChanged(relation.name) ? [ofList('assigned')] : []
  if (list.changed) {
    const { rows, baselineRows } = list
    const gone = new Set([...without(baselineRows, rows), ...list.removed])
    for (const row of without(rows, baselineRows)) edits.push(arrival(list, row))
    for (const row of gone) {
      // A move within the tree is listed where it ends.
      if (!isMovedOutOf(list, row)) edits.push(departure(list, row))
      else if (!row.isWithin(top)) edits.push(move(row))
    }
    if (!sameRows(among(rows, baselineRows), among(baselineRows, rows))) edits.push(ofList('reordered'))
  }
  return list.dirtyRows?.size ? edits.concat(list.ownRows.flatMap((row) => editsIn(row, top))) : edits
}

function arrival(list: List, row: Node): Edit {
  const { node, relation } = list
  const unsent = whyUnsent(node, relation.name)
  if (relation.links && !row.isNew)
    return { kind: 'linked', place: placeOf(node), field: relation.name, to: linkedId(list, row), unsent }
  if (isMovedInto(list, row)) return move(row)
  return { kind: 'added', place: placeOf(row), field: null, unsent: unsent ?? whyUnsent(row, '') }
}

function departure(list: List, row: Node): Edit {
  const { node, relation } = list
  const unsent = whyUnsent(node, relation.name)
  if (relation.links)
    return { kind: 'unlinked', place: placeOf(node), field: relation.name, from: linkedId(list, row), unsent }
  // It may be in another list by now, as a new row.
  const place = { ...placeOf(row), path: `${pathOfList(list)}[removed]` }
  return {
    kind: 'removed',
    place,
    field: null,
    unsent: row.isNew && !relation.options.inline ? NEVER_SAVED : unsent,
  }
}

/** The foreign key may be declared `sensitive`. */
function linkedId({ node, relation: { pairedWith } }: List, row: Node): unknown {
  return pairedWith && isSecret(node.field(pairedWith)) ? shownValue(node, pairedWith, row.id) : placeOf(row).id
}

const NEVER_SAVED = 'the server never had this row'

function move(row: Node): Edit {
  const [from, to] = [row.home as List, row.owner as List].map(pathOfList)
  return { kind: 'moved', place: placeOf(row), field: null, from, to }
}

function pathOfList({ node, relation }: List): string {
  return `${pathOf(node)}.${relation.name}`
}

function whyUnsent(node: Node, name: string): string | undefined {
  const member = node.schema.members.get(name)
  if (isHidden(node, name)) return 'a `when` is false'
  for (let row: Node | undefined = node; row; row = row.parent) {
    if (isRejected(row)) return 'the row is rejected by `rejectIf`, or is an untouched `autobuild`'
  }
  if (member && !member.kind && member.options.virtual) return 'the field is `virtual`'
  if (member && !isListed(member, node.owner?.relation)) return 'it is not in the `only` of its relation'
  return castProblem(node.values[name]) && 'the input cannot be read'
}
