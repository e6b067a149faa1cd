import type { Node } from '../../tree/node.js'
import { eachSent, type SentRow, unsent } from '../../wire/sent-rows.js'
import { needsId } from '../outbox/attempt.js'
import { onlyRows, withSavedRows } from '../outbox/parts.js'
import { judgeAnswer } from './answer.js'
import { servedRows } from './pair-rows.js'
import { SOURCES } from './sources.js'
import { type Missing, missingRows, type Verdict } from './verdict.js'

export interface SecondVerdict extends Verdict {
  /** What the answer lacked, and the reload says nothing of. */
  stillSuspected: Missing[]
  /** The values that the answer lacked, and the reload shows. Those that it lacks too are `missing`. */
  rejudgedValues: Extract<Missing, { kind: 'value' }>[]
}

/**
 * Judges an accepted save by the reload that follows it. Its answer, if it had one, has been applied, and `suspected`
 * is what that lacked. Wherever the reload has a word on one of those, it overrules the answer.
 */
export function judgeAgain(sent: SentRow, theirs: Node, suspected: readonly Missing[]): SecondVerdict {
  const lacking = missingRows(suspected)
  const verdict = judgeAnswer(sent, theirs, { source: SOURCES.reload, except: decidedRows(sent, lacking) })
  const { found } = verdict
  const dropped = new Set(verdict.dropped)
  const isRejudged = (each: Missing): boolean => {
    if (each.kind === 'row') return found.has(each.node) || dropped.has(each.node)
    if (each.kind === 'value') return found.get(each.node)?.values[each.name] !== undefined
    const parent = found.get(each.list.node)
    return !!parent && !!servedRows(each.list, parent)
  }
  const turnedUp = onlyRows(sent, new Set([...lacking].filter((row) => found.has(row))))
  return {
    ...verdict,
    arrived: turnedUp ? withSavedRows(turnedUp) : unsent(sent.node),
    stillSuspected: suspected.filter((each) => !isRejudged(each)),
    rejudgedValues: suspected.flatMap((each) => (each.kind === 'value' && isRejudged(each) ? each : [])),
  }
}

/** The new rows that are not to be looked for again: blank ones that were dropped, and those left to the person. */
function decidedRows(sent: SentRow, lacking: ReadonlySet<Node>): Set<Node> {
  const decided = new Set<Node>()
  const isLacking = (row: Node | undefined): boolean => !!row && (lacking.has(row) || isLacking(row.parent))
  eachSent(sent, ({ node }) => {
    if (node.isNew && needsId(node) && node.awaitingId !== 'unlisted' && !isLacking(node)) decided.add(node)
  })
  return decided
}
