// The form and its parts

export { Field, type FieldHandle, type FieldProps, useField } from './field.js'
export type { Focusable } from './focusable.js'
export type { FormProps } from './form-props.js'
export type { SubmitError } from './form-watch.js'
export type { ErrorProps, InputProps, LabelProps } from './input-props.js'
export { Rows, type RowsProps, useRows } from './rows.js'
export { type NestedForm, type NestedFormOptions, useNestedForm } from './use-nested-form.js'
export { useWatch } from './use-watch.js'

// Optional: absent from a bundle that does not import them

export type { AutosaveOptions, DraftOptions, DraftStorage } from 'nestform'
export { type AutosaveState, useAutosave } from './use-autosave.js'
export { type ChoicesOptions, type ChoicesState, useChoices } from './use-choices.js'
export { useDescription } from './use-description.js'
export { type DraftState, useDraft } from './use-draft.js'
export { type HistoryHandle, useHistory } from './use-history.js'
export { useLeaveGuard } from './use-leave-guard.js'
export { type ServerValidationState, useServerValidation } from './use-server-validation.js'
