import { runInAction, untracked } from 'mobx'
import { FieldBinding, type FieldState, type Model } from 'nestform'
import { BoundElements } from './bound-elements.js'
import type { BoundField } from './bound-field.js'
import { viewOf } from './collection-view.js'
import { offerFocus } from './focus.js'
import { type Focusable, isElement } from './focusable.js'
import { type FormSettings, settingsOf } from './form-settings.js'
import { clearHalfTyped, keepHalfTyped } from './half-typed.js'
import { type EarlyInput, findEarlyInput, isControlOf } from './hydration.js'
import { steadyAttributes } from './large-forms.js'
import { setMounted } from './mounted-fields.js'
import { watchPastes } from './pasted-cells.js'
import { type Control, controlOf, type InputEvent, readControl, readValue } from './read-control.js'
import { expectRestoring, mayBeMisplaced, putBackDefault } from './restored-controls.js'
import { followLanguage, noteOwnRender } from './rewording.js'
import { sameContent } from './same-content.js'
import { Typing } from './typing.js'
import { Watch } from './watch.js'

const CHECKBOX = '[type="checkbox"], [role="checkbox"], [role="switch"]'

/** One mounted field: its state for React, and its handlers, which keep their identity. */
export class FieldWatch extends Watch<FieldState> implements BoundField {
  readonly binding: FieldBinding
  /** A relation is often bound only to read its row, and then its errors belong in the summary. */
  showsErrors: boolean
  /** Whether `inputProps` has turned out to be spread on radio buttons. */
  hasRadios = false
  /** Whether its radio buttons would share their name with another record's. */
  private hasOwnName = false
  readonly elements = new BoundElements(this)
  focusTarget: Focusable | null = null
  /** What the person had put in before React hydrated the field. It is set only until the field mounts. */
  earlyInput: EarlyInput | undefined
  /** The input, while it holds text that the browser will not give out. */
  private unreadable: HTMLInputElement | undefined
  /** What was last typed, until the input is left. */
  private typing: Typing | undefined

  constructor(
    readonly model: Model,
    private readonly name: string,
    readonly id: string,
  ) {
    super()
    this.binding = untracked(() => new FieldBinding(model, name))
    this.showsErrors = this.binding.kind !== 'relation'
    expectRestoring(this)
  }

  get settings(): FormSettings {
    return untracked(() => settingsOf(this.model))
  }

  get inputName(): string {
    return this.binding.inputName + (this.hasOwnName ? `-${this.model.cid}` : '')
  }

  readonly setValue = (value: unknown): void => this.edit(() => this.binding.setValue(value))

  private enter(input: unknown): void {
    this.edit(() => this.binding.set(input))
  }

  private edit(assign: () => void): void {
    runInAction(() => {
      assign()
      if (this.settings.validateOn === 'change') this.binding.validate()
    })
  }

  readonly focusRef = (target: Focusable | null): void => {
    this.focusTarget = target
    if (target) offerFocus(this)
  }

  readonly onChange = (eventOrValue: unknown): void => {
    const control = controlOf(eventOrValue)
    if (control) this.take(control)
    else this.enter(readValue(eventOrValue, this.binding))
  }

  take(control: Control, option?: unknown): void {
    steadyAttributes(control as HTMLInputElement)
    this.elements.control = control as HTMLInputElement
    // Closing the file picker empties the input, and must not delete the file that is saved.
    if (control.type === 'file' && !control.files?.length && !this.binding.accumulates) this.model.resetField(this.name)
    else this.enter(readControl(control, this.binding, option))
    const wasHeld = this.typing?.isHeld
    this.typing = new Typing(
      control,
      untracked(() => this.binding.read()),
    )
    if (wasHeld) this.refresh()
    this.unreadable = control.validity?.badInput ? (control as HTMLInputElement) : undefined
    if (this.unreadable) keepHalfTyped(this.unreadable)
  }

  /** Renders again, with the props of a group. */
  noteRadios(): void {
    if (this.hasRadios) return
    this.hasRadios = true
    this.renderAgain()
  }

  takeOwnName(): void {
    this.hasOwnName = true
    this.renderAgain()
  }

  private renderAgain(): void {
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
      if (validity && validity.badInput !== Number.isNaN(model.beforeTypeCast(name))) this.onChange(event)
      binding.touch()
      if (this.settings.validateOn !== 'submit') binding.validate()
    })
  }

  protected override refresh(isFirst?: boolean): void {
    super.refresh(isFirst)
    // To React a half-typed date is '' before and after an undo, so it would leave the text on screen.
    if (!this.unreadable || Number.isNaN(this.model.beforeTypeCast(this.name))) return
    clearHalfTyped(this.unreadable)
    this.unreadable = undefined
  }

  protected read(): FieldState {
    const state = this.binding.read()
    if (this.binding.kind === 'relation') state.value = viewOf(state.value)
    return this.typing?.keepText(state, this.model, this.name) ?? state
  }

  protected isSame(a: FieldState, b: FieldState, isFirst: boolean): boolean {
    return (
      a.isDirty === b.isDirty &&
      a.isTouched === b.isTouched &&
      a.isRequired === b.isRequired &&
      sameContent(a.text, b.text) &&
      sameContent(a.errors, b.errors) &&
      // A subclass's accessor may make its value anew each time.
      (sameContent(a.value, b.value) || (isFirst && sameContent(a.value, b.value, this.read().value)))
    )
  }

  protected override changed(): void {
    noteOwnRender()
  }

  protected override hydrating(): void {
    this.earlyInput ??= findEarlyInput()
  }

  protected override mounted(isMounted: boolean): void {
    setMounted(this, isMounted)
    if (isMounted) {
      if (this.binding.kind === 'number') watchPastes()
      this.takeEarlyInput()
      offerFocus(this)
    } else this.elements.release()
  }

  private takeEarlyInput(): void {
    for (const [element, control] of this.earlyInput ?? []) {
      if (!isControlOf(this, element)) continue
      if (this.model.isReadonly || mayBeMisplaced(this, element)) {
        putBackDefault(element)
        // The server's HTML has no tick for radio buttons that have `inputProps`.
        this.renderAgain()
      } else this.take(control)
    }
    this.earlyInput = undefined
  }

  /** Called after each render of the field's component, since its input may come later than its hook. */
  readonly rendered = (): void => {
    if (this.isUnsetCheckbox) this.binding.showAsCheckbox()
    // Looking for a select would slow each keystroke.
    if (!this.typing?.hasCaret) this.elements.check()
    followLanguage(this.model)
  }

  /** The element that has its `inputProps` or `optionProps`. A `ref` among them would break on some components. */
  findControl(): Element | null {
    const { id, binding, focusTarget } = this
    return (
      document.getElementById(id) ??
      document.querySelector(`[aria-labelledby="${id}label"], [data-field="${id}"]`) ??
      (isElement(focusTarget) ? focusTarget : document.getElementsByName(binding.inputName).item(0))
    )
  }

  /** Radio buttons and a select can show that nothing is chosen. */
  private get isUnsetCheckbox(): boolean {
    const { binding, model } = this
    const isUnset =
      binding.kind === 'boolean' && model.id === undefined && !this.failure && this.snapshot().value === null
    if (!isUnset || typeof document === 'undefined') return false
    // `focusRef` may be on a wrapper.
    const control = this.findControl()
    return !!(control?.matches(CHECKBOX) || control?.querySelector(CHECKBOX))
  }

  get hasErrors(): boolean {
    return !this.failure && this.snapshot().errors.length > 0
  }
}
