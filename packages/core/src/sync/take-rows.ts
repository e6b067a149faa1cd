import { warn } from '../schema/problems.js'
import { forget, setBaselineRows, takeValue } from '../tree/baseline.js'
import { isStandIn } from '../tree/foreign-keys.js'
import { isMovedOutOf } from '../tree/moves.js'
import { type List, type Node, withId } from '../tree/node.js'
import { positionIn } from '../tree/positions.js'
import { byPosition, mergeRows, type Rows, sameRows, weave, without } from '../tree/row-order.js'
import { arrange } from '../tree/rows.js'
import { readShape } from '../wire/read-shape.js'
import type { Pairs } from './adopt-ids.js'
import type { Confirmed } from './confirm.js'
import { addConflict } from './conflicts.js'
import { outboxOf } from './outbox.js'

/** One merge: where its data is from, and what it has found. */
export interface Merging {
  /** A save's response, a reload's, data that the app gave, or the page that a draft is restored on. */
  source: 'save' | 'reload' | 'app' | 'draft'
  /** The save that the data answers. */
  save?: Confirmed | undefined
  /** Models whose own save has said more about them than this data does. */
  except?: ReadonlySet<Node> | undefined
  /** What a lost save wrote, by name or as a whole row. The server may have rewritten it, so it counts as an edit. */
  inDoubt: Map<Node, Set<string | null>>
  /** The rows that we had not seen before. */
  strangers: Map<List, Rows>
  pairs?: Pairs | undefined
  /** Whether a save's response held a has-one that it was to destroy. */
  isEchoed?: boolean
}

/** The half of a merge that decides which rows a list has. `served` are the server's, as our own nodes. */
export function takeRows(list: List, served: Rows, at: Merging): void {
  const { node, relation } = list
  const fates = new Map(without(list.saved, served).map((row) => [row, judgeMissing(list, row, at)]))
  const withFate = (...wanted: Fate[]): Rows => [...fates].flatMap(([row, fate]) => (wanted.includes(fate) ? row : []))
  const gone = withFate('gone', 'newAgain')
  // Rows that only we have, such as an autobuilt one, stay in the baseline unless they make a has-one two.
  const local = without(list.order, gone)
  const sorted = relation.options.position ? byPosition(served, (row) => positionIn(row.baseline, row, list)) : served
  const order = relation.many ? weave(sorted, local) : sorted.length ? sorted : local
  const rows = rowsOnScreen(list, order, withFate('newAgain'), at)

  // Inline rows have no ids, so one that is back may as well be a new one.
  if (list.isKnown && !relation.options.inline)
    outboxOf(node).past.noteRows(list, at.strangers.get(list) ?? [], gone, 'merge')
  for (const row of gone) if ((!relation.links || row.isNew) && !relation.options.inline) forget(row)
  setBaselineRows(list, served.concat(withFate('saved')), order)
  arrange(list, rows)
  takeValue(node, relation.name, true)
}

/** What becomes of a saved row that the server does not list. One that is `newAgain` stays on screen. */
type Fate = 'saved' | 'newAgain' | 'gone'

function judgeMissing(list: List, row: Node, { source, save, except, strangers, inDoubt }: Merging): Fate {
  if (save?.doomed.has(row) || except?.has(row)) return 'saved'
  const isOnScreen = list.has(row) || isMovedOutOf(list, row)
  if (row.unnamed === 'ambiguous' || (row.unnamed === 'unlisted' && strangers.has(list))) {
    if (!isOnScreen && row.unnamed === 'unlisted') suspect(list, strangers)
    if (!isOnScreen) return 'gone'
    outboxOf(row).unnamed.set(row, 'ambiguous')
    addConflict(row, 'doubled')
    return 'saved'
  }
  if (row.unnamed === 'unlisted') {
    if (process.env.NODE_ENV !== 'production') {
      warn(
        'A new row is not saved',
        `the server did not create a new row of ${list.label}. Check reject_if and the permitted parameters.`,
      )
    }
    return 'newAgain'
  }
  // An inline row has no id, so a stranger may be this very row with other values.
  const mayBeRewritten = !!list.relation.options.inline && strangers.has(list)
  const isInDoubt = mayBeRewritten && inDoubt.get(row)?.has(null)
  // After a 204 or a lost answer, we have it only as it was sent. A draft does not say whether that is so.
  const isAsSent = !!row.unshown || source === 'draft'
  if (!isOnScreen && (isInDoubt || (mayBeRewritten && isAsSent))) suspect(list, strangers)
  const isWanted = row.dirty || !!row.home || isInDoubt
  if (!isOnScreen || !isWanted) return 'gone'
  if (list.relation.many) addConflict(row, mayBeRewritten ? 'doubled' : 'deleted', null, readShape(row, 'baseline'))
  return 'newAgain'
}

/** A row that the person has removed may be among the strangers, rewritten. It must not come back in silence. */
function suspect(list: List, strangers: Merging['strangers']): void {
  if (list.relation.many) for (const stranger of strangers.get(list) ?? []) addConflict(stranger, 'doubled')
}

/** What the person sees once the baseline is `order`. */
function rowsOnScreen(list: List, order: Rows, newAgain: Rows, { save, inDoubt }: Merging): Rows {
  const { node, relation } = list
  const [before] = list.order
  if (relation.many || order[0] === before) return mergeRows(list.rows, without(list.order, newAgain), order)
  // Both sides chose a has-one, or one side edited the one that the other took away. The person's stays.
  const isMine = !sameRows(list.rows, list.order) || (!!before && (newAgain.includes(before) || before.dirty))
  const isCleared = !list.rows.length && !relation.links
  const rows = (isMine && !isCleared) || inDoubt.get(node)?.has(relation.name) ? list.rows : order
  const isKeysConflict = !!relation.twin && !!before && isStandIn(list, before)
  const isMadeByOurSave = !!save && !before && !node.detectsConflicts
  if (!sameRows(rows, order) && !before?.unnamed && !isMadeByOurSave && !isKeysConflict)
    addConflict(node, 'changed', relation.name, before?.model ?? null)
  return rows
}

export function warnKept({ label, relation }: List, id: unknown): void {
  warn(
    'A removed row comes back',
    `the server kept row ${id} of ${label}, which was sent for removal. ` +
      `Check that the association has allow_destroy: true and that :id and :${relation.destroyKey} are permitted.`,
  )
}

/** Rails still renders a has-one that it has just destroyed, exactly as it does one that it refused to. */
export function isEchoOfRemoval(list: List, arrived: Node | undefined, { save }: Merging): boolean {
  return !list.relation.many && !!save?.doomed.has(withId(list.saved, String(arrived?.id)) as Node)
}
