import type { Field } from '../schema/schema.js'
import { disown, forget, setBaseline, setBaselineRows, takeValue } from '../tree/baseline.js'
import type { List, Node } from '../tree/node.js'
import { byPosition, sameRows, weave, without } from '../tree/row-order.js'
import { arrange, positionField, positionIn, renumber } from '../tree/rows.js'
import { plainValue } from '../tree/values.js'
import type { SentList, SentRow } from '../wire/sent-rows.js'
import { isUnnamed } from './doubts.js'
import { mergeNode } from './merge.js'
import type { AfterSave } from './take-rows.js'

/**
 * Applies a successful save. What was sent becomes the baseline, and the response is then merged like any other
 * server data. So edits made meanwhile stay and stay dirty, with no case of their own.
 * Returns whether the response left a doubt that only a reload can settle.
 */
export function confirmSave(root: SentRow, response: Node | undefined): boolean {
  const save: AfterSave = { doomed: new Set(), reordered: [] }
  confirmRow(root, save)
  if (response) mergeNode(root.node, response, save)

  const lists = new Set<List>()
  for (const row of save.doomed) {
    lists.add(row.owner as List)
    forget(row)
  }
  for (const list of lists)
    setBaselineRows(
      list,
      list.saved.filter((row) => !save.doomed.has(row)),
      list.order,
    )
  if (root.isNew) enrol(root.node)
  // A preloaded association answers in its old order, and counts the errors of the next save in its new one.
  return !!save.isDoubtful || !save.reordered.every(isInPositionOrder)
}

function isInPositionOrder(list: List): boolean {
  return sameRows(
    list.saved,
    byPosition(list.saved, (row) => positionIn(row.baseline, row, list)),
  )
}

function confirmRow({ node, changes, isNew, lists }: SentRow, save: AfterSave): void {
  node.previous = changes && {}
  for (const name in changes) {
    if (node.previous && !node.schema.members.get(name)?.kind) {
      node.previous[name] = [plainValue(node.baseline[name]), plainValue(changes[name])]
    }
    setBaseline(node, name, changes[name])
  }
  if (node.stage) node.stage = 'created'
  for (const sent of lists ?? []) {
    if (isNew || sent.list.node.baseline[sent.list.relation.name]) takeValue(node, sent.list.relation.name, true)
    const { links, many, twin, idsKey = '', name } = sent.list.relation
    const isRelinked = links && !many && !twin && (!sameRows(sent.order, sent.list.order) || changes?.[name])
    // The server's own copy of the foreign key is out of date now, and a response may not replace it.
    if (isRelinked && node.values[idsKey] !== undefined)
      takeValue(node, idsKey, sent.order[0] ? sent.order[0].id : null)
    confirmList(sent, save)
  }
}

function confirmList({ list, rows, order }: SentList, save: AfterSave): void {
  const { links, many, options } = list.relation
  if (options.position && !options.inline && isInPositionOrder(list)) save.reordered.push(list)
  const isReplaced = !many && rows.some((row) => !row.isRemoved)
  const saved: Node[] = []
  for (const row of rows) {
    if (!row.isRemoved) confirmRow(row, save)
    // A new has-one may come back under the id of the one that it replaced.
    else if (isReplaced) forget(row.node)
    else save.doomed.add(row.node)
    if (!row.isRemoved || !isReplaced) saved.push(row.node)
  }
  // A row that was removed before its id was known must wait for that id.
  const unnamed = without(list.saved.filter(isUnnamed), saved)
  // A rejected row stays on screen, and so must its number.
  for (const row of options.position ? without(order, saved) : []) {
    const { name } = positionField(row, list) as Field
    setBaseline(row, name, row.values[name])
  }
  setBaselineRows(
    list,
    links ? order.filter((row) => !row.isNew || row.stage) : saved.concat(unnamed),
    order.concat(many ? unnamed : []),
  )
  renumber(list)
}

/** A new row was saved on its own, so its parent's baseline has it now. */
export function enrol(row: Node): void {
  const list = row.owner
  // The parent must still send the foreign key of a record that it points at.
  if (!list || list.relation.links || list.saved.includes(row)) return
  const { many } = list.relation
  const known = new Set(list.order).add(row)
  const shown = list.rows.filter((each) => known.has(each))
  const order = many ? weave(list.order, shown) : [row]
  if (!many) for (const old of list.saved) if (old !== row) forget(old)
  setBaselineRows(list, many ? [...list.saved, row] : [row], order.includes(row) ? order : [...order, row])
}

/** Applies a successful `destroy()`: the record leaves its parent with no removal left to send. */
export function confirmDestroy(node: Node): void {
  const { owner, sent } = node
  disown(node)
  // A lost save may have created it. If it turns up, it is then a pending removal.
  node.sent = sent
  if (!owner) return
  arrange(owner, without(owner.rows, [node]))
  renumber(owner)
}
