import type { DescribedMember } from '../schema/description.js'
import { isPlain } from '../schema/json.js'
import type { Choice, ChoiceList, ChoiceSearch, OwnModel } from '../schema/options.js'
import { fail, kindOf } from '../schema/problems.js'
import type { Field, Member } from '../schema/schema.js'
import type { Node } from '../tree/node.js'
import { asDescribed, humanise } from './labels.js'

export const NO_CHOICES: readonly Choice[] = /* @__PURE__ */ Object.freeze([])

/** Where a member's choices come from: a list, the app's own search, or the gem's. */
export type ChoiceSource =
  { listed: readonly Choice[]; search?: undefined } | { listed?: undefined; search: ChoiceSearch | string }

/** Values, `[label, value]` pairs or choices, as choices. */
export function readChoices(list: unknown, place: string, labelOf: (value: string) => string = String): Choice[] {
  if (!Array.isArray(list)) fail(`the choices of ${place} must be a list, but are ${kindOf(list)}.`)
  return list.map((item: unknown) => {
    const choice = Array.isArray(item) ? { value: item[1], label: item[0] } : isPlain(item) ? item : { value: item }
    if (choice.value === undefined) fail(`a choice of ${place} has no value. Write it as { value, label }.`)
    return { ...choice, label: String(choice.label ?? labelOf(String(choice.value))) } as Choice
  })
}

/** Its own option comes first, then the description, then its enum. Nothing if it has no choices. */
export function choiceSourceOf(
  node: Node,
  given: Member,
  state: DescribedMember | undefined,
): ChoiceSource | undefined {
  const member = given.options.choices ? given : asDescribed(node, given)
  if (member.kind && typeof member.options.choices === 'function') return { search: member.options.choices }

  const enumValues = member.kind ? undefined : (member.type.item ?? member.type)['~values']
  const own = member.kind ? member.options.choices : declaredList(node, member)
  const list = own ?? (state?.choices ? undefined : enumValues)
  // Narrowing an enum in the client keeps the server's translations.
  const labelOf = (value: string): string =>
    state?.choices?.find((each) => String(each.value) === value)?.label ?? (enumValues ? humanise(value) : value)
  if (list) return { listed: readChoices(list, `${node.label}.${member.name}`, labelOf) }
  if (state?.search) return { search: state.search }
  return state?.choices ? { listed: state.choices } : undefined
}

function declaredList(node: Node, { options: { choices } }: Field): ChoiceList | undefined {
  return typeof choices === 'function' ? choices(node.model as OwnModel) : choices
}
