import { isFileType, uploadOf } from '../schema/files.js'
import { isBlank, isPlain, isThenable, type Json, listOf } from '../schema/json.js'
import type { Readable, Rule, RuleResult, SchemaResult, StandardSchema } from '../schema/options.js'
import { type Field, linkOf, memberOf, type Relation, type Schema } from '../schema/schema.js'
import { isInvisible } from '../schema/typed-text.js'
import { hasConditions, isHidden, isRequired } from '../tree/conditions.js'
import { type List, type Node, Topic } from '../tree/node.js'
import { currentValue, currentValues } from '../tree/positions.js'
import { isRejected } from '../tree/rejection.js'
import { filesIn, showsPurgedFile } from '../tree/stored-files.js'
import { plainValue, Raw, UNTICKED } from '../tree/values.js'
import { blankMessage, messageFor } from './messages.js'

/** The name under which a record's own errors are kept. `base` itself stays free for a column. */
export const BASE = ''

/** A message, and the field, relation or record that it belongs on. */
export interface Finding {
  node: Node
  name: string
  message: string
}

export type Findings = readonly Finding[]

/** One rule of a class, in the one form that the rest of validation deals with. */
export interface Check {
  /** The member that it is about, or `BASE` when it may report on any. */
  name: string
  run(node: Node): Findings | Promise<Findings>
  /** Set once it is known, so that it is not asked more often than it must be. */
  isAsync?: boolean
  /** Whether it calls the app's code, which may read anything. */
  isOpen?: boolean
}

const NONE: Findings = []
const compiled = new WeakMap<Schema, Check[]>()

export function checksOf(schema: Schema): Check[] {
  let checks = compiled.get(schema)
  if (!checks) {
    checks = [
      ...schema.fields.flatMap(fieldChecks),
      ...schema.relations.flatMap(relationChecks),
      ...recordChecks(schema),
    ]
    compiled.set(schema, checks)
  }
  return checks
}

/** Runs a check, unless its member is hidden. A record's rule may report on any, so its findings are sifted too. */
export function runCheck(check: Check, node: Node): Findings | Promise<Findings> {
  if (!hasConditions(node)) return check.run(node)
  if (isHidden(node, check.name)) return NONE
  return then(check.run(node), (found) => found.filter((each) => !isHidden(each.node, each.name)))
}

/** Whether the node's rules count: removed and rejected rows are never validated. */
export function isValidated(node: Node, root?: Node): boolean {
  const { owner } = node
  if (!owner || node === root) return true
  return node.kept && owner.relation.options.validate !== false && !isRejected(node) && isValidated(owner.node, root)
}

/** A partial response must not block a save over what it left out. */
function isUnloaded(node: Node, name: string): boolean {
  return !node.isNew && name !== BASE && node.values[name] === undefined
}

function then<T>(result: T | PromiseLike<T>, read: (value: T) => Findings): Findings | Promise<Findings> {
  return isThenable(result) ? Promise.resolve(result).then(read) : read(result as T)
}

function findings(node: Node, name: string, result: RuleResult): Findings {
  return result
    ? listOf(result).flatMap((message) => (typeof message === 'string' ? { node, name, message } : []))
    : NONE
}

function isAsyncFunction(rule: unknown): boolean {
  return Object.prototype.toString.call(rule) === '[object AsyncFunction]'
}

/** A check that hands a member's value to the app's rule, when there is a value. */
function ruleCheck(name: string, rule: Rule<never>, read: (node: Node) => unknown): Check {
  return {
    name,
    isAsync: isAsyncFunction(rule),
    isOpen: true,
    run(node) {
      const value = read(node)
      if (value == null || value === '') return NONE
      return then(rule(value as never, node.model as Readable), (result) => findings(node, name, result))
    },
  }
}

/** Rails replaces attachments with what it is sent, so each file on screen must be one that we can name, and it can find. */
function fileCheck({ name, type, options }: Field): Check {
  const problem = (node: Node): RuleResult => {
    node.observe(name)
    node.observe(Topic.Status)
    const isChanged = node.isChanged(name)
    const isSent = !options.readonly && !options.virtual && !node.owner?.relation.options.inline
    if (!isChanged && !node.isNew) return undefined
    const isUnnamed = filesIn(node.values[name]).some((file) => uploadOf(file) === undefined)
    // Stock Rails answers 404 to the signed id of a purged file. The gem looks for it, and gives the error itself.
    if (isSent && (isUnnamed || !node.server?.['~protocol']) && showsPurgedFile(node, name))
      return messageFor(node, 'deleted_file', 'has a file that was deleted, and must be chosen again')
    const base = node.baseline[name]
    const isUnread = type['~accumulates'] && (base === undefined || (base instanceof Raw && base.problem))
    const isLost = node.isNew ? isSent && isChanged && isUnnamed : isUnread || isUnnamed
    return isLost ? messageFor(node, 'unkept_file', 'cannot be changed without losing a stored file') : undefined
  }
  return { name, run: (node) => findings(node, name, problem(node)) }
}

function fieldChecks(field: Field): Check[] {
  const { name, type, options } = field
  const read = (node: Node): unknown => {
    node.observe(name)
    return currentValue(node, name)
  }
  const checks = listOf(options.validate).map((rule) => ruleCheck(name, rule, (node) => plainValue(read(node))))
  if (isFileType(type)) checks.push(fileCheck(field))
  if (!options.required) return checks
  const run = (node: Node): Findings => {
    const stored = read(node)
    const value = plainValue(stored)
    const isEmpty =
      !(stored instanceof Raw && stored.problem) && (typeof value === 'string' ? isInvisible(value) : isBlank(value))
    const isMissing = stored === UNTICKED ? node.isNew : isEmpty && !isUnloaded(node, name)
    return isMissing && isRequired(node, field) ? findings(node, name, blankMessage(node)) : NONE
  }
  return [{ name, run, isOpen: options.required !== true }, ...checks]
}

/** The rows that a rule is about. With a `limit`, it may stop once it has that many. */
function countedRows(list: List, limit = Infinity): readonly Node[] {
  // Whether a row is rejected depends on all that is in it.
  const { name, options } = list.relation
  list.node.observe(options.rejectIf ? Topic.Tree : name)
  if (!options.rejectIf && !options.autobuild) return list.shownRows
  const rows: Node[] = []
  for (const row of list.shownRows) {
    if (rows.length >= limit) break
    if (row.owner !== list || !isRejected(row)) rows.push(row)
  }
  return rows
}

function relationChecks(relation: Relation): Check[] {
  const { name, many, pairedWith, options } = relation
  const { min = 0, max = Infinity, required, validate } = options
  const checks: Check[] = []
  const rows = (count: number): string => `${count} ${count === 1 ? 'item' : 'items'}`
  const size = (node: Node): RuleResult => {
    const list = node.list(relation)
    const count = countedRows(list, list.rows.length > max ? max + 1 : Math.max(min, 1)).length
    if (count > max) return messageFor(node, 'too_many', `can have at most ${rows(max)}`, max)
    if (isUnloaded(node, name) || list.isInverse) return undefined
    if (count < min) return messageFor(node, 'too_few', `needs at least ${rows(min)}`, min)
    if (pairedWith) node.observe(pairedWith)
    const isMissing = !count && !(pairedWith && plainValue(node.values[pairedWith]) !== null)
    return isMissing && isRequired(node, relation) && blankMessage(node)
  }
  const isOpen = typeof required === 'function'
  if (min || required || max < Infinity) checks.push({ name, isOpen, run: (node) => findings(node, name, size(node)) })
  if (typeof validate === 'function') {
    const read = (node: Node): unknown => {
      const models = countedRows(node.list(relation)).map((row) => row.model)
      if (!models.length && isUnloaded(node, name)) return undefined
      return many ? models : models[0]
    }
    checks.push(ruleCheck(name, validate, read))
  }
  return checks
}

function recordChecks({ options: { validate, schema } }: Schema): Check[] {
  const checks: Check[] = []
  if (validate) {
    const run: Check['run'] = (node) =>
      then(validate(node.model as Readable), (result) =>
        isPlain(result)
          ? Object.entries(result).flatMap(([key, each]) => findings(node, nameOf(node, key), each as RuleResult))
          : findings(node, BASE, result as RuleResult),
      )
    checks.push({ name: BASE, run, isAsync: isAsyncFunction(validate), isOpen: true })
  }
  if (schema) checks.push({ name: BASE, run: (node) => runSchema(node, schema) })
  return checks
}

/** The member that a key means, or `BASE`. */
export function nameOf({ schema }: Node, key: string): string {
  const member = memberOf(schema, key) ?? linkOf(schema, key)
  if (member) return member === schema.lock ? BASE : member.name
  return schema.dynamic && key !== 'base' ? key : BASE
}

function runSchema(root: Node, schema: StandardSchema): Findings | Promise<Findings> {
  // Issues are placed through the rows that the schema was shown, however they have moved by the time it answers.
  const shown = new Map<List, readonly Node[]>()
  const dataOf = (node: Node, isPointer: boolean): Json => {
    node.observe(Topic.Tree)
    const data: Json = node.isNew ? {} : { id: node.id }
    for (const { name } of node.schema.fields) data[name] = null
    const values = currentValues(node)
    for (const name in values) if (values[name] !== undefined) data[name] = plainValue(values[name])
    for (const list of node.lists) {
      delete data[list.relation.name]
      if (isPointer || list.isInverse) continue
      shown.set(list, countedRows(list))
      const rows = (shown.get(list) as Node[]).map((row) => dataOf(row, row.owner !== list))
      data[list.relation.name] = list.relation.many ? rows : (rows[0] ?? null)
    }
    return data
  }
  const place = ({ message, path = [] }: NonNullable<SchemaResult['issues']>[number]): Findings => {
    const steps = path.map((step) => (typeof step === 'object' ? step.key : step))
    let node = root
    for (;;) {
      const name = steps.length ? nameOf(node, String(steps.shift())) : BASE
      const member = node.schema.members.get(name)
      const list = member?.kind && node.list(member)
      const row = list && steps.length ? shown.get(list)?.[list.relation.many ? Number(steps.shift()) : 0] : undefined
      if (!row || row.owner !== list) {
        const stored = node.values[name]
        const isMoot = isUnloaded(node, name) || (stored instanceof Raw && stored.problem) || !isValidated(node, root)
        return isMoot ? NONE : [{ node, name, message }]
      }
      node = row
    }
  }
  return then(schema['~standard'].validate(dataOf(root, false)), ({ issues = [] }) => issues.flatMap(place))
}
