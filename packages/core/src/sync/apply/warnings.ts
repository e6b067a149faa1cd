import { warn } from '../../schema/problems.js'
import type { Node } from '../../tree/node.js'
import { type Missing, missingRows } from '../judge/verdict.js'

// The person is told that something was not saved. In development, the programmer is told why that may be.

export function warnOfDropped({ label }: Node): void {
  warn(
    'A new row is not saved',
    `the server did not create a new row of ${label}. Check reject_if and the permitted parameters.`,
  )
}

export function warnOfUnapplied(missing: readonly Missing[], dropped: readonly Node[]): void {
  new Set([...dropped, ...missingRows(missing)]).forEach(warnOfDropped)
  for (const each of missing) if (each.kind !== 'row') warnOfMissing(each)
}

function warnOfMissing(missing: Exclude<Missing, { kind: 'row' }>): void {
  if (missing.kind === 'value') {
    const { node, name } = missing
    const causes =
      node.owner && !node.owner.relation.options.inline
        ? "and :id are permitted, and that the association's reject_if lets the row through"
        : 'is permitted in the shape that it has'
    warn(
      'An edit is not saved',
      `the server answered with the old value of ${node.label}.${name}. Check that it ${causes}.`,
    )
    return
  }
  const { label, relation } = missing.list
  const { inline, position } = relation.options
  if (inline) {
    warn('An edit is not saved', `the server answered with the old rows of ${label}. Check that it is permitted.`)
  } else if (missing.kind === 'removal') {
    warn(
      'A removed row comes back',
      `the server kept row ${missing.id} of ${label}, which was sent for removal. ` +
        `Check that the association has allow_destroy: true and that :id and :${relation.destroyKey} are permitted.`,
    )
  } else if (missing.kind === 'order') {
    warn(
      'The order is not saved',
      `the server answered with the rows of ${label} in another order. Check that ${position} ` +
        'is permitted. With acts_as_list, save inside acts_as_list_no_update.',
    )
  } else {
    warn(
      'An edit is not saved',
      `the server answered with the old links of ${label}. Check that ${relation.idsKey} is permitted.`,
    )
  }
}
