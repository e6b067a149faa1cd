import type { Description } from 'nestform'
import type { ReactNode } from 'react'
import type { ControlAttributes, ControlProps } from '../kit.js'

/** The text that each of the browser's pickers can show. */
const PICKERS: Record<string, RegExp | undefined> = {
  date: /^(\d{4,}-\d\d-\d\d)?$/,
  time: /^(\d\d:\d\d[:.\d]*)?$/,
  datetime: /^(\d{4,}-\d\d-\d\dT\d\d:\d\d[:.\d]*)?$/,
}

export function typeAttributes({ kind, limits }: Description, text: string): ControlAttributes {
  // A number input cannot show "12,5", and a phone's decimal keys may have no minus.
  if (kind === 'number') return { type: 'text', inputMode: (limits.min ?? -1) >= 0 ? 'decimal' : undefined }
  // A picker would be blank for a pasted "next week", and the person could not see what is wrong.
  if (PICKERS[kind]?.test(text) === false) return { type: 'text' }
  return { type: kind === 'datetime' ? 'datetime-local' : kind }
}

export function TextBox({ inputProps }: ControlProps): ReactNode {
  return <input className="nf-control" {...inputProps} />
}

export function TextArea({ inputProps }: ControlProps): ReactNode {
  return <textarea className="nf-control" rows={3} {...inputProps} />
}

export function Checkbox({ inputProps }: ControlProps): ReactNode {
  return <input className="nf-check" type="checkbox" {...inputProps} />
}
