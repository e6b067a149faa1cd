import { disown, setBaseline, setBaselineRows, setId, takeValue } from './baseline.js'
import { keyFinderAmong } from './find-row.js'
import { type List, NO_ROWS, type Node } from './node.js'
import { positionField } from './positions.js'
import { isRejected } from './rejection.js'
import { among, type Rows, without } from './row-order.js'
import { arrange } from './rows.js'
import { batch } from './write.js'

/** For a removed row, the one that has become its record. A history still holds the first. */
const heirs = /* @__PURE__ */ new WeakMap<Node, Node>()

/**
 * A new row that has been given the natural key of a removed one becomes that record: the server would refuse a
 * second. It is done at the save, since a key that is being typed may pass through another's on its way.
 */
export function reuniteRows(node: Node): void {
  for (const list of node.lists) {
    if (list.changed && list.relation.options.uniqueBy) {
      const find = keyFinderAmong(list, () => among(list.removed, list.saved).filter((row) => !row.home))
      const pairs = new Map<Node, Node>()
      for (const row of list.rows) {
        const removed = row.isNew && !row.awaitingId && !isRejected(row) ? find(row) : undefined
        if (!removed) continue
        pairs.set(removed, row)
        heirs.set(removed, row)
      }
      if (pairs.size) passRecords(pairs, list)
    }
    for (const row of [...(list.dirtyRows ?? [])]) reuniteRows(row)
  }
}

/** A removed row that is about to come back is its record again. */
export function reclaimRecord(row: Node, list: List): void {
  const heir = heirs.get(row)
  heirs.delete(row)
  if (heir && list.hasSaved(heir)) passRecords(new Map([[heir, row]]), list)
}

/** Makes each value of `pairs` the record that its key was. */
function passRecords(pairs: Map<Node, Node>, list: List): void {
  const replaced = (rows: Rows): Rows => without(rows, [...pairs.values()]).map((row) => pairs.get(row) ?? row)
  batch(() => {
    for (const [removed, row] of pairs) takePlaceOf(removed, row)
    setBaselineRows(list, replaced(list.saved), replaced(list.baselineRows))
    disown([...pairs.keys()])
  }, 'server')
}

/** The row on screen stays the same object, so its inputs keep their focus. */
function takePlaceOf(removed: Node, row: Node): void {
  for (const name in { ...row.values, ...removed.baseline }) {
    const isUnset = row.values[name] === undefined || name === positionField(row)?.name
    if (isUnset) takeValue(row, name, removed.baseline[name])
    else setBaseline(row, name, removed.baseline[name])
  }
  for (const from of removed.lists) {
    const { saved, baselineRows, relation } = from
    const to = row.list(relation)
    const isUntouched = !to.rows.length && !to.changed
    const staying = saved.filter((child) => !child.home)
    arrange(from, NO_ROWS)
    setBaselineRows(from, NO_ROWS, NO_ROWS)
    if (!relation.links) for (const child of staying) to.own(child)
    setBaselineRows(to, saved, baselineRows)
    if (isUntouched) arrange(to, without(baselineRows, without(saved, staying)))
  }
  setId(row, removed.id)
}
