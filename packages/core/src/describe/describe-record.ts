import type { FieldName } from '../field-types.js'
import type { Model } from '../model.js'
import { leadsBack, type Member } from '../schema/schema.js'
import { type Node, nodeOf, Topic } from '../tree/node.js'
import { describedForm, listAround, settingOf } from '../tree/surroundings.js'
import { labelOf, recordLabelOf, rowLabelOf } from './labels.js'
import { describedRecord } from './state.js'

/** What `describeRecord` returns. */
export interface RecordDescription<Name extends string = string> {
  /** What one such record is called: "Line item". */
  label: string
  /** The language that it is shown in, if its class or the gem names one. */
  locale: string | undefined
  /** The members that take an input, in the order of the gem's form or else of the class. Some may be hidden. */
  names: readonly Name[]
}

/**
 * Describes a record as a whole, for a component that draws all of it. It is observable.
 * @example describeRecord(line).names // ['item', 'quantity']
 */
export function describeRecord<Row extends Model>(model: Row): RecordDescription<FieldName<Row>> {
  const node = nodeOf(model)
  describedRecord(node).observe(Topic.Description)
  return { label: nameOf(node), locale: settingOf(node, 'locale'), names: namesOf(node) as FieldName<Row>[] }
}

function nameOf(node: Node): string {
  const list = listAround(node)
  if (!list) return recordLabelOf(node)
  return list.relation.many ? rowLabelOf(node.schema, list) : labelOf(list.node, list.relation)
}

function namesOf(node: Node): string[] {
  const described = Object.keys(describedForm(node) ?? {})
  // What only the client has goes last.
  const placeOf = ({ wire }: Member): number => (described.includes(wire) ? described.indexOf(wire) : described.length)
  return [...node.schema.members.values()]
    .filter((member) => takesInput(node, member))
    .sort((a, b) => placeOf(a) - placeOf(b))
    .map(({ name }) => name)
}

/** A foreign key is part of its link's input, or else of the list that its row is in. */
function takesInput(node: Node, member: Member): boolean {
  const via = listAround(node)?.relation
  if (member.kind) return !leadsBack(member, via)
  const parentKey = via?.options.foreignKey
  return member !== node.schema.lock && !member.pairedWith && member.wire !== parentKey
}
