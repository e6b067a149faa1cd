import { warn } from '../schema/problems.js'
import { forget, setBaselineRows, takeValue } from '../tree/baseline.js'
import { type List, type Node, withId } from '../tree/node.js'
import { byPosition, mergeRows, type Rows, sameRows, weave, without } from '../tree/row-order.js'
import { arrange, isEdited, positionIn, renumber } from '../tree/rows.js'
import { readShape } from '../wire/read-shape.js'
import { lookalikes } from './adopt-ids.js'
import { addConflict } from './conflicts.js'
import { doubtOf, unrecognised } from './doubts.js'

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

/**
 * The half of a merge that decides which rows a list has. `served` are the server's, each as our own node except for
 * the `strangers`, which we have not seen before.
 */
export function takeRows(list: List, served: Rows, strangers: Rows, save: AfterSave | undefined): void {
  const { node, relation } = list
  const added = doubtOf(node)?.added.get(list)
  const doubted = [...(added ?? [])]
  // The row may never have arrived, so only the person can say whether a similar one is theirs.
  const unseen = save ? [] : without(doubted, served).filter((row) => row.isNew && list.has(row))
  for (const row of lookalikes(unseen, strangers)) addConflict(row, null, null)

  const missing = without(list.saved, served)
  const { held, spared } = judgeMissing(list, missing, strangers.length > 0, save)
  const gone = without(missing, held)
  // Rows that only we have, such as an autobuilt one, stay in the baseline unless they make a has-one two.
  const local = without(list.order, gone)
  const sorted = relation.options.position ? byPosition(served, (row) => positionIn(row.baseline, row, list)) : served
  const order = relation.many ? weave(sorted, local) : sorted.length ? sorted : local
  const rows =
    !save && isOwnChange(list, sorted)
      ? without(list.rows, relation.links ? [] : without(gone, spared))
      : rowsOnScreen(list, order, spared, save)
  // A row that was removed while its creation was in doubt is a pending removal, now that it has turned up.
  const unwanted = doubted.filter((row) => !list.has(row))

  for (const row of gone) {
    added?.delete(row)
    if ((!relation.links || row.isNew) && !relation.options.inline) forget(row)
  }
  setBaselineRows(list, served.concat(held), order)
  arrange(list, without(rows, unwanted))
  renumber(list)
  takeValue(node, relation.name, true)
}

/** Sorts our saved rows that the server does not list: those `held` stay saved, and those `spared` become new rows. */
function judgeMissing(
  list: List,
  missing: Rows,
  hasStrangers: boolean,
  save: AfterSave | undefined,
): Record<'held' | 'spared', Rows> {
  const held: Node[] = []
  const spared: Node[] = []
  for (const row of missing) {
    if (save?.doomed.has(row) || justSaved.has(row)) held.push(row)
    else if (row.stage === 'created' && (hasStrangers || unrecognised.has(row))) {
      unrecognised.add(row)
      if (!list.has(row)) continue
      held.push(row)
      addConflict(row, null, null)
    } else if (row.stage === 'created') {
      if (process.env.NODE_ENV !== 'production') {
        warn(`the server did not create a new row of ${list.label}. Check reject_if and the permitted parameters.`)
      }
      spared.push(row)
    } else if (list.has(row) && doubtOf(row)?.removed.has(row)) spared.push(row)
    else if (list.has(row) && isEdited(row)) {
      spared.push(row)
      if (list.relation.many) addConflict(row, null, readShape(row, 'baseline'))
    }
  }
  return { held, spared }
}

/** Whether the server has just the rows of a save whose response was lost. Whatever is on screen is then newer. */
function isOwnChange(list: List, served: Rows): boolean {
  const lists = doubtOf(list.node)?.lists
  const sent = lists?.get(list)
  const idsOf = (rows: Rows): string => {
    const ids = rows.map((row) => String(row.id))
    return (list.relation.options.position ? ids : ids.sort()).join()
  }
  return !!sent && idsOf(sent) === idsOf(served) && !!lists?.delete(list)
}

/** What the person sees once the baseline is `order`. */
function rowsOnScreen(list: List, order: Rows, spared: Rows, save: AfterSave | undefined): Rows {
  const { node, relation } = list
  const [before] = list.order
  if (relation.many || order[0] === before) return mergeRows(list.rows, without(list.order, spared), order)
  // Both sides chose a has-one, or one side edited the one that the other took away. The person's stays.
  const isMine = !sameRows(list.rows, list.order) || (!!before && (spared.includes(before) || isEdited(before)))
  const isCleared = !list.rows.length && !relation.links
  const rows = isMine && !isCleared ? list.rows : order
  if (!sameRows(rows, order) && before?.stage !== 'created' && !(save && !before))
    addConflict(node, relation.name, before?.model ?? null)
  return rows
}

/** The has-one that a save's response still held after its removal. The next data tells whether it is really there. */
const doubtedIds = /* @__PURE__ */ new WeakMap<List, unknown>()

export function warnKept({ label, relation }: List, id: unknown): void {
  warn(
    `the server kept row ${id} of ${label}, which was sent for removal. ` +
      `Check that the association has allow_destroy: true and that :id and :${relation.destroyKey} are permitted.`,
  )
}

/** Rails still renders a has-one that it has just destroyed, exactly as it does one that it refused to. */
export function isEchoOfRemoval(list: List, arrived: Node | undefined, save: AfterSave | undefined): boolean {
  const id = arrived?.id
  if (!list.relation.many && save?.doomed.has(withId(list.saved, String(id)) as Node)) {
    save.isDoubtful = true
    if (process.env.NODE_ENV !== 'production') doubtedIds.set(list, id)
    return true
  }
  if (process.env.NODE_ENV !== 'production') {
    if (doubtedIds.has(list) && doubtedIds.get(list) === id) warnKept(list, id)
    doubtedIds.delete(list)
  }
  return false
}
