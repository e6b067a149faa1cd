import type { DescribedMember } from '../schema/description.js'
import { isPlain, listOf } from '../schema/json.js'
import type { Choice, ChoiceList, OwnModel } from '../schema/options.js'
import { fail, kindOf } from '../schema/problems.js'
import type { Field, Member, Relation } from '../schema/schema.js'
import { convert, equals, serialize } from '../schema/value-type.js'
import { keyAmong } from '../tree/foreign-keys.js'
import type { Node } from '../tree/node.js'
import { plainValue } from '../tree/values.js'
import { asDescribed, humanise } from './labels.js'
import { describedRecord } from './state.js'

export const NO_CHOICES: readonly Choice[] = /* @__PURE__ */ Object.freeze([])

const readLists = /* @__PURE__ */ new WeakMap<object, readonly Choice[]>()

/** By described record and link: the titles that searches and earlier descriptions have given. */
const titlesByLink = /* @__PURE__ */ new WeakMap<Node, Map<Member, Map<string, string>>>()

/** Values, `[label, value]` pairs or choices, as choices. */
export function readChoices(
  list: ChoiceList,
  place: string,
  label: (value: string) => string = String,
): readonly Choice[] {
  if (!Array.isArray(list)) fail(`the choices of ${place} must be a list, but are ${kindOf(list)}.`)
  const read = (item: unknown): Choice => {
    const choice = Array.isArray(item) ? { value: item[1], label: item[0] } : isPlain(item) ? item : { value: item }
    if (choice.value === undefined) fail(`a choice of ${place} has no value. Write it as { value, label }.`)
    return { ...choice, label: String(choice.label ?? label(String(choice.value))) } as Choice
  }
  if (!readLists.has(list)) readLists.set(list, list.map(read))
  return readLists.get(list) as readonly Choice[]
}

/** What a member offers, or nothing if it has no choices. One that is searched offers none until it is. */
export function offeredChoices(
  node: Node,
  member: Member,
  state: DescribedMember | undefined,
): readonly Choice[] | undefined {
  const place = `${node.label}.${member.name}`
  const declaring = member.options.choices ? member : asDescribed(node, member)
  const given = declaring.options.choices
  if (typeof given !== 'function' && given) return withKnownLabels(given, place, state)
  if (given)
    return declaring.kind
      ? NO_CHOICES
      : withKnownLabels(given(node.model as OwnModel & string, { page: 1 }) as ChoiceList, place, state)
  const values = member.kind ? undefined : (member.type.item ?? member.type)['~values']
  return state?.choices ?? (values && readChoices(values, place, humanise))
}

/** Narrowing an enum in the client keeps the server's translations. */
function withKnownLabels(list: ChoiceList, place: string, state: DescribedMember | undefined): readonly Choice[] {
  const known = state?.choices
  if (!known || !Array.isArray(list)) return readChoices(list, place)
  return readChoices([...list], place, (value) => known.find((each) => String(each.value) === value)?.label ?? value)
}

export function isSearched(node: Node, member: Member, state: DescribedMember | undefined): boolean {
  const link = asDescribed(node, member)
  const given = member.options.choices ?? link.options.choices
  return !!link.kind && (given ? typeof given === 'function' && given === link.options.choices : !!state?.search)
}

/** Adds what the member holds and does not offer, such as a link that has left its scope, so that a select can show it. */
export function withHeld(
  node: Node,
  member: Member,
  state: DescribedMember | undefined,
  offered: readonly Choice[],
): readonly Choice[] {
  const link = asDescribed(node, member)
  const others = link.kind ? unofferedLinks(node, link, state, offered) : unofferedValues(node, link, offered)
  return others.length ? [...offered, ...others] : offered
}

function unofferedValues(node: Node, { name, type }: Field, offered: readonly Choice[]): Choice[] {
  node.observe(name)
  const item = type.item ?? type
  const isChoiceOf = (value: unknown, choice: Choice): boolean => {
    try {
      return choice.value === value || equals(item, convert(item, choice.value, true), value)
    } catch {
      return false
    }
  }
  const held = [node.baseline[name], node.values[name]].flatMap((stored) => listOf(plainValue(stored)))
  return [...new Set(held)]
    .filter((value) => value !== '' && value !== null && !offered.some((choice) => choice.value === value))
    .filter((value) => !offered.some((choice) => isChoiceOf(value, choice)))
    .map((value) => serialize(item, value) as Choice['value'])
    .map((value) => ({ value, label: String(value) }))
}

function unofferedLinks(
  node: Node,
  link: Relation,
  state: DescribedMember | undefined,
  offered: readonly Choice[],
): Choice[] {
  node.observe(link.name)
  if (link.pairedWith) node.observe(link.pairedWith)
  const list = node.list(link)
  const isPolymorphic = link.targets.length > 1
  // A select must be able to go back to the stored link. A search box shows only what is picked.
  const rows = isSearched(node, link, state) ? list.rows : [...list.baselineRows, ...list.rows]
  const held: { id: unknown; row?: Node }[] = rows.map((row) => ({ id: row.id, row }))
  // Data may give the foreign key without the record.
  if (link.pairedWith || !(list.isKnown || list.changed)) held.push({ id: keyAmong(node.values, link) })

  const others = new Map<string, Choice>()
  for (const { id, row } of held) {
    const type = isPolymorphic ? row?.schema.typeNames[0] : undefined
    const choice = { value: id as Choice['value'], label: '', ...(type && { type }) }
    const key = keyOf(choice)
    if (id == null || others.has(key) || offered.some((each) => keyOf(each) === key)) continue
    const known = knownTitles(node, link)
    const title = state?.titles?.[key] ?? known.get(key)
    // An undo may bring the link back when a later description no longer has it.
    if (title !== undefined) known.set(key, title)
    others.set(key, { ...choice, label: title ?? nameIn(row) ?? String(id) })
  }
  return [...others.values()]
}

function keyOf({ value, type }: Choice): string {
  return type ? `${type} ${value}` : String(value)
}

function nameIn(row: Node | undefined): string | undefined {
  const names = ['name', 'title', 'label'].map((name) => plainValue(row?.values[name]))
  return names.find((name): name is string => typeof name === 'string')
}

function knownTitles(node: Node, link: Member): Map<string, string> {
  const record = describedRecord(node)
  const byLink = titlesByLink.get(record) ?? new Map<Member, Map<string, string>>()
  if (!byLink.has(link)) byLink.set(link, new Map())
  titlesByLink.set(record, byLink)
  return byLink.get(link) as Map<string, string>
}

/** A link holds only the id of the record that is picked, and must go on showing its title. */
export function rememberTitles(node: Node, link: Member, choices: readonly Choice[]): void {
  const titles = knownTitles(node, link)
  for (const choice of choices) titles.set(keyOf(choice), choice.label)
}
