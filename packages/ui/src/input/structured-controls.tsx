import { useWatch } from 'nestform/react'
import { type ReactNode, useCallback, useState } from 'react'
import type { ControlProps } from '../kit.js'
import { numbered } from '../words.js'
import { useIsHydrating } from './use-is-hydrating.js'

/** JSON as text. Text that is no JSON is an error on the field. */
export function JsonControl({ of, name, field, inputProps: { multiple, ...props } }: ControlProps): ReactNode {
  const isHydrating = useIsHydrating()
  const [typed, setTyped] = useState<string>()
  const { value } = field
  // An undo or a merge has the last word over what was typed.
  const isBroken = useWatch(useCallback(() => Number.isNaN(of.beforeTypeCast(name)), [of, name]))
  const parsed = typed === undefined ? undefined : parse(typed)
  const isCurrent = Number.isNaN(parsed) ? isBroken : JSON.stringify(parsed) === JSON.stringify(value)
  return (
    <textarea
      className="nf-control"
      rows={5}
      spellCheck={false}
      readOnly={isHydrating}
      {...props}
      value={isCurrent ? typed : value === null ? '' : JSON.stringify(value, null, 2)}
      onChange={({ target }) => {
        setTyped(target.value)
        field.setValue(parse(target.value))
      }}
      onBlur={() => props.onBlur()}
    />
  )
}

/** NaN fails every cast, so broken text blocks the save and does not blank the value. */
function parse(text: string): unknown {
  try {
    return text.trim() ? JSON.parse(text) : null
  } catch {
    return Number.NaN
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
