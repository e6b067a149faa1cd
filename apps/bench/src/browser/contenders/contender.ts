import type { ReactNode, Ref } from 'react'
import type { RowLike } from '../../expect.js'
import type { PostData, Values } from '../../post-data.js'
import type { Container } from '../names.js'

/** A server's complaint about the `body` of one row. */
export interface RowError {
  /** The row's place on the screen. */
  index: number
  /** Its place in a Rails payload: loaded rows in their first order, removed ones too, and then new rows. */
  payloadIndex: number
  message: string
}

/** What the benchmark asks of a mounted form, apart from typing into it. */
export interface Driver {
  append(values: Values): void
  removeFirst(): void
  swap(a: number, b: number): void
  showErrors(errors: readonly RowError[]): void
  reset(): void
  /** The rows in the store. */
  rows(): readonly RowLike[]
  /** The error that the store holds for a row's `body`. */
  errorAt(index: number): string | undefined
  /** Only for a form that claims to record history and to validate each keystroke. */
  canUndo?(): boolean
}

export interface FormProps {
  data: PostData
  container: Container
  driver: Ref<Driver>
}

export type Form = (props: FormProps) => ReactNode

export const BLANK = "can't be blank"

export const required = (value: string): string | undefined => (value ? undefined : BLANK)
