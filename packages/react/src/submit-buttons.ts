import { FieldBinding, type Model, onChange } from 'nestform'
import { fail } from './problems.js'
import { sameContent } from './same-content.js'

/** What a submit button gives to its form. */
export interface Pressed {
  name: string
  value: string
}

/** A value that a button has given to a field, for as long as nothing else has changed it. */
interface Assigned {
  button: Pressed
  hasFailed: boolean
  takeBack(): void
  stopWatching(): void
}

/** Turns the buttons that are pressed into edits of one record, or into parameters of its save. */
export class SubmitButtons {
  private assigned: Assigned | undefined

  constructor(private readonly model: Model) {}

  /** A button that is named as an input assigns its value. Returns any other as the save's `params`. */
  press(button: Pressed): Record<string, string> | undefined {
    const { assigned } = this
    this.forget()
    // Publish has failed, and the person settles for Save. That must not publish.
    if (assigned?.hasFailed) assigned.takeBack()
    const { name, value } = button
    const binding = name && FieldBinding.named(this.model, name)
    if (binding) this.assign(binding, button)
    else if (/_attributes\]?\[\d+\]/.test(name)) {
      fail(`the button ${name} names no field of its row. Change or remove the row in onClick.`)
    } else if (name) return { [name]: value }
    return undefined
  }

  /** Call it when the submit for a button has ended. */
  finish(button: Pressed, isSaved: boolean): void {
    if (this.assigned?.button !== button) return
    if (isSaved) this.forget()
    else this.assigned.hasFailed = true
  }

  private assign(binding: FieldBinding, button: Pressed): void {
    const { text: before } = binding.read()
    binding.set(binding.multiple ? [...new Set([...before, button.value])] : button.value)
    const { text: after } = binding.read()
    this.assigned = {
      button,
      hasFailed: false,
      // A save that seemed to fail may have arrived.
      takeBack: () => binding.read().isDirty && binding.set(before),
      stopWatching: onChange(this.model, () => sameContent(binding.read().text, after) || this.forget()),
    }
  }

  private forget(): void {
    this.assigned?.stopWatching()
    this.assigned = undefined
  }
}
