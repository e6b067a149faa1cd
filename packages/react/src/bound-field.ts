import type { FieldBinding, Model } from 'nestform'
import type { Focusable } from './focusable.js'
import type { Control, InputEvent } from './read-control.js'

/** What the code that finds, reads and focuses a page's controls needs of a field. A `FieldWatch` is one. */
export interface BoundField {
  readonly model: Model
  readonly binding: FieldBinding
  readonly id: string
  /** What its `focusRef` was given. */
  readonly focusTarget: Focusable | null
  readonly hasErrors: boolean
  readonly showsErrors: boolean
  /** Its handlers keep their identity, so a control can be found by them. */
  readonly onChange: (eventOrValue: unknown) => void
  readonly onBlur: (event?: InputEvent) => void
  findControl(): Element | null
  /** Takes what a control holds as the person's edit. */
  take(control: Control): void
  /** Gives its radio buttons a name that no other record's have. */
  takeOwnName(): void
}
