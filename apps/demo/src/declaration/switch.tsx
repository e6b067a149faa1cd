import { useId } from 'react'

interface SwitchProps<Value extends string> {
  label: string
  /** The label of each value. */
  options: Record<Value, string>
  value: Value
  onChange(value: NoInfer<Value>): void
}

export function Switch<Value extends string>({ label, options, value, onChange }: SwitchProps<Value>) {
  const name = useId()
  return (
    <fieldset className="declaration-switch">
      <legend>{label}</legend>
      <div>
        {(Object.keys(options) as Value[]).map((option) => (
          <label key={option}>
            <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
            {options[option]}
          </label>
        ))}
      </div>
    </fieldset>
  )
}
