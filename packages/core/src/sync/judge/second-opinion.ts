import { groupBy } from '../../schema/json.js'
import type { Node } from '../../tree/node.js'
import { isSame } from '../../tree/values.js'
import { eachSent, type SentRow, sentRowOf } from '../../wire/sent-rows.js'
import { needsId } from '../outbox/attempt.js'
import { onlyRows, withSavedRows } from '../outbox/parts.js'
import { judgeAnswer } from './answer.js'
import { servedRows } from './pair-rows.js'
import { SOURCES } from './sources.js'
import { type Missing, missingRows, type Verdict } from './verdict.js'

type MissingValue = Extract<Missing, { kind: 'value' }>

export interface SecondVerdict extends Verdict {
  /** What the answer lacked, and the reload does not overrule. It is not among `missing`, since it is an edit already. */
  stillSuspected: Missing[]
  /** The values that the answer lacked, and that are stored after all. */
  storedValues: MissingValue[]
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
    if (each.kind === 'value') return isShownOtherwise(each, found.get(each.node))
    const parent = found.get(each.list.node)
    return !!parent && !!servedRows(each.list, parent)
  }
  const values = suspected.filter((each) => each.kind === 'value')
  const byNode = groupBy(values, ({ node }) => node)
  const isKnown = (each: Missing): boolean =>
    each.kind === 'value' && !!byNode.get(each.node)?.some(({ name }) => name === each.name)
  const turnedUp = onlyRows(sent, new Set([...lacking].filter((row) => found.has(row))))
  return {
    ...verdict,
    arrived: turnedUp ? withSavedRows(turnedUp) : sentRowOf(sent.node),
    missing: verdict.missing.filter((each) => !isKnown(each)),
    stillSuspected: suspected.filter((each) => !isRejudged(each)),
    storedValues: values.filter(isRejudged),
  }
}

function isShownOtherwise({ node, name, stored }: MissingValue, theirs: Node | undefined): boolean {
  const shown = theirs?.values[name]
  return shown !== undefined && !isSame(node.field(name).type, shown, stored ?? null)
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
