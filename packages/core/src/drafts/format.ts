import type { Id } from '../schema/options.js'
import type { Conflict } from '../sync/apply/conflicts.js'
import type { Doubt } from '../sync/outbox/outbox.js'

/** Format 2 added `attempts`, `conflicts` and `movedIn`. Any draft of format 1 is also one of format 2. */
export const FORMAT = 2

/** Unsaved work as plain JSON. Store it as it is: every later release opens it. */
export interface Draft {
  /** The version of the format. */
  nestform: number
  /** The `name` of the model's class. */
  name?: string
  record: unknown
  /** The saves whose outcome was not known. */
  attempts?: unknown
}

/** Fields go by their declared names, with values as the server would get them. */
export type DraftValues = Record<string, unknown>

export interface DraftRecord {
  id?: Id
  /** The class's `typeName`. */
  type?: string
  /** Whether it was sent to be created, and its id has not come. `base` then holds what was sent. */
  sent?: true
  /** The baseline. */
  base: DraftValues
  /** What differs from it: a value, input that could not be cast, or `{}` for an attribute that was unset. */
  edits?: Record<string, { value?: unknown; input?: unknown }>
  lists?: Record<string, DraftList>
  /** The names of the picked files that each field had to leave out. A reader may ignore them. */
  files?: Record<string, string[]>
  /** What a search called a linked record that was picked. A reader may ignore it. */
  title?: string
  /** Those that the person has yet to resolve. */
  conflicts?: { kind: Conflict['kind']; name: string | null; base: unknown }[]
}

export interface DraftList {
  /** Also the rows that only an attempt still has. */
  records: DraftRecord[]
  /** The baseline's rows, as indexes into `records`. */
  base: number[]
  /** The rows on screen, likewise. */
  rows: number[]
  /** The saved rows that have moved here, in their order. Each is stored in the list that the server has it in. */
  movedIn?: { id: Id; index: number; isSent?: true }[]
}

export interface DraftAttempt {
  state: Doubt | 'overdue'
  sent: DraftSentRow
  /** Its idempotency key. */
  key?: string
  /** How far below the draft's record the model lies that was saved. On the way there, `sent` has one row in each. */
  depth?: number
}

/** A `SentRow`, without the rows that it changed nothing in. Rows are indexes into the `records` of their list. */
export interface DraftSentRow {
  index?: number
  /** Its `_key`. */
  key?: string
  isNew?: true
  isRemoved?: true
  withheld?: string[]
  changes: DraftValues
  lists: Record<string, { rows: DraftSentRow[]; order: number[]; base: number[] }>
}
