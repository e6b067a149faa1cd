// form/: a whole form, and the parts that it supplies unless its children have them

export { Conflicts } from './form/conflicts.js'
export { useForm } from './form/context.js'
export { DraftNotice } from './form/draft-notice.js'
export { ErrorSummary, type ErrorSummaryProps } from './form/error-summary.js'
export { Form, type FormProps } from './form/form.js'
export { Submit, type SubmitProps } from './form/submit.js'

// input/ and repeater/: a record's members

export { Input, type InputProps, Inputs, type InputsProps, Repeater, type RepeaterProps } from './members.js'

// A design system's controls, in place of ours

export { choiceKey } from './input/picking.js'
export {
  type ActionName,
  type ButtonProps,
  type ControlProps,
  type FieldProps,
  type Kit,
  KitProvider,
} from './kit.js'
