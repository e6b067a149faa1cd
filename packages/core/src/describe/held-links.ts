import type { DescribedMember } from '../schema/description.js'
import type { Choice } from '../schema/options.js'
import type { Member, Relation } from '../schema/schema.js'
import { keyAmong } from '../tree/foreign-keys.js'
import type { Node } from '../tree/node.js'
import { plainValue } from '../tree/values.js'
import { describedRecord } from './state.js'

/** By described record and link: the titles that searches and earlier descriptions have given. */
const titlesByLink = /* @__PURE__ */ new WeakMap<Node, Map<Member, Map<string, string>>>()

/** A link's choices, with the records that it holds and does not offer. Without `offered`, it is searched. */
export function choicesOfLink(
  node: Node,
  link: Relation,
  state: DescribedMember | undefined,
  offered: readonly Choice[] | undefined,
): readonly Choice[] {
  node.observe(link.name)
  if (link.pairedWith) node.observe(link.pairedWith)
  const list = node.list(link)
  // A select must be able to go back to the stored link. A search box shows only what is picked.
  const rows = offered ? [...list.baselineRows, ...list.rows] : list.rows
  const held: { id: unknown; row?: Node }[] = rows.map((row) => ({ id: row.id, row }))
  // Data may give the foreign key without the record.
  if (link.pairedWith || !(list.isKnown || list.changed)) held.push({ id: keyAmong(node.values, link) })

  const choices = [...(offered ?? [])]
  const keys = new Set(choices.map(keyOf))
  for (const { id, row } of held) {
    const choice = choiceFor(link, id, row)
    const names = namesOf(choice)
    if (id == null || names.some((name) => keys.has(name))) continue
    keys.add(keyOf(choice))
    choices.push({ ...choice, label: titleOf(node, link, state, names) ?? nameIn(row) ?? String(id) })
  }
  return choices.length === offered?.length ? offered : choices
}

/** A link holds only the id of the record that is picked, and must go on showing its title. */
export function rememberTitles(node: Node, link: Member, choices: readonly Choice[]): void {
  const titles = knownTitles(node, link)
  for (const choice of choices) titles.set(keyOf(choice), choice.label)
}

/** For a draft, since the next page's description names only the records that are stored. */
export function rememberedTitle(node: Node, link: Relation, row: Node): string | undefined {
  return titleOf(node, link, undefined, namesOf(choiceFor(link, row.id, row)))
}

export function choiceFor(link: Relation, id: unknown, row: Node | undefined): Omit<Choice, 'label'> {
  const type = link.targets.length > 1 ? row?.schema.typeNames[0] : undefined
  return { value: id as Choice['value'], ...(type && { type }) }
}

/** What names a linked record, as far as it is known here. */
export function titleOfLink(
  node: Node,
  link: Relation,
  state: DescribedMember | undefined,
  id: string,
  row: Node | undefined,
): string | undefined {
  return titleOf(node, link, state, namesOf({ value: id, type: row?.schema.typeNames[0] })) ?? nameIn(row)
}

function keyOf({ value, type }: Omit<Choice, 'label'>): string {
  return type ? `${type} ${value}` : String(value)
}

/** The subclasses of one table have types here, and the gem knows them by their ids alone. */
function namesOf(choice: Omit<Choice, 'label'>): string[] {
  return [keyOf(choice), String(choice.value)]
}

function titleOf(node: Node, link: Relation, state: DescribedMember | undefined, names: string[]): string | undefined {
  const known = knownTitles(node, link)
  for (const name of names) {
    const described = state?.titles?.[name]
    // An undo may bring the link back when a later description no longer has it.
    if (typeof described === 'string') known.set(name, described)
    if (known.has(name)) return known.get(name)
  }
  return undefined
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
