import { forget, setBaselineRows, takeValue } from '../../tree/baseline.js'
import { isStandIn } from '../../tree/foreign-keys.js'
import { isMovedOutOf } from '../../tree/moves.js'
import type { List, Node } from '../../tree/node.js'
import { positionIn } from '../../tree/positions.js'
import { withId } from '../../tree/row-index.js'
import { byPosition, mergeRows, type Rows, sameRows, weave, without } from '../../tree/row-order.js'
import { arrange } from '../../tree/rows.js'
import { readShape } from '../../wire/read-shape.js'
import { outboxOf } from '../outbox/outbox.js'
import { addConflict } from './conflicts.js'
import type { Merging } from './merging.js'
import { warnOfDropped } from './warnings.js'

/** The half of a merge that decides which rows a list has. `served` are the server's, as our own nodes. */
export function takeRows(list: List, served: Rows, at: Merging): void {
  const { node, relation } = list
  const fates = new Map(without(list.saved, served).map((row) => [row, fateOf(list, row, at)]))
  const withFate = (...wanted: Fate[]): Rows => [...fates].flatMap(([row, fate]) => (wanted.includes(fate) ? row : []))
  const gone = withFate('gone', 'newAgain')
  // Rows that only we have, such as an autobuilt one, stay in the baseline unless they make a has-one two.
  const local = without(list.baselineRows, gone)
  const sorted = relation.options.position ? byPosition(served, (row) => positionIn(row.baseline, row, list)) : served
  const order = relation.many ? weave(sorted, local) : sorted.length ? sorted : local
  const rows = rowsOnScreen(list, order, withFate('newAgain'), at)

  // Inline rows have no ids, so one that is back may as well be a new one.
  if (list.isKnown && !relation.options.inline)
    outboxOf(node).past.noteRows(list, at.unmatched.get(list) ?? [], gone, 'merge')
  if (!relation.options.inline) forget(gone.filter((row) => !relation.links || row.isNew))
  setBaselineRows(list, served.concat(withFate('saved')), order)
  arrange(list, rows)
  takeValue(node, relation.name, true)
}

/** What becomes of a saved row that the server does not list. One that is `newAgain` stays on screen. */
type Fate = 'saved' | 'newAgain' | 'gone'

function fateOf(list: List, row: Node, { source, save, except, unmatched, unclear }: Merging): Fate {
  if (save?.removed.has(row) || except?.has(row)) return 'saved'
  const isOnScreen = list.has(row) || isMovedOutOf(list, row)
  if (row.awaitingId === 'ambiguous' || (row.awaitingId === 'unlisted' && unmatched.has(list))) {
    if (!isOnScreen && row.awaitingId === 'unlisted') reportAsDoubled(list, unmatched)
    if (!isOnScreen) return 'gone'
    outboxOf(row).owe(row, 'id', 'ambiguous')
    addConflict(row, 'doubled')
    return 'saved'
  }
  if (row.awaitingId === 'unlisted') {
    if (process.env.NODE_ENV !== 'production') warnOfDropped(row)
    return 'newAgain'
  }
  // An inline row has no id, so an unmatched one may be this very row with other values.
  const mayBeRewritten = !!list.relation.options.inline && unmatched.has(list)
  const isUnclear = mayBeRewritten && unclear.get(row)?.has(null)
  // After a 204 or a lost answer, we have it only as it was sent. A draft does not say whether that is so.
  const isAsSent = !!row.unshown || source.isOverDraft
  if (!isOnScreen && (isUnclear || (mayBeRewritten && isAsSent))) reportAsDoubled(list, unmatched)
  const isWanted = row.dirty || !!row.home || isUnclear
  if (!isOnScreen || !isWanted) return 'gone'
  if (list.relation.many) addConflict(row, mayBeRewritten ? 'doubled' : 'deleted', null, readShape(row, 'baseline'))
  return 'newAgain'
}

/** A row that the person has removed may be among the unmatched ones, rewritten. It must not come back in silence. */
function reportAsDoubled(list: List, unmatched: Merging['unmatched']): void {
  if (list.relation.many) for (const row of unmatched.get(list) ?? []) addConflict(row, 'doubled')
}

/** What the person sees once the baseline is `order`. */
function rowsOnScreen(list: List, order: Rows, newAgain: Rows, { save, unclear }: Merging): Rows {
  const { node, relation } = list
  const [before] = list.baselineRows
  if (relation.many || order[0] === before) return mergeRows(list.rows, without(list.baselineRows, newAgain), order)
  // Both sides chose a has-one, or one side edited the one that the other took away. The person's stays.
  const isMine = !sameRows(list.rows, list.baselineRows) || (!!before && (newAgain.includes(before) || before.dirty))
  const isCleared = !list.rows.length && !relation.links
  const rows = (isMine && !isCleared) || unclear.get(node)?.has(relation.name) ? list.rows : order
  const isKeysConflict = !!relation.pairedWith && !!before && isStandIn(list, before)
  const isMadeByOurSave = !!save && !before && !node.detectsConflicts
  if (!sameRows(rows, order) && !before?.awaitingId && !isMadeByOurSave && !isKeysConflict)
    addConflict(node, 'changed', relation.name, before?.model ?? null)
  return rows
}

/** Rails still renders a has-one that it has just destroyed, exactly as it does one that it refused to. */
export function isEchoOfRemoval(list: List, arrived: Node | undefined, { source, save }: Merging): boolean {
  return source.isAnswer && !list.relation.many && !!save?.removed.has(withId(list.saved, arrived?.id) as Node)
}
