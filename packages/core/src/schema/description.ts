import type { Choice, Limits, Message } from './options.js'

/** What the gem says of a form to one person: the key `_form` of its JSON. See docs/reference/gem-protocol.md. */
export interface FormDescription {
  locale: string | null
  timeZone: string | null
  /** What the root record is called. */
  label: string
  messages: Record<string, Message>
  /** The root's comes first. */
  forms: DescribedForm[]
  /** The page that answers its searches, if the record's own URL does not. */
  url?: string
}

/** The members that the person may see, by wire name. */
export type DescribedForm = Record<string, DescribedMember | undefined>

/** What may differ from row to row. */
export interface RowState {
  hidden?: boolean
  /** Read-only for this person or this row. */
  locked?: boolean
  choices?: readonly Choice[] | null
}

/** Its own state is that of a new row. */
export interface DescribedMember extends RowState {
  label: string
  hint?: string
  as?: string
  required?: boolean
  /** For everyone. */
  readonly?: boolean
  limits?: Limits
  /** What is otherwise for a stored row, by its id, or a new one, by its relation and its parent's id. A new root is `''`. */
  rows?: Record<string, RowState>
  /** The place in `forms` of a relation's rows, and of each of their subtypes. */
  form?: number
  types?: Record<string, number>
  /** What one row of a list is called, by its type, or under `''`. */
  rowLabels?: Record<string, string>
  /** Of the records that are linked already, by id, or by type and id. */
  titles?: Record<string, string>
  /** What to search a link by, if its choices are too many to be here. */
  search?: string
}
