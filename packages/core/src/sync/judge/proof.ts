import { groupBy } from '../../schema/json.js'
import { movableLists, moveKeyOf } from '../../tree/moves.js'
import type { Node } from '../../tree/node.js'
import { withId } from '../../tree/row-index.js'
import { type SentRow, sentRowOf } from '../../wire/sent-rows.js'
import { type Attempt, withAllValues } from '../outbox/attempt.js'
import { judgeAnswer } from './answer.js'
import { judgeLost } from './lost-save.js'
import { SOURCES } from './sources.js'

// A redirect, an Inertia page or a filter's 200 follows a success and a refusal alike. Only the record can tell which.

const RELOAD = { source: SOURCES.reload }

/** `isSeeOther` is for a 303, with which Rails ends an update. Then a value that has come back rewritten counts too. */
export function provesSave(attempt: Attempt, theirs: Node, isSeeOther = false): boolean {
  if (attempt.sent.isNew) return showsCreate(attempt, theirs)
  return showsSave(attempt, theirs) || (isSeeOther && showsEffect(attempt, theirs))
}

/** Whether the record has the changes as they were sent. Of some, such as a password, it may say nothing. */
export function showsSave(attempt: Attempt, theirs: Node): boolean {
  const sent = withoutMoves(withAllValues(attempt.sent))
  return showsMoves(attempt, theirs) && judgeLost(sent, theirs, RELOAD).proof !== 'none'
}

/** Whether something that the save was to change has changed. What has not is then reported as missing. */
function showsEffect(attempt: Attempt, theirs: Node): boolean {
  return judgeAnswer(attempt.sent, theirs, RELOAD).hasEffect && showsMoves(attempt, theirs)
}

/** Whether it has none of the changes, and would show some. */
export function showsNoEffect({ sent }: Attempt, theirs: Node): boolean {
  const { hasEffect, missing } = judgeAnswer(sent, theirs, RELOAD)
  return !hasEffect && missing.length > 0
}

/** Whether it is the record that a create has made, and not another of its class. Only its own values count. */
function showsCreate({ sent }: Attempt, theirs: Node): boolean {
  const own = { ...sent, lists: undefined }
  const { arrived, proof } = judgeLost(own, theirs, RELOAD)
  return !!arrived.changes && proof !== 'none' && !judgeAnswer(own, theirs, RELOAD).missing.length
}

function showsMoves({ moved }: Attempt, theirs: Node): boolean {
  const lists = groupBy(moved.size ? movableLists(theirs) : [], (list) => moveKeyOf(list, list.node.id))
  return [...moved].every(([row, parent]) => {
    const places = row.storedIn && lists.get(moveKeyOf(row.storedIn, parent.id))
    return places?.some(({ saved }) => withId(saved, row.id))
  })
}

/** A row that has moved is rightly absent from the list that it was sent in. */
function withoutMoves(row: SentRow): SentRow {
  if (row.isMoved) return sentRowOf(row.node)
  return { ...row, lists: row.lists?.map((list) => ({ ...list, rows: list.rows.map(withoutMoves) })) }
}
