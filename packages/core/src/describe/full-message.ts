import type { Model } from '../model.js'
import { linkOf, memberOf } from '../schema/schema.js'
import type { Conflict } from '../sync/apply/conflicts.js'
import { failedRecords, SaveError } from '../sync/outbox/save-error.js'
import { findNode, type Node, nodeOf } from '../tree/node.js'
import { placeIn } from '../tree/row-index.js'
import type { ErrorEntry } from '../validation/errors.js'
import { serverOf } from '../wire/rails.js'
import { humanise, labelOf, recordLabelOf, rowLabelOf } from './labels.js'
import { fillIn, translated } from './translate.js'

/** The English for each code. The gem's locale files have the same codes. */
export const MESSAGES = {
  full_message: '%{attribute} %{message}',
  numbered_row: '%{name} %{number}',
  in_place: '%{place}: %{message}',
  conflict_changed: 'was also changed by someone else',
  conflict_deleted: 'was deleted by someone else',
  conflict_doubled: 'may be here twice',
  conflict_removed: 'was changed by someone else, and you have removed it',
  failure_aborted: 'The request was stopped before the server answered.',
  failure_conflict: 'Someone else has changed this in the meantime.',
  failure_forbidden: 'You are not allowed to do this, or are no longer signed in.',
  failure_network: 'The server could not be reached. Check your connection.',
  failure_not_found: 'This, or a part of it, no longer exists.',
  failure_too_large: 'This is too much to save at once.',
  failure_other: 'Something went wrong. Please try again.',
  may_be_saved: 'Your changes may have been saved.',
  may_be_created: 'It may have been saved, and saving again may create it twice.',
} as const

type Code = keyof typeof MESSAGES

/**
 * What a person can read of an entry of `errors.all`, a conflict or a failed request, in the form's language. `model`
 * gives the language for an error that does not know its record.
 * @example fullMessage(donation.errors.all[0]) // 'Line item 2: Quantity must be greater than 0'
 */
export function fullMessage(error: ErrorEntry | Conflict | Error | unknown, model?: Model): string {
  // As `errors.get` gives it.
  if (typeof error === 'string') return error
  const node = findNode((error as ErrorEntry | undefined)?.model)
  if (!node) return ofFailure(error, model ? nodeOf(model) : failedRecords.get(error as object))
  return 'resolve' in (error as object) ? ofConflict(node, error as Conflict) : ofEntry(node, error as ErrorEntry)
}

function say(node: Node | undefined, code: Code, values: Record<string, unknown> = {}): string {
  return fillIn(node ? translated(node, code, MESSAGES[code]) : MESSAGES[code], values)
}

function labelOfField(node: Node, field: string | null): string | undefined {
  return field === null ? undefined : labelOf(node, memberOf(node.schema, field) ?? node.field(field))
}

function ofEntry(node: Node, { field, path, message }: ErrorEntry): string {
  const label = labelOfField(node, field)
  const unplaced = unplacedName(node, path, field)
  // The gem puts the subject in the message of an error that has no input.
  if (label === undefined && (!unplaced || serverOf(node)['~protocol'])) return inPlace(node, placesOf(node), message)
  const places = placesOf(node)
  if (label && unplaced) places.push(label)
  const subject = unplaced ? humanise(unplaced) : (label as string)
  // A message with a subject of its own starts with a capital: "Line items: Quantity is too large".
  if (/^\p{Lu}/u.test(message)) return inPlace(node, [...places, subject], message)
  return inPlace(node, places, say(node, 'full_message', { attribute: subject, message }))
}

/** A stock server's key may name what no input shows, as `money_raised` does, or `comments.body` for no row in particular. */
function unplacedName({ schema, owner }: Node, path: string, field: string | null): string | undefined {
  const steps = path.split(/\[\d+\]\.?|\./).filter(Boolean)
  const isPlaced = (step: string): boolean =>
    step === 'base' ||
    (field === null
      ? !!owner && memberOf(owner.node.schema, step) === owner.relation
      : step === field || (memberOf(schema, step) ?? linkOf(schema, step))?.name === field)
  return steps.slice(steps.findLastIndex(isPlaced) + 1).join('.') || undefined
}

function ofConflict(node: Node, { kind, field }: Conflict): string {
  const places = placesOf(node)
  const label = labelOfField(node, field)
  const attribute = label ?? places.pop() ?? recordLabelOf(node)
  const message = say(node, kind === 'changed' && field === null ? 'conflict_removed' : `conflict_${kind}`)
  return inPlace(node, places, say(node, 'full_message', { attribute, message }))
}

function inPlace(node: Node, places: string[], message: string): string {
  return places.length ? say(node, 'in_place', { place: places.join(', '), message }) : message
}

/** The rows on the way to a record: "Variant 1", "Price 2". One that is not on screen has no number. */
function placesOf(row: Node): string[] {
  const list = row.owner
  if (!list) return []
  const { node, relation } = list
  node.observe(relation.name)
  if (!relation.many) return [...placesOf(node), labelOf(node, relation)]
  const [name, number] = [rowLabelOf(row.schema, list), placeIn(list.rows, row) + 1]
  return [...placesOf(node), number ? say(row, 'numbered_row', { name, number }) : name]
}

function ofFailure(error: unknown, node: Node | undefined): string {
  if (!(error instanceof SaveError)) return say(node, 'failure_other')
  const cause = say(node, causeOf(error))
  if (!error.mayBeSaved) return cause
  const mayBeDoubled = !!node?.isNew && !serverOf(node)['~protocol']
  return `${cause} ${say(node, mayBeDoubled ? 'may_be_created' : 'may_be_saved')}`
}

function causeOf({ kind, status }: SaveError): Code {
  if (status === 401 || status === 403) return 'failure_forbidden'
  if (status === 413) return 'failure_too_large'
  if (kind === 'notFound') return 'failure_not_found'
  return kind === 'http' || kind === 'badResponse' ? 'failure_other' : `failure_${kind}`
}
