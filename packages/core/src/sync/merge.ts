import { warn } from '../schema/problems.js'
import { isKindOf } from '../schema/schema.js'
import { forget, setBaseline, setBaselineRows, setId, takeValue } from '../tree/baseline.js'
import { namedSchema } from '../tree/load.js'
import { byId, type List, Node } from '../tree/node.js'
import { autobuilt } from '../tree/rejection.js'
import { byPosition, mergeRows, sameRows, weave } from '../tree/row-order.js'
import { arrange, isEdited, positionField, positionIn, renumber } from '../tree/rows.js'
import { isSame, plainValue } from '../tree/values.js'
import { detach } from '../tree/write.js'
import { readShape } from '../wire/read-shape.js'
import { lookalikes } from './adopt-ids.js'
import { addConflict } from './conflicts.js'
import { doubtOf, unrecognised } from './doubts.js'
import { pairRows } from './pair-rows.js'
import { readServerData } from './server-data.js'

/** Set when the data answers a save of ours. */
export interface AfterSave {
  /** The rows that the save asked to destroy. One that the server still has is taken out. */
  doomed: Set<Node>
  /** The lists that the server had in the order of their positions, which this save may have changed. */
  reordered: List[]
  isDoubtful?: boolean
}

/** Rows whose own save has said more about them than the data that is being merged into their parent. */
export const justSaved = new WeakSet<Node>()

/** A three-way merge of the server's record into ours, with the baseline as their common ancestor. */
export function mergeNode(node: Node, theirs: Node, save?: AfterSave): void {
  if (justSaved.has(node)) return
  const lock = node.schema.lock.name
  // A response that was overtaken on its way must not take the record back in time.
  if (!save && Number(plainValue(theirs.values[lock]) ?? Number.NaN) < Number(plainValue(node.values[lock]))) return
  if (node.isNew && !theirs.isNew) {
    for (const name in node.sent) setBaseline(node, name, node.sent[name])
    setId(node, theirs.id)
  }
  const position = positionField(node)?.name
  const lost = save ? undefined : doubtOf(node)?.values.get(node)
  // An inline value comes whole, so a key that it lacks is gone.
  for (const name in node.owner?.relation.options.inline ? { ...node.values, ...theirs.values } : theirs.values) {
    const member = node.schema.members.get(name)
    if (member?.kind || member?.options.virtual) continue
    const [base, mine, value] = [node.baseline[name], node.values[name], theirs.values[name]]
    const { type } = node.field(name)
    if (isSame(type, base, value)) continue
    // The change is our own, from a save whose response was lost. Whatever is on screen is newer.
    if (lost && name in lost && isSame(type, lost[name], value)) {
      setBaseline(node, name, value)
      delete lost[name]
    } else if (!node.isChanged(name)) takeValue(node, name, value)
    else {
      setBaseline(node, name, value)
      const isContested = !save && name !== position && base !== undefined && !isSame(type, mine, value)
      // A foreign key and its relation are one choice, and so one conflict.
      const link = node.lists.find((list) => list.relation.name === member?.twin)
      if (isContested && !(link?.changed && link.saved.length)) addConflict(node, name, plainValue(base))
    }
  }
  for (const list of node.lists) {
    const incoming = theirs.list(list.relation)
    const { inline, updateOnly } = list.relation.options
    // Rows without ids cannot be told apart, so such a list says nothing.
    if (incoming.isKnown && (inline || updateOnly || incoming.order.every((row) => !row.isNew || autobuilt.has(row)))) {
      mergeList(list, incoming, save)
    } else followForeignKey(list, theirs)
  }
}

/** The record now points at another one, of which the data gives only the id. */
function followForeignKey(list: List, theirs: Node): void {
  const { links, many, twin, idsKey, targets } = list.relation
  const stored = links && !many ? theirs.values[twin ?? (idsKey as string)] : undefined
  const [row] = list.saved
  if (stored === undefined || !row) return
  const id = plainValue(stored) as string | number | null
  if (row.stage === 'created' && id !== null) mergeNode(row, Object.assign(new Node(row.schema), { id }))
  const schema = (targets.length > 1 && namedSchema(list, {}, theirs.values)) || row.schema
  if (row.isNew || (String(row.id) === String(id) && isKindOf(row.schema, schema))) return
  if (list.isDirty || doubtOf(list.node)?.links.has(list)) {
    const incoming = theirs.list(list.relation)
    incoming.saved = incoming.order = id === null ? [] : [Object.assign(new Node(schema), { id })]
    mergeList(list, incoming, undefined)
  } else {
    arrange(list, [])
    setBaselineRows(list, [], [])
    takeValue(list.node, list.relation.name, undefined)
  }
}

/** The has-one that a save's response still held after its removal. The next data tells whether it is really there. */
const doubtedIds = /* @__PURE__ */ new WeakMap<List, unknown>()

function warnKept({ label, relation }: List, id: unknown): void {
  warn(
    `the server kept row ${id} of ${label}, which was sent for removal. ` +
      `Check that the association has allow_destroy: true and that :id and :${relation.destroyKey} are permitted.`,
  )
}

function idsOf(rows: readonly Node[]): string {
  return [...byId(rows).keys()].sort().join()
}

function mergeList(list: List, incoming: List, save: AfterSave | undefined): void {
  const { node, relation } = list
  const arrived = incoming.order.filter((row) => !autobuilt.has(row))
  // Rails still renders a has-one that it has just destroyed, exactly as it does one that it refused to.
  if (!relation.many && save?.doomed.has(byId(list.saved).get(String(arrived[0]?.id)) as Node)) {
    save.isDoubtful = true
    if (process.env.NODE_ENV !== 'production') doubtedIds.set(list, arrived[0]?.id)
    return
  }
  if (process.env.NODE_ENV !== 'production') {
    if (doubtedIds.has(list) && doubtedIds.get(list) === arrived[0]?.id) warnKept(list, doubtedIds.get(list))
    doubtedIds.delete(list)
  }
  const doubt = save ? undefined : doubtOf(node)
  const added = [...(doubtOf(node)?.added.get(list) ?? [])].filter((row) => row.isNew)
  const pairs = pairRows(list, arrived, !!save)
  const paired = new Set(pairs.values())
  const strangers = arrived.filter((row) => !pairs.has(row))
  for (const [row, mine] of pairs) {
    if (save?.doomed.delete(mine) && process.env.NODE_ENV !== 'production') warnKept(list, mine.id)
    // A shared record that has a place of its own is merged there.
    if (relation.links && mine.owner && mine.owner !== list) continue
    // A row that was added as an instance of a subclass may declare more than the relation's class could read.
    mergeNode(mine, mine.schema === row.schema ? row : readServerData(mine, readShape(row)), save)
  }
  // The row may never have arrived, so only the person can say whether a similar one is theirs.
  const unseen = added.filter((row) => !save && !paired.has(row) && list.has(row))
  for (const row of lookalikes(unseen, strangers)) addConflict(row, null, null)
  for (const row of strangers) {
    detach(incoming, row)
    row.owner = undefined
  }

  // Our saved rows that the server does not list. Those that hold typing stay on screen, as new rows.
  const held: Node[] = []
  const spared = new Set<Node>()
  const gone = list.saved.filter((row) => !paired.has(row))
  for (const row of gone) {
    if (save?.doomed.has(row) || justSaved.has(row)) held.push(row)
    else if (row.stage === 'created' && (strangers.length || unrecognised.has(row))) {
      unrecognised.add(row)
      if (!list.has(row)) continue
      held.push(row)
      addConflict(row, null, null)
    } else if (row.stage === 'created') {
      if (process.env.NODE_ENV !== 'production') {
        warn(`the server did not create a new row of ${list.label}. Check reject_if and the permitted parameters.`)
      }
      spared.add(row)
    } else if (list.has(row) && doubt?.removed.has(row)) spared.add(row)
    else if (list.has(row) && isEdited(row)) {
      spared.add(row)
      if (relation.many) addConflict(row, null, readShape(row, 'baseline'))
    }
  }

  const ours = (row: Node): Node => pairs.get(row) ?? row
  const served = (incoming.saved.length < arrived.length ? arrived : incoming.saved).map(ours)
  const wasSaved = new Set(list.saved)
  const holding = new Set(held)
  // Rows that only we have, such as an autobuilt one, stay in the baseline unless they make a has-one two.
  const local = list.order.filter((row) => paired.has(row) || holding.has(row) || !wasSaved.has(row))
  const sorted = relation.options.position ? byPosition(served, (row) => positionIn(row.baseline, row, list)) : served
  const order = relation.many ? weave(sorted, local) : sorted.length ? sorted : local

  const [before] = list.order
  let rows = mergeRows(list.rows, spared.size ? list.order.filter((row) => !spared.has(row)) : list.order, order)
  // A row that was removed while its creation was in doubt is a pending removal, now that it has turned up.
  const unwanted = new Set(added.filter((row) => !list.has(row)))
  // The change of links is our own, from a save whose response was lost. Whatever is on screen is newer.
  const linked = doubt?.links.get(list)
  if (linked && idsOf(linked) === idsOf(served)) {
    rows = list.rows
    doubt?.links.delete(list)
  } else if (!relation.many && order[0] !== before) {
    // Both sides chose a has-one, or one side edited the one that the other took away. The person's stays.
    const isMine = !sameRows(list.rows, list.order) || (!!before && (spared.has(before) || isEdited(before)))
    const isCleared = !list.rows.length && !relation.links
    rows = isMine && !isCleared ? list.rows : order
    if (!sameRows(rows, order) && before?.stage !== 'created' && !(save && !before))
      addConflict(node, relation.name, before?.model ?? null)
  }

  for (const row of gone)
    if (!holding.has(row) && (!relation.links || row.isNew) && !relation.options.inline) forget(row)
  setBaselineRows(list, [...served, ...held], order)
  arrange(list, unwanted.size ? rows.filter((row) => !unwanted.has(row)) : rows)
  renumber(list)
  takeValue(node, relation.name, true)
}
