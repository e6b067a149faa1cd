import { runInAction } from 'mobx'
import { observeName } from './members.js'
import type { Model } from './model.js'
import { checkAccessors } from './schema/check-options.js'
import { listOf } from './schema/json.js'
import { fail } from './schema/problems.js'
import type { Field, Member, Relation } from './schema/schema.js'
import { isIsoDate } from './schema/typed-text.js'
import { type FieldKind, format } from './schema/value-type.js'
import { typing } from './tree/assign.js'
import { takeValue } from './tree/baseline.js'
import { localeOf, store, timeZoneOf } from './tree/casting.js'
import { isRequired, isShown } from './tree/conditions.js'
import { keyAmong } from './tree/foreign-keys.js'
import { type Node, nodeOf, Topic } from './tree/node.js'
import { currentValue, differs } from './tree/positions.js'
import { isSame, plainValue, Raw, UNTICKED } from './tree/values.js'
import { batch } from './tree/write.js'
import { errorsOn, observeFeedback } from './validation/errors.js'
import { feedbackOf, peekFeedback } from './validation/feedback.js'
import { checkField } from './validation/validate.js'
import { inputNameOf, memberWithInputName } from './wire/input-names.js'
import { isFileField } from './wire/members.js'

/** What an input shows at one moment. */
export interface FieldState<Value = unknown> {
  value: Value
  /** The text that was typed, or else the value formatted. For a list it is a list, and for a link it is the id. */
  text: string | string[]
  /** Input that could not be cast is listed only once the field is being validated, so that `-` can be typed. */
  errors: readonly string[]
  isDirty: boolean
  isTouched: boolean
  /** Whether it must be filled in now. */
  isRequired?: boolean
}

const NO_ERRORS: readonly string[] = []

/**
 * Connects one field or relation to an input. `useField` is built on it, and another framework's adapter can be.
 * @example
 * const title = new FieldBinding(post, 'title')
 * autorun(() => { input.value = String(title.read().text) })
 * input.oninput = () => title.set(input.value)
 */
export class FieldBinding<Value = unknown> {
  /** Which inputs suit it. */
  readonly kind: FieldKind | 'relation'
  /** Whether it holds a list. */
  readonly multiple: boolean
  /** Whether the files that are picked join those that are there. */
  readonly accumulates: boolean
  private readonly node: Node
  private readonly member: Member

  constructor(
    private readonly model: Model,
    name: string,
  ) {
    const node = nodeOf(model)
    if (process.env.NODE_ENV !== 'production') checkAccessors(node.schema, model)
    const key = observeName(node, name)
    const member = node.schema.members.get(key) ?? node.field(key)
    this.node = node
    this.member = member
    this.kind = member.kind ? 'relation' : isFileField(member) ? 'file' : (member.type.kind ?? 'text')
    this.multiple = member.kind ? member.many : member.type.kind === 'array'
    this.accumulates = !member.kind && !!member.type['~accumulates']
  }

  /** The binding whose `inputName` this is, in the record or in one of its rows. */
  static named(model: Model, inputName: string): FieldBinding | undefined {
    const found = memberWithInputName(nodeOf(model), inputName)
    return found && new FieldBinding(found.node.model as Model, found.member.name)
  }

  /** The locale that it is typed and shown in: the field's own, or else its model's. */
  get locale(): string | undefined {
    return this.member.kind ? undefined : localeOf(this.node, this.member)
  }

  /** The name that it is declared under. */
  get name(): string {
    return this.member.name
  }

  /** Whether it must be filled in now. It is observable. */
  get required(): boolean {
    return isRequired(this.node, this.member) && isShown(this.node, this.member)
  }

  /** The name that Rails would give its input. A row's number stays with the row. */
  get inputName(): string {
    return inputNameOf(this.node, this.member)
  }

  /** The `text` of what the server last confirmed. */
  get savedText(): string | string[] {
    const { node, member } = this
    if (!member.kind) return formatted(node, member, plainValue(node.baseline[member.name]))
    const ids = node.list(member).baselineRows.map((row) => String(row.id ?? ''))
    return member.many ? ids : (ids[0] ?? '')
  }

  /** Reads the field's state. Inside a MobX reaction, the reaction then follows it. */
  read(): FieldState<Value> {
    const { node, member, model } = this
    const { name } = member
    const feedback = peekFeedback(node)
    // Through the property, so that a subclass's accessor has its say.
    const value = (node.schema.members.has(name) ? Reflect.get(model, name) : model.get(name)) ?? null
    observeFeedback(node, name)
    const shown =
      feedback && errorsOn(node, name).filter((error) => feedback.isChecked(name) || feedback.errors.includes(error))
    return {
      value,
      text: member.kind ? this.ids(member) : this.textOf(value),
      errors: shown?.length ? shown.map((error) => error.message) : NO_ERRORS,
      isDirty: member.kind ? model.isChanged(name) : differs(node, name),
      isTouched: !!feedback?.touches?.has(name),
      isRequired: this.required,
    }
  }

  /** Whether it shows the errors of this field: its own, or those of the foreign key or relation that it shares. */
  shows(field: string): boolean {
    return field === this.member.name || field === this.member.pairedWith
  }

  /** Assigns what an input gave. */
  set(input: unknown): void {
    typing.add(this.member)
    try {
      assign(this.model, this.member.name, input)
    } finally {
      typing.clear()
    }
  }

  /**
   * Assigns what a component gave. It is like `set`, except for what is a value already: any string in a JSON field,
   * and an ISO date. A date picker gives the year 0203 on the way to 2030, and would empty itself if that were refused.
   */
  setValue(value: unknown): void {
    const type = this.member.kind ? undefined : this.member.type
    const { kind = '' } = type?.item ?? type ?? {}
    const isValue = kind === 'json' || (kind.startsWith('date') && isIsoDate(String(value)))
    if (isValue) assign(this.model, this.member.name, value)
    else this.set(value)
  }

  /** Says that the field is on screen as a checkbox. In a new record, unticked is then false, and is no edit. */
  showAsCheckbox(): void {
    const { node, member } = this
    const isUnset = node.values[member.name] == null && node.baseline[member.name] == null
    if (isUnset && node.isNew && !node.owner?.hasSaved(node))
      batch(() => takeValue(node, member.name, UNTICKED), 'server')
  }

  /** Records that the person has left the input. It ends a run of typing in the history. */
  touch(): void {
    const { node, member } = this
    const feedback = feedbackOf(node)
    feedback.touches ??= new Map()
    feedback.touches.set(member.name, (feedback.touches.get(member.name) ?? 0) + 1)
    runInAction(() => {
      node.notify(node.feedbackSubject(member.name))
      node.bubble(Topic.Touches)
    })
  }

  /** Shows the field's errors, which then follow each change. */
  validate(): void {
    if (!peekFeedback(this.node)?.isChecked(this.member.name)) checkField(this.node, this.member.name)
  }

  private ids(relation: Relation): string | string[] {
    const { node } = this
    const list = node.list(relation)
    // A stand-in does not follow a declared key.
    const ids = (relation.pairedWith ? list.shownRows : list.rows).map((row) => {
      row.observe(Topic.Status)
      return String(row.id ?? '')
    })
    if (relation.many) return ids
    // Data may give the foreign key without the record.
    return ids[0] ?? (list.isKnown ? '' : String(keyAmong(node.values, relation) ?? ''))
  }

  private textOf(value: unknown): string | string[] {
    const field = this.node.field(this.member.name)
    const { type } = field
    const [locale, timeZone] = [this.locale, timeZoneOf(this.node, field)]
    const stored = currentValue(this.node, this.member.name)
    let input = stored instanceof Raw ? stored.input : undefined
    // Text from a program, or from before a change of language, may mean something else here.
    const mayDiffer =
      (locale || timeZone || (type.item ?? type).kind === 'json') && input && plainValue(stored) !== null
    if (mayDiffer && !isSame(type, stored, store(field, input, 'typed', this.node))) input = undefined
    if (this.multiple) return Array.isArray(input) ? input.map(String) : formatted(this.node, field, value)
    if (typeof input === 'string' && this.kind !== 'boolean' && this.kind !== 'enum') return input
    return Number.isFinite(input) ? String(input) : formatted(this.node, field, value)
  }
}

function assign(model: Model, name: string, input: unknown): void {
  const node = nodeOf(model)
  const baseline = node.baseline[name]
  // An undeclared attribute takes '' as it comes, but erasing what was typed into an empty input is no change.
  if (!node.schema.members.has(name)) model.set(name, input === '' && baseline == null ? baseline : input)
  else if (!Reflect.set(model, name, input)) fail(`${node.label}.${name} has a getter and no setter.`)
}

function formatted(node: Node, field: Field, value: unknown): string | string[] {
  const { type } = field
  const [locale, timeZone] = [localeOf(node, field), timeZoneOf(node, field)]
  if (type.kind !== 'array') return format(type, value, locale, timeZone)
  return listOf(value).map((item) => format(type.item ?? type, item, locale, timeZone))
}
