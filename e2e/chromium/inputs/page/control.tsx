import type { FieldName, Model } from 'nestform'
import { useField } from 'nestform/react'
import type { ReactNode } from 'react'

interface ControlProps<Row extends Model> {
  of: Row
  name: FieldName<Row>
  label?: string
  as?: 'input' | 'textarea' | 'select'
  type?: string
  options?: readonly string[]
}

/** A native control with nothing on it but `inputProps`. Its label is the field's name. */
export function Control<Row extends Model>(props: ControlProps<Row>): ReactNode {
  const { of, name, label = name, as: Tag = 'input', type, options } = props
  const { inputProps, labelProps, errorProps, error } = useField(of, name)
  return (
    <p>
      {/* biome-ignore lint/a11y/noLabelWithoutControl: labelProps ties it to the input. */}
      <label {...labelProps}>{label}</label>
      <Tag type={type} {...inputProps}>
        {options?.map((option) => (
          <option key={option}>{option}</option>
        ))}
      </Tag>
      <span {...errorProps}>{error}</span>
    </p>
  )
}
