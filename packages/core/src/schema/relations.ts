import type { ChoiceList, ChoiceSearch, Condition, ErrorIndex, InputOptions, Readable, Rule } from './options.js'

/** A class, whatever its constructor takes. */
export type Class<Instance = object> = abstract new (...args: never[]) => Instance

/** The class of a relation's rows, or the classes of a polymorphic one. */
export type Target = Class | readonly Class[]

export type RowOf<T> =
  T extends Class<infer Row> ? Row : T extends readonly Class<infer _>[] ? InstanceType<T[number]> : never

/** The options that every relation takes. */
export interface RelationOptions<Row = Readable> extends InputOptions {
  /** While this is false, the rows are not validated and their edits are not sent. They are still there afterwards. */
  when?: Condition
  /** Whether a saved row may be removed. True by default. */
  allowDestroy?: boolean
  /** The flag on a removed row: `'_destroy'` by default. */
  destroyKey?: string
  /** The members of a row that are sent, besides its id and flag. On a `belongsTo`, `[]` sends only the foreign key. */
  only?: readonly string[]
  /** New rows that are neither validated nor sent. */
  rejectIf?: 'allBlank' | { test(row: Row): boolean }['test']
  /** Sent whole under its own key, with no flag: a struct in a JSON column, or a set of translations. */
  inline?: boolean
  /** The relation that leads back from the row. It then reads as the parent, and is never sent. */
  inverse?: string
  /** Overrides the server's `changedOnly` for these rows, and those below them. */
  changedOnly?: boolean
  /** The server's name for the relation, where that is not the snake_case of ours. */
  wireName?: string
}

/** The options of `hasMany`. */
export interface HasManyOptions<Row = Readable, Rows = unknown> extends RelationOptions<Row> {
  /** The fewest rows that are valid. */
  min?: number
  /** The most rows that are valid. */
  max?: number
  /** `false` skips the rows' validation. A function is a rule for the list. */
  validate?: boolean | Rule<readonly Row[]>
  /** The row's field that is kept equal to its place on screen. */
  position?: string
  /** The first position: 1 by default. */
  positionFrom?: number
  /** The rows' column that points at this parent: `'section_id'`. It lets a saved row move to another in the tree. */
  foreignKey?: string
  /** A natural key. Adding a row equal to a removed one brings that one back. */
  uniqueBy?: string | readonly string[]
  /** Links existing records by sending their ids under this key: `'tag_ids'`. Unlinking never destroys. */
  ids?: string
  /** With `ids`: sends them with their record while untouched, even under `changedOnly`. */
  alwaysSend?: boolean
  /** With `ids`: the records that its input offers, or a function that searches them. */
  choices?: ChoiceList | ChoiceSearch
  /** A subclass of `Collection` with methods of your own. */
  collection?: Class<Rows>
  /** Overrides the server's `errorIndex` for this list. */
  errorIndex?: ErrorIndex
}

/** The options of `hasOne`. */
export interface HasOneOptions<Row = Readable> extends RelationOptions<Row> {
  /** Refuses `null`. A function says when it does. */
  required?: boolean | Condition
  /** `false` skips the row's validation. A function is a rule for the row. */
  validate?: boolean | Rule<Row>
  /** Starts with a blank row where there is none. Unless it is `required`, it is sent only once it is edited. */
  autobuild?: boolean
  /** Values without an id update the row that is there, as under Rails' `update_only`. */
  updateOnly?: boolean
}

/** The options of `belongsTo`. */
export interface BelongsToOptions<Row = Readable> extends HasOneOptions<Row> {
  /** `'author_id'` for `author` by default. */
  foreignKey?: string
  /** Sends the foreign key with its record while untouched, even under `changedOnly`. */
  alwaysSend?: boolean
  /** The records that its input offers, or a function that searches them. */
  choices?: ChoiceList | ChoiceSearch
}

export type AnyRelationOptions = Omit<HasManyOptions<never> & BelongsToOptions<never>, 'validate'> & {
  validate?: boolean | Rule<never>
}

export type RelationKind = 'hasMany' | 'hasOne' | 'belongsTo'

export interface RelationDeclaration {
  readonly kind: RelationKind
  readonly target: () => Target
  readonly options: AnyRelationOptions
}

/** What `hasMany` returns. */
export interface HasMany<Row, Rows = unknown> extends RelationDeclaration {
  /** For type inference only. */
  readonly '~many'?: { row: Row; collection: Rows }
}

/** What `hasOne` and `belongsTo` return. */
export interface HasOne<Row> extends RelationDeclaration {
  /** For type inference only. */
  readonly '~one'?: { row: Row }
}

/**
 * A list of rows that this model owns. Write a relation that closes a cycle as a getter.
 * @example comments: hasMany(() => Comment, { position: 'position' })
 * @example get replies() { return hasMany(() => Comment) }
 */
export function hasMany<const T extends Target, Rows = unknown>(
  target: () => T,
  options: HasManyOptions<RowOf<T>, Rows> = {},
): HasMany<RowOf<T>, Rows> {
  return { kind: 'hasMany', target, options }
}

/**
 * One record that this model owns, or `null`. Clearing it destroys that record.
 * @example cover: hasOne(() => Cover)
 */
export function hasOne<const T extends Target>(
  target: () => T,
  options: HasOneOptions<RowOf<T>> = {},
): HasOne<RowOf<T>> {
  return { kind: 'hasOne', target, options }
}

/**
 * One record that others may share, or `null`. Clearing it sends a null foreign key and destroys nothing.
 * @example author: belongsTo(() => Person)
 */
export function belongsTo<const T extends Target>(
  target: () => T,
  options: BelongsToOptions<RowOf<T>> = {},
): HasOne<RowOf<T>> {
  return { kind: 'belongsTo', target, options }
}
