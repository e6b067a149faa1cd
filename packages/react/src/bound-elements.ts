import type { BoundField } from './bound-field.js'
import { radioOf, selectOf } from './page-controls.js'
import { joinRadioGroup } from './radio-groups.js'
import { showOwnValue } from './select-value.js'

/** A field's select or radio buttons, which props alone cannot keep in step with the model. */
export class BoundElements {
  /** Whether the field has been asked for the props of a radio button. */
  hasOptions = false
  /** A radio button that a `ref` has given. */
  radio: HTMLInputElement | undefined
  /** The control that the person has last changed, or else the one that has the field's id. */
  control: Partial<Element> | null | undefined
  private select: HTMLSelectElement | undefined
  private leaveGroup: (() => void) | undefined

  constructor(private readonly field: BoundField) {}

  /** Call it after each render. */
  check(): void {
    const { field } = this
    if (typeof document === 'undefined' || field.binding.multiple) return
    if (!this.select?.isConnected) this.select = this.hasInput ? undefined : selectOf(field)
    if (this.select) showOwnValue(this.select)

    if (!this.radio?.isConnected) {
      this.release()
      this.radio = this.hasOptions ? radioOf(field) : undefined
    }
    if (this.radio?.name === field.binding.inputName) this.leaveGroup ??= joinRadioGroup(field, this.radio)
  }

  /** It spares a look at every select of the page. */
  private get hasInput(): boolean {
    if (!this.control?.isConnected) this.control = document.getElementById(this.field.id)
    return this.control?.localName === 'input'
  }

  release(): void {
    this.leaveGroup?.()
    this.leaveGroup = undefined
  }
}
