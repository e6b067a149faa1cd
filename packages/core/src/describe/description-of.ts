import type { FieldName } from '../field-types.js'
import type { Model } from '../model.js'
import type { DescribedMember } from '../schema/description.js'
import { isFileType } from '../schema/files.js'
import type { Choice, InputKind, Limits } from '../schema/options.js'
import type { Field, Member } from '../schema/schema.js'
import { isRequired } from '../tree/conditions.js'
import { type Node, nodeOf } from '../tree/node.js'
import { positionField } from '../tree/positions.js'
import { listAround } from '../tree/surroundings.js'
import { type ChoiceSource, choiceSourceOf, NO_CHOICES } from './choices.js'
import { choicesOfLink } from './held-links.js'
import { choicesOfField } from './held-values.js'
import { asDescribed, labelOf } from './labels.js'
import { isHidden, isReadonly, memberNamed, stateOf } from './state.js'

/** What an input needs to know of a field or a relation, besides its value. */
export interface Description {
  label: string
  hint: string | undefined
  /** The member's `as`, or else the input that suits its type and its choices. */
  kind: InputKind
  isRequired: boolean
  isReadonly: boolean
  /** Whether its `when` is false, or the server keeps it from this person. */
  isHidden: boolean
  /** What it offers, and what it holds now even if that is no longer offered. It is empty if there is no choice. */
  choices: readonly Choice[]
  /** Whether the choices are too many to list. `choices` then has only what is picked: see `searchChoices`. */
  isSearched: boolean
  /** They guide an input, and never block a save. */
  limits: Limits
}

/**
 * Describes a field or a relation, from its own options and from what the gem has said. It is observable.
 * @example const { label, choices, isReadonly } = descriptionOf(product, 'status')
 */
export function descriptionOf<Row extends Model>(model: Row, name: FieldName<Row>): Description {
  const node = nodeOf(model)
  const member = memberNamed(node, name)
  const state = stateOf(node, member)
  // A link with nothing to offer must still show the record that it holds.
  const source =
    choiceSourceOf(node, member, state) ?? (member.kind && member.idsOnly ? { listed: NO_CHOICES } : undefined)
  const hidden = isHidden(node, member)
  const { options } = asDescribed(node, member)
  const { as = options.as ?? state?.as, hint = options.hint ?? state?.hint } = member.options
  return {
    label: labelOf(node, member),
    hint,
    kind: as ?? (source?.search ? 'combobox' : inputKindOf(node, member, !!source)),
    isRequired: !hidden && mustBeFilledIn(node, member, state),
    isReadonly: isReadonly(node, member),
    isHidden: hidden,
    choices: source ? choicesOf(node, member, state, source) : NO_CHOICES,
    isSearched: !!source?.search,
    limits: limitsOf(member, state),
  }
}

function choicesOf(
  node: Node,
  given: Member,
  state: DescribedMember | undefined,
  { listed }: ChoiceSource,
): readonly Choice[] {
  const member = asDescribed(node, given)
  return member.kind ? choicesOfLink(node, member, state, listed) : choicesOfField(node, member, listed ?? NO_CHOICES)
}

function mustBeFilledIn(node: Node, member: Member, state: DescribedMember | undefined): boolean {
  const paired = node.schema.members.get(member.pairedWith ?? '')
  const declaring = [member, paired].filter((each) => each?.options.required !== undefined) as Member[]
  if (declaring.length) return declaring.some((each) => isRequired(node, each))
  return (!!member.kind && !!member.options.min) || (!!state?.required && !state.locked)
}

function limitsOf(member: Member, state: DescribedMember | undefined): Limits {
  const limits = { ...state?.limits }
  for (const key of ['min', 'max'] as const) {
    if (member.kind && member.options[key] !== undefined) limits[key] = member.options[key]
  }
  return limits
}

function inputKindOf(node: Node, member: Member, hasChoices: boolean): InputKind {
  const isList = member.kind ? member.many : member.type.kind === 'array'
  if (hasChoices) return isList ? 'checkboxes' : 'select'
  if (member.kind) return isList ? 'rows' : 'group'
  return member.name === positionField(node, listAround(node))?.name ? 'hidden' : kindOfField(member)
}

function kindOfField({ name, type, options }: Field): InputKind {
  if (isFileType(type)) return 'file'
  if (type.item?.kind === 'json' || type.item?.kind === 'array') return 'json'
  if (type['~input']) return type['~input']
  if (options.writeOnly && /password/i.test(name)) return 'password'
  return type.kind === 'boolean' ? 'checkbox' : type.kind === 'array' ? 'list' : (type.kind ?? 'text')
}
