import { isEqual } from '../schema/json.js'
import { warn } from '../schema/problems.js'
import { positionField } from '../tree/positions.js'
import { among, type Rows, sameRows } from '../tree/row-order.js'
import { plainValue } from '../tree/values.js'
import { eachSent, type SentRow } from '../wire/sent-rows.js'
import { gist } from './adopt-ids.js'

/** In development, once a save's response has been merged: says what the server has left as it was. */
export function warnOfUnapplied(top: SentRow): void {
  eachSent(top, ({ node, isNew, isRemoved, changes, lists = [] }) => {
    // An inline row has no id, and so always reads as a new one.
    const isInline = node.owner?.relation.options.inline
    const isEdited = (!isNew || isInline) && !isRemoved && !!changes
    for (const [name, [before]] of Object.entries((isEdited && node.previous) || {})) {
      const now = node.baseline[name]
      const isTidied = gist(node, name, changes?.[name]) === gist(node, name, now)
      if (name === positionField(node)?.name || isTidied || !isEqual(plainValue(now), before)) continue
      const causes =
        node.owner && !isInline
          ? "and :id are permitted, and that the association's reject_if lets the row through"
          : 'is permitted in the shape that it has'
      warn(
        'An edit is not saved',
        `the server answered with the old value of ${node.label}.${name}. Check that it ${causes}.`,
      )
    }
    for (const { list, rows, order, base } of lists) {
      const { label, relation } = list
      // A row that waits for another request keeps its old position among the new ones.
      if (sameRows(order, base) || rows.some(({ isPostponed }) => isPostponed)) continue
      if (relation.options.position && !sameRows(among(order, list.order), among(list.order, order))) {
        warn(
          'The order is not saved',
          `the server answered with the rows of ${label} in another order. Check that ${relation.options.position} ` +
            'is permitted. With acts_as_list, save inside acts_as_list_no_update.',
        )
      } else if (relation.links && isSameSet(list.order, base) && !isSameSet(order, base)) {
        warn(
          'An edit is not saved',
          `the server answered with the old links of ${label}. Check that ${relation.idsKey} is permitted.`,
        )
      }
    }
  })
}

function isSameSet(a: Rows, b: Rows): boolean {
  return a.length === b.length && among(a, b).length === a.length
}
