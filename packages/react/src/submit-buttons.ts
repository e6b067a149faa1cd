import { FieldBinding, type Model } from 'nestform'
import { sameContent } from './same-content.js'

/** What a submit button gives to its form. */
export interface Pressed {
  name: string
  value: string
}

/** Turns the buttons that are pressed into edits of one record, or into parameters of its save. */
export class SubmitButtons {
  private takeBack: (() => void) | undefined

  constructor(private readonly model: Model) {}

  /** A button that is named as an input assigns its value. Returns any other as the save's `params`. */
  press({ name, value }: Pressed): Record<string, string> | undefined {
    this.takeBack?.()
    this.takeBack = undefined
    if (!name) return undefined
    const binding = FieldBinding.named(this.model, name)
    if (!binding) return { [name]: value }

    const { text: before } = binding.read()
    binding.set(binding.multiple ? [...new Set([...before, value])] : value)
    const { text: after } = binding.read()
    // Publish has failed, and the person settles for Save. That must not publish.
    this.takeBack = () => {
      const { text, isDirty } = binding.read()
      if (isDirty && sameContent(text, after)) binding.set(before)
    }
    return undefined
  }
}
