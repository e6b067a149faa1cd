import type { FieldName } from '../field-types.js'
import type { Model } from '../model.js'
import { fail } from '../schema/problems.js'
import type { Relation } from '../schema/schema.js'
import { nodeOf, Topic } from '../tree/node.js'
import { humanise, labelOf, rowLabelOf } from './labels.js'
import { describedRecord, memberNamed } from './state.js'

/** A class that a relation's rows may have. */
export interface RowType {
  /** What one such row is called. */
  label: string
  typeName: string | undefined
  Class: new () => Model
}

/** What `describeRows` returns. */
export interface RowsDescription {
  types: readonly RowType[]
  /** Whether the rows' order is saved. */
  isOrdered: boolean
  /** Whether the rows are shared records, which are pointed at and never destroyed. */
  isLink: boolean
  canRemoveSaved: boolean
  /** Equal for the lists of one tree between which a saved row may move. */
  moveKey: string | undefined
}

/**
 * Describes what a person can do with the rows of a relation. It is observable.
 * @example const { types, isOrdered } = describeRows(survey, 'questions')
 */
export function describeRows<Row extends Model>(model: Row, name: FieldName<Row>): RowsDescription {
  const node = nodeOf(model)
  const relation = memberNamed(node, name)
  if (!relation.kind) fail(`${node.label}.${name} is a field, and has no rows.`)
  describedRecord(node).observe(Topic.Description)
  const { targets, options, many, links, moveKey } = relation
  const labels = targets.map((schema) =>
    many ? rowLabelOf(schema, node.list(relation)) : (schema.options.label ?? labelOf(node, relation)),
  )
  return {
    types: targets.map(({ typeNames: [typeName], modelClass }, index) => {
      const label = labels[index] as string
      // Two buttons that both say "Add block" would be no choice.
      const isShared = labels.indexOf(label) !== labels.lastIndexOf(label)
      return {
        label: isShared && typeName ? humanise(typeName) : label,
        typeName,
        Class: modelClass as new () => Model,
      }
    }),
    isOrdered: many && !!(options.position || options.inline),
    isLink: links,
    canRemoveSaved: options.allowDestroy !== false || links || !!options.inline,
    moveKey,
  }
}

/**
 * A new row that is in no list, and has the labels and permissions of one in this list: for the heads of a table.
 * @example descriptionOf(sampleRow(donation, 'lineItems'), 'quantity').label
 */
export function sampleRow<Row extends Model>(model: Row, name: FieldName<Row>, Class?: new () => Model): Model {
  const node = nodeOf(model)
  const row = new (Class ?? (describeRows(model, name).types[0] as RowType).Class)()
  nodeOf(row).copiedFrom = node.list(memberNamed(node, name) as Relation)
  return row
}
