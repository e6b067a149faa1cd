import type { DraftOptions, HistoryOptions, Model } from 'nestform'
import type { NestedForm } from 'nestform/react'
import { createContext, useContext } from 'react'
import { fail } from '../problems.js'
import type { Say } from '../words.js'
import type { GivenForm, SaveState } from './use-save-state.js'

export interface FormContextValue {
  form: GivenForm<Model>
  saveState: SaveState
  draft: DraftOptions | undefined
  history: HistoryOptions | undefined
  say: Say
}

export const FormContext = /* @__PURE__ */ createContext<FormContextValue | undefined>(undefined)

export function useFormContext(): FormContextValue {
  const context = useContext(FormContext)
  if (!context) fail('this belongs inside a <Form>. For a form of your own, write <Form of={form}>.')
  return context
}

/**
 * What `useNestedForm` would return, for a component inside a `Form`.
 * @example const { validate, startNew } = useForm<Survey>()
 */
export function useForm<Row extends Model = Model>(): NestedForm<Row> {
  return useFormContext().form as unknown as NestedForm<Row>
}
