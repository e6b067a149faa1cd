import { useWatch } from 'nestform/react'
import { type ReactNode, useCallback, useState } from 'react'
import type { ControlProps } from '../kit.js'
import { numbered } from '../words.js'
import { useIsHydrating } from './use-is-hydrating.js'

/** JSON as text, indented until the person types. */
export function JsonControl({
  of,
  name,
  field: { value },
  inputProps: { multiple, ...props },
}: ControlProps): ReactNode {
  const isHydrating = useIsHydrating()
  const [typed, setTyped] = useState<string>()
  const given = useWatch(useCallback(() => of.beforeTypeCast(name), [of, name]))
  // A save gives the same value back without its spaces, while the person may still be typing.
  const isCurrent = typed !== undefined && compact(typed) === JSON.stringify(value)
  const unread = typeof given === 'string' ? given : ''
  return (
    <textarea
      className="nf-control"
      rows={5}
      spellCheck={false}
      readOnly={isHydrating}
      {...props}
      value={value === null ? unread : isCurrent ? typed : JSON.stringify(value, null, 2)}
      onChange={(event) => {
        setTyped(event.target.value)
        props.onChange(event)
      }}
    />
  )
}

function compact(json: string): string | undefined {
  try {
    return JSON.stringify(JSON.parse(json))
  } catch {
    return undefined
  }
}

/** An input for each item of an array, and one more for the next. An item that is emptied is dropped. */
export function ListControl({ of, description, field, inputProps }: ControlProps): ReactNode {
  const isHydrating = useIsHydrating()
  const { id, name, multiple, required, ref, 'aria-labelledby': labelledBy, ...props } = inputProps
  const items = [field.text].flat()
  // An emptied input keeps its place, as `null`, until the list is left. Closing the gap would put the next item under the caret.
  const [typed, setTyped] = useState<(string | null)[]>()
  const isCurrent = typed && JSON.stringify(filled(typed)) === JSON.stringify(items)
  const shown = isCurrent ? typed : items

  function edit(index: number, text: string): void {
    const edited = Object.assign([...shown], { [index]: text || null })
    setTyped(edited)
    field.setValue(filled(edited))
  }

  return (props.readOnly ? shown : [...shown, '']).map((text, index) => (
    <input
      // biome-ignore lint/suspicious/noArrayIndexKey: items have no identity, and the last input becomes the next item's.
      key={index}
      className="nf-control"
      readOnly={isHydrating}
      {...props}
      aria-label={numbered(of, description.label, index)}
      value={text ?? ''}
      onChange={({ target }) => edit(index, target.value)}
      onBlur={({ relatedTarget, currentTarget }) => {
        if (!currentTarget.parentElement?.contains(relatedTarget)) setTyped(undefined)
        props.onBlur()
      }}
    />
  ))
}

function filled(items: readonly (string | null)[]): string[] {
  return items.filter((item) => item !== null)
}
