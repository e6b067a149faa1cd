import { untracked } from 'mobx'
import type { FieldState, Model } from 'nestform'
import type { Control } from './read-control.js'
import { sameContent } from './same-content.js'

/**
 * The text under the caret. An autosave of `Hello ` may come back as `Hello`, and showing that would run the next
 * word into the last. So the input keeps its text until it is left or typed in, while the model has the server's.
 */
export class Typing {
  /** The server's form of the text, which the input is not showing. */
  private tidied: string | undefined

  constructor(
    private readonly control: Control,
    private readonly typed: FieldState,
  ) {}

  get isHeld(): boolean {
    return this.tidied !== undefined
  }

  get hasCaret(): boolean {
    const isTyped = !/^(select|checkbox|radio|file|range|color)/.test(this.control.type ?? '')
    return isTyped && !!(this.control as Partial<Element>).matches?.(':focus')
  }

  keepText(state: FieldState, model: Model, name: string): FieldState {
    const { text } = state
    const isKept = text === this.tidied || untracked(() => this.isTidied(state, model, name))
    this.tidied = isKept && !state.isDirty ? (text as string) : undefined
    return this.isHeld ? { ...state, text: this.typed.text } : state
  }

  /** A colleague's change is not, and must be seen. */
  private isTidied({ text }: FieldState, model: Model, name: string): boolean {
    const { typed } = this
    if (typeof text !== 'string' || text === typed.text || !this.hasCaret) return false
    const gist = (each: unknown): string => String(each).toLowerCase().replace(/\s/g, '')
    const wasSent = sameContent(model.previousChanges[name]?.[1], typed.value)
    return wasSent && (model.isSaving || gist(text) === gist(typed.text))
  }
}
