export const PEERS = ['rhf-register', 'rhf-controller', 'tanstack', 'formik', 'formisch'] as const
export const CONTENDERS = ['floor', 'nestform', 'nestform-no-names', 'release', ...PEERS] as const

/** In the order in which they run. Each starts from what the one before left. */
export const OPERATIONS = [
  'mount',
  'first-keystroke',
  'keystroke',
  'append',
  'remove',
  'swap',
  'errors',
  'reset',
] as const

/** The element whose children the rows are. `form-div` is a `<div>` inside a `<form>`. */
export const CONTAINERS = ['div', 'form', 'form-div'] as const

export type Contender = (typeof CONTENDERS)[number]
export type Operation = (typeof OPERATIONS)[number]
export type Container = (typeof CONTAINERS)[number]

export const LABELS: Record<Contender | Operation | Container, string> = {
  floor: 'floor (MobX by hand)',
  nestform: 'nestform',
  'nestform-no-names': 'nestform, `names: false`',
  release: 'nestform 0.1',
  'rhf-register': 'react-hook-form `register`',
  'rhf-controller': 'react-hook-form `useController`',
  tanstack: 'TanStack Form',
  formik: 'Formik',
  formisch: 'Formisch',
  mount: 'mount',
  'first-keystroke': 'first keystroke',
  keystroke: 'later keystroke',
  append: 'append',
  remove: 'remove',
  swap: 'swap',
  errors: '100 errors',
  reset: 'reset',
  div: '`<div>`',
  form: '`<form>`',
  'form-div': '`<form><div>`',
}
