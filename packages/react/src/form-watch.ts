import { untracked } from 'mobx'
import {
  discardEdits,
  type ErrorEntry,
  FieldBinding,
  type Model,
  type Outgoing,
  onChange,
  type SaveError,
} from 'nestform'
import { cancelFocus, focusField, focusFirstError } from './focus.js'
import { unshown } from './mounted-fields.js'
import { Presses } from './presses.js'
import { followLanguage, noteOwnRender } from './rewording.js'
import { sameContent } from './same-content.js'
import { type Pressed, SubmitButtons } from './submit-buttons.js'
import { Watch } from './watch.js'

/** A `SaveError`, or else what your own `onSubmit` or one of your rules has thrown, which has no `kind`. */
export type SubmitError = SaveError | (Error & { [Key in 'kind' | 'status' | 'body' | 'mayBeSaved']?: undefined })

/** What a form knows about itself. Reading one of these in render subscribes to it, and to none of the others. */
export interface FormState {
  readonly isDirty: boolean
  /** Whether there is no error, and every synchronous rule passes now. */
  readonly isValid: boolean
  readonly isSubmitting: boolean
  /** How many submits have begun. */
  readonly submitCount: number
  /** Whether the last submit has saved the record. It may have been edited since. */
  readonly wasSaved: boolean
  /** Why the last submit failed, unless the record was merely invalid, or why `reset` could not reload. */
  readonly submitError: SubmitError | undefined
  /** Every error in the tree. */
  readonly errors: readonly ErrorEntry<Model>[]
  /** The errors that no mounted field shows. Put them in a summary. */
  readonly otherErrors: readonly ErrorEntry<Model>[]
}

/** What a form does when it is submitted. */
export interface FormHandlers<Row> {
  /**
   * Sends a valid record, in place of `model.save()`. Return the `Response`, axios' response or the saved record's
   * JSON, or report the outcome through `model.markSaved` or `model.setErrors`.
   */
  onSubmit?: ((outgoing: Outgoing<Row>) => unknown) | undefined
  /** Gives each submit a signal that aborts it: `() => AbortSignal.timeout(10_000)`. */
  getSignal?: (() => AbortSignal | undefined) | undefined
  /** Called after each successful submit. */
  onSaved?: ((model: Row) => void) | undefined
  /** Called when a submit or `validate` has found errors. Open the step that holds one, or scroll to its row. */
  onInvalid?: ((errors: readonly ErrorEntry<Model>[]) => void) | undefined
  /** Not API. Saves in place of `model.save()`, for an adapter. It is called before `submit` returns. */
  '~save'?: ((model: Row, params?: Record<string, string>) => Promise<boolean>) | undefined
  /** Not API. Reloads in place of `model.reload()`, for the same. */
  '~reload'?: ((model: Model) => Promise<void>) | undefined
}

type Key = keyof FormState

/** One press of the submit button. */
interface Submit {
  result: Promise<boolean>
  button: Pressed | undefined
  /** Whether the person has gone on editing since it began. */
  isOvertaken: boolean
}

/** One mounted form: the parts of its state that have been read, and its submits. */
export class FormWatch<Row extends Model> extends Watch<Partial<FormState>> {
  element: Element | null = null
  readonly presses = new Presses()
  private readonly buttons: SubmitButtons
  private readonly wanted: Key[] = []
  private running: Submit | undefined
  private submitError: SubmitError | undefined
  private submitCount = 0
  private wasSaved = false
  private focusCalls = 0

  constructor(
    private readonly model: Row,
    private readonly handlers: () => FormHandlers<Row>,
  ) {
    super()
    this.buttons = new SubmitButtons(model)
  }

  /** One part of the state, which is followed from now on. */
  get<K extends Key>(key: K): FormState[K] {
    if (!this.wanted.includes(key)) {
      // It joins the snapshot that React has, so that starting to follow it is no change.
      Object.assign(this.snapshot(), { [key]: untracked(() => this.readPart(key)) })
      this.wanted.push(key)
      this.refresh()
    }
    return this.snapshot()[key] as FormState[K]
  }

  readonly submit = (): Promise<boolean> => {
    const { running } = this
    const { button, isCalledOff } = this.presses.take() ?? {}
    if (isCalledOff) return Promise.resolve(false)
    // A second click has nothing new to send.
    if (running && !running.isOvertaken && isSameButton(button, running.button)) return running.result
    const submit = { isOvertaken: false, button } as Submit
    this.running = submit
    this.submitCount++
    this.wasSaved = false
    this.submitError = undefined
    this.refresh()
    submit.result = this.send(submit)
    return submit.result
  }

  readonly reset = (): void => {
    if (this.running) this.running.isOvertaken = true
    this.presses.callOff()
    discardEdits(this.model, this.handlers()['~reload']).catch((error: Error) => this.showError(error))
    this.showError(undefined)
  }

  readonly validate = async (names?: string | readonly string[]): Promise<boolean> => {
    const { model } = this
    if (await model.validate(names)) return true
    const step = names === undefined ? undefined : [names].flat().map((name) => new FieldBinding(model, name))
    const isInStep = ({ path }: ErrorEntry): boolean => !step || step.some((each) => each.shows(memberAt(path)))
    this.leadTo(model.errors.all.filter(isInStep), step ? null : this.element)
    return false
  }

  readonly focus = (model: Model, name: string): void => {
    this.focusCalls++
    focusField(this, { model, field: new FieldBinding(model, name).name })
  }

  /** Called after each render of the form's component. */
  readonly rendered = (): void => followLanguage(this.model)

  private async send(submit: Submit): Promise<boolean> {
    const { model, handlers } = this
    let stop: (() => void) | undefined
    let isSaved = false
    try {
      const params = submit.button && this.buttons.press(submit.button)
      stop = onChange(model, (_, source) => {
        submit.isOvertaken ||= source !== 'server'
      })
      const { onSubmit, getSignal, '~save': save } = handlers() as FormHandlers<Model>
      isSaved = await (save?.(model, params) ?? model.save({ send: onSubmit, signal: getSignal?.(), params }))
      this.submitError = undefined
      // Moving the focus under someone who is typing would send their keys to another field.
      if (!isSaved && submit.isOvertaken) this.announce(model.errors.all)
      else if (!isSaved) this.leadTo(model.errors.all, this.element)
    } catch (error) {
      this.submitError = error instanceof Error ? error : new Error(String(error), { cause: error })
    }
    stop?.()
    if (submit.button) this.buttons.finish(submit.button, isSaved)
    this.wasSaved = isSaved
    if (this.running === submit) this.running = undefined
    this.refresh()
    if (isSaved) handlers().onSaved?.(model)
    return isSaved
  }

  private showError(error: SubmitError | undefined): void {
    this.submitError = error
    this.refresh()
  }

  private announce(errors: ErrorEntry<Model>[]): void {
    if (errors.length) this.handlers().onInvalid?.(errors)
  }

  private leadTo(errors: ErrorEntry<Model>[], form: Element | null): void {
    const { focusCalls } = this
    this.announce(errors)
    const hasAppFocused = this.focusCalls > focusCalls
    if (!hasAppFocused) focusFirstError(this, errors, form, !!this.handlers().onInvalid)
  }

  private readPart(key: Key): unknown {
    const { model } = this
    if (key === 'isSubmitting') return !!this.running
    if (key === 'submitError') return this.submitError
    if (key === 'submitCount') return this.submitCount
    if (key === 'wasSaved') return this.wasSaved
    if (key === 'errors') return model.errors.all
    return key === 'otherErrors' ? unshown(model.errors.all) : model[key]
  }

  protected read(): Partial<FormState> {
    return Object.fromEntries(this.wanted.map((key) => [key, this.readPart(key)]))
  }

  protected isSame(current: Partial<FormState>, next: Partial<FormState>): boolean {
    return sameContent(current, next)
  }

  protected override changed(): void {
    noteOwnRender()
  }

  protected override mounted(isMounted: boolean): void {
    if (!isMounted) cancelFocus(this)
  }
}

function isSameButton(next: Pressed | undefined, running: Pressed | undefined): boolean {
  return !next || (!next.name && !running?.name) || sameContent(next, running)
}

/** `guests` of `guests[1].name`. */
function memberAt(path: string): string {
  return path.split(/[.[]/)[0] as string
}
