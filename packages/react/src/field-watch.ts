import { createAtom, runInAction, untracked } from 'mobx'
import { type ErrorEntry, FieldBinding, type FieldState, type Model } from 'nestform'
import { type FormSettings, settingsOf } from './form-settings.js'
import { steadyAttributes } from './large-forms.js'
import { type Control, type InputEvent, readControl } from './read-control.js'
import { sameContent } from './same-content.js'
import { Typing } from './typing.js'
import { Watch } from './watch.js'

const mountedFields = new WeakMap<Model, FieldWatch[]>()
const mountedErrors = /* @__PURE__ */ createAtom('nestform mounted errors')

/** Whether a mounted field shows this error. It is observable. */
export function isShownByField({ model, field }: ErrorEntry<Model>): boolean {
  mountedErrors.reportObserved()
  return !!field && !!mountedFields.get(model)?.some((each) => each.showsErrors && each.binding.shows(field))
}

/** One mounted field: its state for React, and its handlers, which keep their identity. */
export class FieldWatch extends Watch<FieldState> {
  readonly binding: FieldBinding
  /** A relation is often bound only to read its row, and then its errors belong in the summary. */
  showsErrors: boolean
  /** Whether `inputProps` has turned out to be spread on radio buttons. */
  hasRadios = false
  /** The input, while it holds text that the browser will not give out. */
  private unreadable: Control | undefined
  /** What was last typed, until the input is left. */
  private typing: Typing | undefined

  constructor(
    private readonly model: Model,
    private readonly name: string,
    private readonly id: string,
  ) {
    super()
    this.binding = untracked(() => new FieldBinding(model, name))
    this.showsErrors = this.binding.kind !== 'relation'
  }

  get settings(): FormSettings {
    return untracked(() => settingsOf(this.model))
  }

  readonly setValue = (value: unknown): void => {
    runInAction(() => {
      this.binding.set(value)
      if (this.settings.validateOn === 'change') this.binding.validate()
    })
  }

  readonly onChange = (event: InputEvent): void => this.take(event)

  take(event: InputEvent, option?: unknown): void {
    const control = event?.target as Control | undefined
    if (!control) throw new Error(`nestform: the onChange of ${this.name} takes an event. Give values to setValue.`)
    steadyAttributes(control as HTMLInputElement)
    // Closing the file picker empties the input, and must not delete the file that is saved.
    if (control.type === 'file' && !control.files?.length && !this.binding.accumulates) this.model.resetField(this.name)
    else this.setValue(readControl(control, this.binding, option))
    const wasHeld = this.typing?.isHeld
    this.typing = new Typing(
      control,
      untracked(() => this.binding.read()),
    )
    if (wasHeld) this.refresh()
    this.unreadable = control.validity?.badInput ? control : undefined
  }

  /** Renders again, with the props of a group. */
  noteRadios(): void {
    if (this.hasRadios) return
    this.hasRadios = true
    this.start({ ...this.snapshot() })
    this.notify?.()
  }

  readonly onBlur = (event?: InputEvent): void => {
    const { model, name, binding } = this
    const validity = (event?.target as Control | undefined)?.validity
    const wasHeld = this.typing?.isHeld
    this.typing = undefined
    if (wasHeld) this.refresh()
    if (model.isReadonly) return
    runInAction(() => {
      // A half-typed date or number has the value '', so no change was reported as it came or went.
      if (validity && validity.badInput !== Number.isNaN(model.beforeTypeCast(name))) this.onChange(event as InputEvent)
      binding.touch()
      if (this.settings.validateOn !== 'submit') binding.validate()
    })
  }

  protected override refresh(isFirst?: boolean): void {
    super.refresh(isFirst)
    // To React a half-typed date is '' before and after an undo, so it would leave the text on screen.
    if (!this.unreadable || Number.isNaN(this.model.beforeTypeCast(this.name))) return
    if (this.unreadable.validity?.badInput) this.unreadable.value = ''
    this.unreadable = undefined
  }

  protected read(): FieldState {
    const state = this.binding.read()
    return this.typing?.keepText(state, this.model, this.name) ?? state
  }

  protected isSame(a: FieldState, b: FieldState, isFirst: boolean): boolean {
    return (
      a.isDirty === b.isDirty &&
      a.isTouched === b.isTouched &&
      sameContent(a.text, b.text) &&
      sameContent(a.errors, b.errors) &&
      // A subclass's accessor may make its value anew each time.
      (sameContent(a.value, b.value) || (isFirst && sameContent(a.value, b.value, this.read().value)))
    )
  }

  protected override mounted(isMounted: boolean): void {
    const fields = mountedFields.get(this.model)
    if (!isMounted) fields?.splice(fields.indexOf(this), 1)
    else if (fields) fields.push(this)
    else mountedFields.set(this.model, [this])
    if (isMounted && this.isUnsetCheckbox) this.binding.showAsCheckbox()
    if (this.hasErrors) runInAction(() => mountedErrors.reportChanged())
  }

  /** Radio buttons and a select can show that nothing is chosen. A `ref` would break on some components. */
  private get isUnsetCheckbox(): boolean {
    const { binding, id, model } = this
    const isUnset =
      binding.kind === 'boolean' && model.id === undefined && !this.failure && this.snapshot().value === null
    if (!isUnset || typeof document === 'undefined') return false
    const input =
      document.getElementById(id) ??
      document.getElementsByName(binding.inputName)[0] ??
      document.querySelector(`[aria-labelledby="${id}label"]`)
    return !!input?.matches('[type="checkbox"], [role="checkbox"], [role="switch"]')
  }

  private get hasErrors(): boolean {
    return !this.failure && this.snapshot().errors.length > 0
  }
}
