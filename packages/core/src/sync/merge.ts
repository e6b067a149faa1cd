import { isKindOf } from '../schema/schema.js'
import { setBaseline, setBaselineRows, setId, takeValue } from '../tree/baseline.js'
import { namedSchema } from '../tree/load.js'
import { type List, Node } from '../tree/node.js'
import { autobuilt } from '../tree/rejection.js'
import { arrange, positionField } from '../tree/rows.js'
import { isSame, plainValue } from '../tree/values.js'
import { detach } from '../tree/write.js'
import { readShape } from '../wire/read-shape.js'
import { addConflict } from './conflicts.js'
import { doubtOf } from './doubts.js'
import { pairRows } from './pair-rows.js'
import { readServerData } from './server-data.js'
import { type AfterSave, isEchoOfRemoval, justSaved, takeRows, warnKept } from './take-rows.js'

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
    const base = node.baseline[name]
    const value = theirs.values[name]
    if (base === value) continue
    const member = node.schema.members.get(name)
    if (member?.kind || member?.options.virtual) continue
    const { type } = node.field(name)
    if (isSame(type, base, value)) continue
    // The change is our own, from a save whose response was lost. Whatever is on screen is newer.
    if (lost && name in lost && isSame(type, lost[name], value)) {
      setBaseline(node, name, value)
      delete lost[name]
    } else if (!node.isChanged(name)) takeValue(node, name, value)
    else {
      setBaseline(node, name, value)
      const isContested = !save && name !== position && base !== undefined && !isSame(type, node.values[name], value)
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
  if (stored === undefined) return
  const id = plainValue(stored) as string | number | null
  const lost = doubtOf(list.node)?.lists.get(list)
  const isOwnChange = !!lost && list.isKnown && String(lost[0]?.id ?? null) === String(id)
  const known = row ?? (isOwnChange && id !== null ? lost[0] : undefined)
  if (!known) return
  if (row?.stage === 'created' && id !== null) mergeNode(row, Object.assign(new Node(row.schema), { id }))
  const schema = (targets.length > 1 && namedSchema(list, {}, theirs.values)) || known.schema
  if (row && (row.isNew || (String(row.id) === String(id) && isKindOf(row.schema, schema)))) return
  if (list.isDirty || isOwnChange) {
    const incoming = theirs.list(list.relation)
    incoming.saved = incoming.order = id === null ? [] : [Object.assign(new Node(schema), { id })]
    mergeList(list, incoming, undefined)
  } else {
    arrange(list, [])
    setBaselineRows(list, [], [])
    takeValue(list.node, list.relation.name, undefined)
  }
}

function mergeList(list: List, incoming: List, save: AfterSave | undefined): void {
  const arrived = incoming.order.filter((row) => !row.isNew || !autobuilt.has(row))
  if (isEchoOfRemoval(list, arrived[0], save)) return
  const pairs = pairRows(list, arrived, !!save)
  for (const [row, mine] of pairs) {
    if (save?.doomed.delete(mine) && process.env.NODE_ENV !== 'production') warnKept(list, mine.id)
    // A shared record that has a place of its own is merged there.
    if (list.relation.links && mine.owner && mine.owner !== list) continue
    // A row that was added as an instance of a subclass may declare more than the relation's class could read.
    mergeNode(mine, mine.schema === row.schema ? row : readServerData(mine, readShape(row)), save)
  }
  const strangers = pairs.size < arrived.length ? arrived.filter((row) => !pairs.has(row)) : []
  for (const row of strangers) {
    detach(incoming, row)
    row.owner = undefined
  }
  const served = (incoming.saved.length < arrived.length ? arrived : incoming.saved).map((row) => pairs.get(row) ?? row)
  takeRows(list, served, strangers, save)
}
