import { defineClass } from './define.js'
import { observeName, parentOf, readMember, writeMember } from './members.js'
import type { Data, MemberInput } from './model-data.js'
import { type Json, listOf } from './schema/json.js'
import type { CompositeId, Id, ModelOptions } from './schema/options.js'
import { fail } from './schema/problems.js'
import type { Class } from './schema/relations.js'
import { memberOf, schemaOf } from './schema/schema.js'
import type { Attributes, Changes, InstanceOf, MemberValue, OpenShape, ShapeOf } from './shape.js'
import { type MergeOptions, merge } from './sync/app-data.js'
import { type Conflict, conflictsOf } from './sync/apply/conflicts.js'
import { destroy } from './sync/destroy.js'
import { type FindOptions, find } from './sync/find.js'
import type { RequestOptions } from './sync/http.js'
import { outboxOf, peekOutbox } from './sync/outbox/outbox.js'
import { isInDoubt, isSaving } from './sync/outbox/status.js'
import { beginSave, markSaved, setErrors } from './sync/own-transport.js'
import { reload } from './sync/reload.js'
import { type SaveOptions, save } from './sync/save.js'
import type { Submission, SubmitOptions } from './sync/submission.js'
import { assign } from './tree/assign.js'
import { saveCheckpoint, undo } from './tree/checkpoint.js'
import { isDirty } from './tree/conditions.js'
import { copy } from './tree/copy.js'
import { load } from './tree/load.js'
import { expectNoMoveAcross } from './tree/moves.js'
import { NODE, Node, Topic, takeAwaitingNode } from './tree/node.js'
import { currentValue, currentValues, differs, hasShifted } from './tree/positions.js'
import { reading } from './tree/reading.js'
import { Inexact, plainValue, Raw } from './tree/values.js'
import { afterBatch, batch } from './tree/write.js'
import { type Errors, errorsOf } from './validation/errors.js'
import { eachFeedback } from './validation/feedback.js'
import { isValid, validateMembers, validateTree } from './validation/validate.js'
import { toFormData } from './wire/form-data.js'
import { withRootKey } from './wire/members.js'
import { expectWhole, writePayload } from './wire/payload.js'
import { readShape } from './wire/read-shape.js'
import { givenRecord } from './wire/server-data.js'

/** The options of `toJSON` and `toFormData`. */
export interface JSONOptions extends SubmitOptions {
  /** Gives the server's write shape (`comments_attributes`, `_destroy`) in place of its read shape. */
  nested?: boolean
  /** Wraps the result in the class's `name`. */
  root?: boolean
  /** Adds the gem's description as `_form`, so that a model made from the result has it too. */
  describe?: boolean
}

type Name<Shape> = keyof Shape & string

/** Not API. A subclass cannot use `this` before super(), so one that needs it to make the data passes a function. */
interface DataMaker<Instance> {
  (model: Instance): object
  /** The object to make the model of, for a constructor that is a plain function and has its `this` already. */
  '~self'?: Instance | undefined
}

let lastCid = 0

/**
 * A record, with the records that it owns. It is observable, and knows what has changed since it was loaded.
 * @example
 * class Post extends Model.define(
 *   { title: field.string(), comments: hasMany(() => Comment) },
 *   { name: 'post', url: '/posts' },
 * ) {}
 * const post = new Post({ id: 1, title: 'Hello', comments: [] })
 */
// biome-ignore lint/suspicious/noExplicitAny: a plain `Model` must stand for a model of any shape.
export class Model<Shape = any> {
  /** For type inference only. */
  declare readonly '~shape': Shape
  /** @internal */
  declare [NODE]: Node

  /** Returns a class to extend, with a property for each field and relation of `shape`. */
  static define<Parent extends Class, Shape extends object>(
    this: Parent,
    shape: Shape,
    options: DefineOptions<Parent, Shape> & { dynamic: true },
  ): ModelClass<Parent, Shape, OpenShape>
  static define<Parent extends Class, Shape extends object>(
    this: Parent,
    shape: Shape,
    options?: DefineOptions<Parent, Shape>,
  ): ModelClass<Parent, Shape>
  static define(shape: object, options: object = {}): unknown {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the class that is being extended.
    return defineClass(this as never, shape, options as ModelOptions, Model.prototype)
  }

  /** Loads the record that has this id or slug. A singular resource needs neither. Rejects with a `SaveError`. */
  static async find<Row extends Model>(
    this: new () => Row,
    id?: Id | CompositeId,
    options: FindOptions = {},
  ): Promise<Row> {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the class to load.
    const node = new Node(schemaOf(this))
    await find(node, id, options)
    return node.model as Row
  }

  /** Takes a record from the server, or the first values of a new one. */
  constructor(data?: Data<Shape>) {
    const schema = schemaOf(new.target)
    const awaiting = takeAwaitingNode(schema)
    const node = awaiting ?? new Node(schema)
    const maker = typeof data === 'function' ? (data as DataMaker<this>) : undefined
    const model = maker?.['~self'] ?? this
    model[NODE] = node
    node.instance = model
    if (!awaiting) {
      const given = (maker ? maker(model) : data) ?? {}
      load(node, givenRecord(node, given), reading(node, 'data'))
      if (!node.isNew) outboxOf(node).past.noteData(given)
    }
    // biome-ignore lint/correctness/noConstructorReturn: it becomes `this` in the constructor of each subclass.
    return model
  }

  /** The id that the server gave it. */
  get id(): Id | undefined {
    this[NODE].observe(Topic.Status)
    return this[NODE].id
  }

  /** A key for rendering. It survives saving, and never reaches the server. */
  get cid(): string {
    this[NODE].cid ??= `c${++lastCid}`
    return this[NODE].cid
  }

  /** Whether the server has yet to give it an id. */
  get isNew(): boolean {
    this[NODE].observe(Topic.Status)
    return this[NODE].isNew
  }

  /** The model that this one is a row of. */
  get parentModel(): Model | undefined {
    return parentOf(this[NODE]) as Model | undefined
  }

  /** Reads a field or a relation, past any accessor of a subclass, or an attribute that is not declared. */
  get<Key extends Name<Shape>>(name: Key): MemberValue<Shape[Key]>
  get(name: string): unknown
  get(name: string): unknown {
    return readMember(this[NODE], name)
  }

  /**
   * Casts and assigns one value, or several in one step. If it throws, nothing has changed.
   * @example post.set({ title: 'Hello', comments_attributes: [{ id: 5, _destroy: true }] })
   */
  set<Key extends Name<Shape>>(name: Key, value: MemberInput<Shape[Key]>): void
  set(values: Data<Shape>): void
  set(nameOrValues: unknown, value?: unknown): void {
    const node = this[NODE]
    if (typeof nameOrValues === 'string') writeMember(node, nameOrValues, value)
    else batch(() => assign(node, nameOrValues, reading(node, 'input')))
  }

  /** What was assigned to a field, before it was cast. */
  beforeTypeCast(name: Name<Shape>): unknown {
    const stored = currentValue(this[NODE], observeName(this[NODE], name))
    return stored instanceof Raw && !(stored instanceof Inexact) ? stored.input : plainValue(stored)
  }

  /** Whether anything in the subtree differs from what the server last confirmed, or may after a lost response. */
  get isDirty(): boolean {
    return isDirty(this[NODE]) || hasShifted(this[NODE]) || isInDoubt(this[NODE])
  }

  /** The model's own fields that differ from the baseline: `{ title: [old, new] }`. */
  get changes(): Changes<Shape> {
    const node = this[NODE]
    node.observe(Topic.Tree)
    const values = currentValues(node)
    const names = Object.keys(values).filter((name) => differs(node, name) && !node.schema.members.get(name)?.kind)
    return Object.fromEntries(
      names.map((name) => [name, [plainValue(node.baseline[name]), plainValue(values[name])]]),
    ) as never
  }

  /** The `changes` that the last save sent. */
  get previousChanges(): Changes<Shape> {
    this[NODE].observe(Topic.Tree)
    return { ...this[NODE].previous } as never
  }

  /** Whether a field, or anything in a relation, differs from the baseline. */
  isChanged(name: Name<Shape>): boolean {
    const node = this[NODE]
    const member = memberOf(node.schema, name)
    if (member?.kind) node.observe(Topic.Tree)
    return differs(node, observeName(node, name)) || (!!member?.kind && node.list(member).isDirty)
  }

  /** Returns a field, or everything in a relation, to the baseline. */
  resetField(name: Name<Shape>): void {
    const node = this[NODE]
    const key = observeName(node, name)
    batch(() => undo(node, key))
  }

  /** Returns the subtree to the last `saveState()` since it was saved, or else to the baseline, and clears its errors. */
  undo(): void {
    batch(() => {
      undo(this[NODE])
      afterBatch(() => eachFeedback(this[NODE], (feedback) => feedback.clear()))
    })
  }

  /** Sets the checkpoint that this model's `undo()` returns to, until the next save. The parent's stays where it is. */
  saveState(): void {
    saveCheckpoint(this[NODE])
  }

  /** Runs `run` as one notification and one history step. If it throws, its edits are rolled back. */
  transaction<T>(run: () => T): T {
    return batch(() => {
      const result = run()
      return result instanceof Promise ? fail('a transaction cannot wait. Await first, then edit.') : result
    })
  }

  /**
   * The record in the server's read shape or, with `nested`, in its write shape.
   * @example post.toJSON({ nested: true }) // { id: 1, comments_attributes: [{ id: 5, _destroy: true }] }
   */
  toJSON(options?: JSONOptions): Json {
    const node = this[NODE]
    // JSON.stringify passes a key here, which has none of these.
    const { nested, root, changedOnly, describe } = options ?? {}
    const json = nested ? expectWhole(writePayload(node, { changedOnly })).root.json : readShape(node)
    if (describe && node.description) json._form = node.description
    return root ? withRootKey(node, json) : json
  }

  /** The write shape as form data, under the class's `name` unless `root` is false. */
  toFormData(options: Omit<JSONOptions, 'nested' | 'describe'> = {}): FormData {
    const node = this[NODE]
    const { root, server } = expectWhole(writePayload(node, { changedOnly: options.changedOnly, multipart: true }))
    const hasRoot = options.root ?? (server.rootKey && !!node.schema.options.name)
    return toFormData(hasRoot ? withRootKey(node, root.json) : root.json)
  }

  /** The errors that `validate()`, the server and failed casts have put on this model and below it. */
  get errors(): Errors<Model, Name<Shape> | (string & {})> {
    return errorsOf(this[NODE]) as Errors<Model>
  }

  /** Whether the subtree has no errors and passes its synchronous rules now. Reading it shows no error. */
  get isValid(): boolean {
    return isValid(this[NODE])
  }

  /**
   * Runs the rules of the subtree, or of some members, and shows their errors, which then follow each change.
   * @example await booking.validate(['name', 'guests']) // a relation includes its rows
   */
  async validate(names?: Name<Shape> | readonly Name<Shape>[]): Promise<boolean> {
    const node = this[NODE]
    if (names === undefined) return validateTree(node)
    return validateMembers(
      node,
      listOf<string>(names).map((name) => observeName(node, name)),
    )
  }

  /** Places a server's error body, when nothing was edited since it was sent. Otherwise use `beginSave`. */
  setErrors(body: unknown): void {
    setErrors(this[NODE], body)
  }

  /** Validates and sends. Resolves false if it is invalid or a part was not stored. A failure rejects with a `SaveError`. */
  save(options: SaveOptions<Model> = {}): Promise<boolean> {
    return save(this[NODE], options as SaveOptions)
  }

  /**
   * Begins a save for your own transport. It does not validate.
   * @example
   * const submission = post.beginSave()
   * api.update(submission.payload).then((json) => submission.succeed(json), () => submission.cancel())
   */
  beginSave(options: SubmitOptions = {}): Submission {
    return beginSave(this[NODE], options)
  }

  /** Records a successful save, when nothing was edited since it was sent. Otherwise use `beginSave`. */
  markSaved(json?: unknown): void {
    markSaved(this[NODE], json)
  }

  /** Whether a save of this model, or of one above it, is under way. */
  get isSaving(): boolean {
    return isSaving(this[NODE])
  }

  /** Takes in server data, unless it is old, and keeps every edit. Where both sides changed a value, see `conflicts`. */
  merge(json: unknown, options?: MergeOptions): void {
    merge(this[NODE], json, options)
  }

  /** What `merge` found changed on both sides, in the whole subtree. */
  get conflicts(): Conflict<Model>[] {
    return conflictsOf(this[NODE]) as Conflict<Model>[]
  }

  /** Fetches the record and merges it. Rejects with a `SaveError`. */
  reload(options: RequestOptions = {}): Promise<void> {
    return reload(this[NODE], options)
  }

  /** Deletes the record on the server now, and takes it out of its parent. Resolves false if the server objects. */
  destroy(options: RequestOptions = {}): Promise<boolean> {
    return destroy(this[NODE], options)
  }

  /** A deep copy with the same ids, edits and removed rows. */
  clone(): this {
    expectNoMoveAcross(this[NODE], 'cloned')
    const copies = new Map<Node, Node>()
    const made = copy(this[NODE], false, copies)
    // Saving the copy would create these rows again, just as saving the original would.
    for (const [row] of peekOutbox(this[NODE])?.debtsOf('id') ?? []) {
      const copied = copies.get(row)
      if (copied) outboxOf(made).owe(copied, 'id', 'unlisted')
    }
    return made.model as this
  }

  /** A deep copy as a new record: no ids and no removed rows. It points at the same shared records. */
  duplicate(): this {
    return copy(this[NODE], true).model as this
  }

  /** From now on, writes to the subtree and saves of it throw. */
  markReadonly(): void {
    this[NODE].readonly = true
    afterBatch(() => this[NODE].notify(Topic.Status))
  }

  /** Whether this model, or one above it, was marked read-only. */
  get isReadonly(): boolean {
    for (let node: Node | undefined = this[NODE]; node; node = node.parent) {
      node.observe(Topic.Status)
      if (node.readonly) return true
    }
    return false
  }
}

// The types of `define`. They are made of `Model`, and it of them, so they share its file.

/** A class with nothing declared takes any name, which its subclasses must not inherit. */
type Inherited<Parent> = keyof ShapeOf<Parent> extends never
  ? Omit<InstanceOf<Parent>, keyof Model>
  : InstanceOf<Parent>

type Whole<Parent, Shape> = keyof (ShapeOf<Parent> & Shape) extends never ? OpenShape : ShapeOf<Parent> & Shape

/** An instance of the class that `Parent.define(shape)` returns. */
export type Instance<Parent, Shape, Extra = unknown> = Model<Whole<Parent, Shape & Extra>> &
  Attributes<Shape> &
  Inherited<Parent>

/** What `Model.define` returns: a class to extend, with the statics of its parent. */
export type ModelClass<Parent, Shape, Extra = unknown> = Omit<Parent, 'prototype' | '~declared'> & {
  new (data?: Data<Whole<Parent, Shape & Extra>>): Instance<Parent, Shape, Extra>
  /** For type inference only. */
  readonly '~declared': ShapeOf<Parent> & Shape & Extra
}

/** The options of `Parent.define(shape, options)`. */
export type DefineOptions<Parent, Shape> = ModelOptions<Instance<Parent, Shape>, keyof Whole<Parent, Shape> & string>
