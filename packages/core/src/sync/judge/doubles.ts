import { canMove } from '../../tree/moves.js'
import type { List, Node } from '../../tree/node.js'
import { type Rows, without } from '../../tree/row-order.js'
import { eachSent, type SentList, type SentRow } from '../../wire/sent-rows.js'
import { copyWith } from './as-sent.js'
import type { LostVerdict } from './lost-save.js'
import { matchRows } from './match-rows.js'

/**
 * The last part of the verdict on a lost save: the rows that may be on screen, or in the database, twice. It comes after the merge, since
 * only then is it known which of the server's rows are `unmatched` by any attempt.
 */
export function findDoubles(
  sent: SentRow,
  { ids, unlisted }: LostVerdict,
  unmatched: ReadonlyMap<List, Rows>,
  isOverdue: boolean,
): Node[] {
  const doubles = isOverdue ? [] : unlisted.filter((row) => !row.awaitingId)
  eachSent(sent, ({ lists = [] }) => {
    for (const each of lists) {
      const { many, links } = each.list.relation
      const theirs = many && !links && unmatched.get(each.list)
      if (theirs) doubles.push(...doublesIn(each, ids, theirs, isOverdue))
    }
  })
  return doubles
}

function doublesIn(
  { list, rows, baselineRows }: SentList,
  found: LostVerdict['ids'],
  unmatched: Rows,
  isOverdue: boolean,
): Rows {
  const wasThere = new Set(list.relation.options.inline ? baselineRows : [])
  const notFound = rows.filter(({ node, isNew }) => isNew && !found.has(node) && !wasThere.has(node))
  const unsaved = without(
    notFound.map(({ node }) => node),
    list.saved,
  )
  return !isOverdue && unsaved.length ? mayBeRewritten(list, unsaved, unmatched) : createdTwice(notFound, unmatched)
}

/** We sent the tag `Ruby`, and the list has gained `ruby-lang`. It may be ours or a colleague's, so ours is in doubt. */
function mayBeRewritten(list: List, unsaved: Rows, unmatched: Rows): Rows {
  const onScreen = unsaved.filter((row) => list.has(row) || (canMove(row, list) && row.isAttached))
  // Where the person has removed ours since, theirs must not take its place in silence.
  return onScreen.length < unsaved.length ? [...onScreen, ...unmatched] : onScreen
}

/** `Ruby` was sent again and saved, and the list has gained a second `Ruby`. That one is the first attempt's. */
function createdTwice(sent: SentRow[], unmatched: Rows): Rows {
  const copies = sent.flatMap(({ node, changes }) => [copyWith(node, changes), copyWith(node, node.baseline)])
  return [...matchRows(copies, unmatched, () => false).keys()]
}
