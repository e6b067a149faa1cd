import type { Choice, Description, InputKind, Model } from 'nestform'
import type { ErrorProps, FieldHandle, InputProps, LabelProps } from 'nestform/react'
import {
  type ButtonHTMLAttributes,
  type ComponentType,
  createContext,
  type InputHTMLAttributes,
  type ReactNode,
  useContext,
  useMemo,
} from 'react'

/** What an `Input` passes on to its control's element. */
export type ControlAttributes = Pick<
  InputHTMLAttributes<HTMLElement>,
  | 'accept'
  | 'aria-label'
  | 'autoComplete'
  | 'autoFocus'
  | 'disabled'
  | 'inputMode'
  | 'placeholder'
  | 'readOnly'
  | 'spellCheck'
  | 'type'
>

/** What the control of an `Input` is given. */
export interface ControlProps {
  of: Model
  name: string
  /** With the `Input`'s own label, hint and kind. Unless it is a combobox, it has all its choices. */
  description: Description
  field: FieldHandle
  /** Spread these on the element that takes the input. */
  inputProps: InputProps & ControlAttributes
  /** The id of the label, for a control that `<label for>` cannot name. Without one, `inputProps` has an `aria-label`. */
  labelId: string | undefined
  /** Those of the choices that the member holds. */
  picked: readonly Choice[]
  /** Makes these the member's value. With none, it has no value. */
  pick(choices: readonly Choice[]): void
}

/** What the wrapper of a field is given. Its `children` are the control. */
export interface FieldProps {
  description: Description
  /** Whether the control is several inputs, which a `<legend>` names. */
  isGroup: boolean
  /** Whether the label is left out, as in a table. The control then has it as its `aria-label`. */
  hideLabel: boolean
  labelProps: LabelProps
  hintProps: { id: string }
  error: string | undefined
  errorProps: ErrorProps
  children: ReactNode
}

/** What a button does. */
export type ActionName =
  | ('save' | 'stop' | 'undo' | 'redo' | 'discard' | 'retry' | 'reset' | 'resolve')
  | ('add' | 'remove' | 'restore' | 'duplicate' | 'move' | 'up' | 'down')

/** What a button is given. Spread all but `action` on its element. Its `children` are its text. */
export interface ButtonProps extends Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'color'> {
  action: ActionName
}

/** A design system's parts. What it leaves out stays ours. */
export interface Kit {
  /** By kind of input. `text` also serves numbers, dates and any kind that has no control, by its `type`. */
  controls?: { [Kind in InputKind]?: ComponentType<ControlProps> }
  Field?: ComponentType<FieldProps>
  Button?: ComponentType<ButtonProps>
}

const KitContext = /* @__PURE__ */ createContext<Kit>({})

export function useKit(): Kit {
  return useContext(KitContext)
}

/**
 * Swaps controls, the wrapper of a field and the buttons for a design system's. Make the kit outside any component.
 * @example <KitProvider kit={{ controls: { richText: Editor } }}>…</KitProvider>
 */
export function KitProvider({ kit, children }: { kit: Kit; children?: ReactNode }): ReactNode {
  const outer = useKit()
  const merged = useMemo(() => ({ ...outer, ...kit, controls: { ...outer.controls, ...kit.controls } }), [outer, kit])
  return <KitContext.Provider value={merged}>{children}</KitContext.Provider>
}
