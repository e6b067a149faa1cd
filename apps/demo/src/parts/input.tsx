import type { FieldName, Model } from 'nestform'
import { useField } from 'nestform/react'
import type { InputHTMLAttributes, ReactNode } from 'react'

interface InputProps<Row extends Model> extends InputHTMLAttributes<HTMLElement> {
  of: Row
  name: FieldName<Row>
  label: string
  hideLabel?: boolean
  as?: 'input' | 'textarea'
}

/** A label, an input and its error. A keystroke renders this and nothing around it. */
export function Input<Row extends Model>(props: InputProps<Row>): ReactNode {
  const { of, name, label, hideLabel, as: Control = 'input', ...attributes } = props
  const { inputProps, labelProps, errorProps, error } = useField(of, name)
  const ownLabel = hideLabel && { 'aria-label': label, 'aria-labelledby': undefined }
  return (
    <div className="field">
      {/* biome-ignore lint/a11y/noLabelWithoutControl: labelProps ties it to the input. */}
      {!hideLabel && <label {...labelProps}>{label}</label>}
      <Control {...attributes} {...inputProps} {...ownLabel} />
      <p {...errorProps} className="error">
        {error}
      </p>
    </div>
  )
}
