import type { Json } from './json.js'

/** A record's id. `7` and `"7"` are the same id. */
export type Id = string | number

/** The id of a record with a composite key, as Rails gives it. `model.id` then holds one, whatever its type says. */
export type CompositeId = readonly Id[]

/** What a rule returns: a message, several, or nothing when the value is fine. */
export type RuleResult = string | readonly string[] | false | null | undefined

/** What is known of any model. */
export interface Readable {
  get(name: string): unknown
}

/** The model that a member is declared in. It has no type yet, so annotate the parameter with its class to check it. */
export interface OwnModel extends Readable {
  // biome-ignore lint/suspicious/noExplicitAny: only this index signature fits every class.
  readonly [name: string]: any
}

// These two are taken from methods, whose parameters are bivariant, so that `model` can be annotated.
/** Checks a value and returns its messages, at once or in a promise. */
export type Rule<Value> = { check(value: Value, model: OwnModel): RuleResult | PromiseLike<RuleResult> }['check']

/**
 * Says whether a member counts, or is required. A member that names its own class is written as a getter.
 * @example get options() { return hasMany(() => Option, { when: (question: Question) => question.kind === 'choice' }) }
 */
export type Condition = { holds(model: OwnModel): unknown }['holds']

/** What a record rule returns: messages for the record itself, or messages by field. */
export type RecordRuleResult<Name extends string = string> = RuleResult | { [Key in Name | 'base']?: RuleResult }

/**
 * Replacements for built-in messages, by code. Codes in a server's `errors.details` are looked up here too.
 * @example { blank: 'muss ausgefüllt werden', too_few: (count) => `braucht mindestens ${count}` }
 */
export type Messages = Record<string, string | ((count: number) => string)>

/**
 * A message. `%{count}` in it is filled in, and it may have a text for each plural form, as in Rails' locale files.
 * @example { one: 'braucht einen Eintrag', other: 'braucht %{count} Einträge' }
 */
export type Message = Messages[string] | ({ [Form in Intl.LDMLPluralRule]?: string } & { other: string })

/** One value that a person can pick. For a link, `value` is the record's id. */
export interface Choice {
  value: string | number | boolean
  label: string
  /** The record's `typeName`, for a polymorphic link. */
  type?: string
}

/** Choices, plain values, or Rails' `[label, value]` pairs. */
export type ChoiceList = readonly (Choice | Choice['value'] | readonly [label: string, value: Choice['value']])[]

/** Finds the records that fit what a person has typed. The query may be empty, and pages count from 1. */
export type ChoiceSearch = (query: string, options: { page: number }) => FoundList | PromiseLike<FoundList>

type FoundList = ChoiceList | { choices: ChoiceList; hasMore?: boolean }

/** What the server's rules allow. For a list, `min` and `max` count its items. */
export interface Limits {
  minLength?: number
  maxLength?: number
  min?: number
  max?: number
}

/** The kind of a member's input. Its `as` may name any other, such as `'email'`. */
export type InputKind =
  | ('text' | 'textarea' | 'richText' | 'password' | 'number' | 'checkbox' | 'date' | 'time' | 'datetime')
  | ('select' | 'checkboxes' | 'combobox' | 'file' | 'json' | 'list' | 'hidden' | 'group' | 'rows')
  | (string & {})

/** What `descriptionOf` gives for a member. Each goes before what the gem says. */
export interface InputOptions {
  /** By default the name, humanised: "Published on". */
  label?: string
  hint?: string
  /** The kind of input, where the type does not say: `'textarea'`. */
  as?: InputKind
}

/** The part of [Standard Schema](https://standardschema.dev) that nestform calls. */
export interface StandardSchema {
  readonly '~standard': { validate(value: unknown): SchemaResult | Promise<SchemaResult> }
}

export interface SchemaResult {
  readonly issues?:
    | readonly {
        readonly message: string
        readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
      }[]
    | undefined
}

/** The second argument of `Model.define`. A subclass inherits each option but `typeName`. */
export interface ModelOptions<Instance = Readable, Name extends string = string> {
  /** The root key of a request and of input names: `'post'`. */
  name?: string
  /** The URL of the collection: `'/posts'`. The id of a saved record is added to it. */
  url?: string | { of(model: Instance): string }['of']
  /** The whole URL of a saved record, such as one with a slug, or `/profile`. It sees the values last saved. */
  recordUrl?(model: Instance): string
  /** `rails()` by default. The root's server governs the tree. */
  server?: Server
  /** `'id'` by default, and `'_id'` under `mongoid()`. A list is a composite key, and `false` a form object with no id. */
  idAttribute?: string | readonly string[] | false
  /** Whether undeclared attributes are writable and sent. By default, only when the class declares no field. */
  dynamic?: boolean
  /** A rule for the record as a whole. */
  validate?(model: Instance): RecordRuleResult<Name> | PromiseLike<RecordRuleResult<Name>>
  /** A Zod, Valibot or other Standard Schema, given the values under their declared names, rows included. */
  schema?: StandardSchema
  /** What names this class in a polymorphic relation. Of several, the first is written. */
  typeName?: string | readonly string[]
  /** With the gem: a save of this model or its rows is a 409 if it would overwrite someone else's change. */
  detectConflicts?: boolean
  /** Replacements for built-in messages, for this model and its rows. */
  messages?: Record<string, Message>
  /** How this model and its rows read and show numbers and dates, unless a field or the gem says: `'de'`. */
  locale?: string
  /** The IANA zone in which they show and read times, unless a field or the gem says. By default, the browser's. */
  timeZone?: string
  /** What one such record is called in a message, as in "Line item 2". */
  label?: string
}

/** What the `i` of an error key such as `comments[i].body` counts. */
export type ErrorIndex = 'payload' | 'changed' | 'association'

/** The options that `rails()`, `mongoid()` and `prettyApi()` share. */
export interface ServerOptions {
  /** Put before each class's `url`. */
  baseUrl?: string
  /** Used in place of the global `fetch`. */
  fetch?(url: string, init: RequestInit): Promise<Response>
  /** Added to each request. A function is asked anew each time. */
  headers?: HeadersInit | (() => HeadersInit)
  credentials?: RequestCredentials
  /** `'snake'` (the default) writes `publishedOn` as `published_on`. `'declared'` writes it as it is. */
  wireNames?: 'snake' | 'declared'
  /** `'payload'` by default. Rails 7.1 and earlier need `'changed'`. */
  errorIndex?: ErrorIndex
  /** Leaves out the rows and fields that are untouched. Ids, `lock_version` and `alwaysSend` members still go. */
  changedOnly?: boolean
  /** The statuses whose body holds validation errors: `[422]` by default. */
  invalidStatuses?: readonly number[]
  /** `'follow'` lets `fetch` repeat a PATCH or DELETE at the address that it is redirected to. */
  redirect?: 'manual' | 'follow'
  /** `'accept'` takes the server's answer as it is, where an edit that it lacks would get the error `not_saved`. */
  unapplied?: 'report' | 'accept'
}

/**
 * A server's dialect. It is a plain object, so a new one can start from another.
 * @example const laravel: Server = { ...rails(), nestedSuffix: '', rootKey: false }
 */
export interface Server extends ServerOptions {
  /** The key of a record's id, unless its class names one. */
  idAttribute: string
  /** The key that names a row's class. */
  typeKey: string
  /** Added to a relation's name in a payload: `'_attributes'`. */
  nestedSuffix: string
  /** The key of a nested row's id: this server's `idAttribute`, or its class's. `'server'` with Rails' `nestedSuffix`. */
  rowKey?: 'server' | 'class'
  /** Whether a request's body is wrapped in the class's `name`. */
  rootKey: boolean
  /** Removed rows are flagged in their place, flagged after the kept ones, or left out of a complete list. */
  removedRows: 'inPlace' | 'last' | 'omitted'
  /** What a has-one sent without an id does to the saved one. */
  newHasOne: 'replaces' | 'updates'
  /** Reads a successful response's body, for a server that wraps its records in more than a root key. */
  unwrap?(body: Json): unknown
  /** Not API. What `nestformRails()` adds. */
  '~protocol'?: Protocol
}

/** What a server can tell, so that nothing has to be inferred. Each `object` is of a type from a higher layer. */
export interface Protocol {
  /** Names the new rows of a `SentRow` in its JSON. */
  writeKeys(sent: object): void
  /** Adds to the JSON of its saved rows the values that they started from, where their classes ask for it. */
  writeStartingValues(sent: object, isMultipart: boolean): void
  /** Ends an `OpenSubmission` that has a key, as far as the response proves its outcome. */
  takeAnswer(submission: object, response: Response, options: { signal?: AbortSignal | undefined }): Promise<void>
  /** Before a removed row's `Node` is merged. The result, called after, reports whether someone has changed it. */
  watchRemoval(row: object): (() => void) | undefined
  /** What a response says of each new row of a `SentRow`, as `RowReports`. */
  readRowReports(sent: object, body: unknown): object
  /** Turns errors that name their rows into ones that count them. */
  indexErrors(sent: object, body: unknown): unknown
  idempotencyKey(): string
  /** Asks, in a `Turn`, what became of an `Attempt` that has a key, and applies the answer. */
  settleByKey(attempt: object, turn: object, options: { signal?: AbortSignal | undefined }): Promise<void>
}
