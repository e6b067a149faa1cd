import type { Description, Model } from 'nestform'
import { type FieldHandle, useField } from 'nestform/react'
import { type ComponentType, createContext, type ReactNode, useContext, useId, useState } from 'react'
import { type ControlAttributes, type ControlProps, type FieldProps, type Kit, useKit } from '../kit.js'
import { Options, Select, WithAllChoices, WithYesAndNo } from './choice-controls.js'
import { Combobox } from './combobox.js'
import { FileControl } from './file-control.js'
import { withPicking } from './picking.js'
import { JsonControl, ListControl } from './structured-controls.js'
import { Checkbox, TextArea, TextBox, typeAttributes } from './text-controls.js'

/** Whether the column's head stands for the label and the hint. */
export const InCell = /* @__PURE__ */ createContext(false)

type Control = ComponentType<ControlProps>

const CONTROLS: Record<string, Control | undefined> = {
  textarea: TextArea,
  checkbox: Checkbox,
  select: Select,
  radios: Options,
  checkboxes: Options,
  combobox: Combobox,
  file: FileControl,
  json: JsonControl,
  list: ListControl,
}

const GROUPS = ['radios', 'checkboxes', 'list']
const LISTING = ['select', 'radios', 'checkboxes']

interface FieldInputProps extends ControlAttributes {
  of: Model
  name: string
  description: Description
  hideLabel?: boolean
  className?: string
  children?(control: ControlProps): ReactNode
}

/** An `Input` for anything but rows. */
export function FieldInput(props: FieldInputProps): ReactNode {
  const isInCell = useContext(InCell)
  const { of, name, description: given, hideLabel = isInCell, className, children, ...attributes } = props
  const field = useField(of, name)
  const description = useShownAs(given, field, isInCell && hideLabel)
  const { kind, label, isRequired } = description
  const kit = useKit()
  const hintId = useId()

  const inputProps = Object.assign(attributesOf(description, field, hintId, hideLabel), attributes)
  const labelProps = { id: `${hintId}label`, ...field.labelProps }
  const labelId = hideLabel ? undefined : labelProps.id
  const control = withPicking({ of, name, description, field, inputProps, labelId })
  const fieldProps: FieldProps = {
    description,
    isGroup: GROUPS.includes(kind),
    hideLabel,
    labelProps,
    hintProps: { id: hintId },
    error: field.error && field.errors.join(', '),
    errorProps: field.errorProps,
    children: children ? <Drawn draw={children} {...control} /> : drawControl(controlFor(kind, kit), control),
  }
  return (
    <div
      ref={field.focusRef}
      className={className ? `nf-field ${className}` : 'nf-field'}
      data-kind={kind}
      data-label={isInCell ? label : undefined}
      data-required={isRequired || undefined}
    >
      {kit.Field ? <kit.Field {...fieldProps} /> : drawField(fieldProps)}
      {drawCount(description, field)}
    </div>
  )
}

function useShownAs(description: Description, { text }: FieldHandle, hasHead: boolean): Description {
  // An <input> would drop a text's line breaks at the first keystroke. It stays a textarea, so as not to lose the caret.
  const [hasLines, setHasLines] = useState(false)
  const isTextarea = description.kind === 'text' && (hasLines || /[\r\n]/.test(text as string))
  if (isTextarea && !hasLines) setHasLines(true)
  const shown = isTextarea ? { ...description, kind: 'textarea' } : description
  return hasHead && shown.hint ? { ...shown, hint: undefined } : shown
}

function attributesOf(
  description: Description,
  { inputProps, text }: FieldHandle,
  hintId: string,
  hideLabel: boolean,
): ControlProps['inputProps'] {
  const { kind, label, hint, isReadonly, isRequired } = description
  const props: ControlProps['inputProps'] = { ...inputProps }
  const isTyped = !CONTROLS[kind] && kind !== 'richText'
  if (isTyped) Object.assign(props, typeAttributes(description, String(text)))
  if (isRequired && kind !== 'checkbox') props.required = true
  // HTML lets only text be read-only.
  if (isReadonly)
    props[LISTING.includes(kind) || kind === 'checkbox' || kind === 'file' ? 'disabled' : 'readOnly'] = true
  if (hint) props['aria-describedby'] = [hintId, inputProps['aria-describedby']].join(' ').trim()
  if (hideLabel) Object.assign(props, { 'aria-label': label, 'aria-labelledby': undefined })
  return props
}

function controlFor(kind: string, kit: Kit): Control {
  const { controls = {} } = kit
  if (kind === 'richText' && !controls[kind]) return controlFor('textarea', kit)
  return controls[kind] ?? CONTROLS[kind] ?? controls.text ?? TextBox
}

function drawControl(Control: Control, props: ControlProps): ReactNode {
  const { kind, isSearched, choices } = props.description
  if (LISTING.includes(kind) && isSearched) return <WithAllChoices Control={Control} {...props} />
  if (LISTING.includes(kind) && !choices.length && 'checked' in props.inputProps)
    return <WithYesAndNo Control={Control} {...props} />
  return <Control {...props} />
}

/** A component of its own, so that `draw` may use hooks. */
function Drawn({ draw, ...control }: ControlProps & { draw(control: ControlProps): ReactNode }): ReactNode {
  return draw(control)
}

/** `maxlength` would cut a paste short without a word, so a limit is shown as it comes near. */
function drawCount({ limits: { maxLength } }: Description, { text }: FieldHandle): ReactNode {
  if (!maxLength || typeof text !== 'string' || text.length < maxLength * 0.8) return null
  const { length } = [...text]
  return (
    <p className="nf-count" data-over={length > maxLength || undefined}>
      {length} / {maxLength}
    </p>
  )
}

/** Not a component, which would be one more for React to mount in every input. */
function drawField(props: FieldProps): ReactNode {
  const { description, isGroup, hideLabel, error, children } = props
  const { label, hint, kind } = description
  const Label = isGroup ? 'legend' : 'label'
  const caption = !hideLabel && (
    <Label className="nf-label" {...(isGroup ? { id: props.labelProps.id } : props.labelProps)}>
      {label}
    </Label>
  )
  const parts = (
    <>
      {kind !== 'checkbox' && caption}
      {children}
      {kind === 'checkbox' && caption}
      {hint && (
        <p className="nf-hint" {...props.hintProps}>
          {hint}
        </p>
      )}
      {error && (
        <p className="nf-error" {...props.errorProps}>
          {error}
        </p>
      )}
    </>
  )
  return isGroup ? <fieldset aria-label={hideLabel ? label : undefined}>{parts}</fieldset> : parts
}
