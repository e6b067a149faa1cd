import type { Model } from 'nestform'
import { cancelActionReset, goesElsewhere, onActionStart, runsAction } from './form-actions.js'
import type { FormWatch } from './form-watch.js'
import { warnOfDirectRows } from './large-forms.js'

interface FormEvent {
  currentTarget: Element
  target: unknown
  nativeEvent?: object
  preventDefault(): void
}

/** Spread these on the `<form>`. */
export interface FormProps {
  /** The model's rules decide, and not the browser's bubbles. */
  noValidate: true
  ref(element: Element | null): void
  onSubmit(event: FormEvent): void
  onSubmitCapture?(event: FormEvent): void
  onReset(event: FormEvent): void
  onClickCapture(event: FormEvent & { detail: number }): void
}

export function formProps<Row extends Model>(form: FormWatch<Row>): FormProps {
  // React bubbles events through portals, so a dialog's own form reaches this one.
  const isOwn = (event: FormEvent): boolean => event.target === event.currentTarget
  return {
    noValidate: true,
    ref(element) {
      form.element = element
      if (process.env.NODE_ENV !== 'production') warnOfDirectRows(element)
    },
    // It serves a form's action also where the app has left `onSubmit` out.
    onSubmitCapture(event) {
      const { currentTarget: element } = event
      const button = submitterOf(event)
      if (!isOwn(event) || !runsAction(element, button)) return
      form.element = element
      reportBadInput(element)
      // React gives the name of a button that has its own action to nobody, and may have replaced it.
      const pressed = button && { name: button.hasAttribute('formaction') ? '' : button.name, value: button.value }
      onActionStart(element, () => {
        form.presses.add(pressed)
        cancelActionReset(element, form.presses.clear)
      })
    },
    onSubmit(event) {
      const { currentTarget: element } = event
      const button = submitterOf(event)
      if (!isOwn(event) || goesElsewhere(element, button)) return
      event.preventDefault()
      form.element = element
      reportBadInput(element)
      form.presses.add(button && { name: button.name, value: button.value })
      form.submit()
    },
    onReset(event) {
      if (!isOwn(event)) return
      event.preventDefault()
      form.reset()
    },
    onClickCapture(event) {
      // A quick server has answered the first click of a double click before the second comes.
      const control = event.detail > 1 ? (event.target as Element).closest('button, input') : null
      if ((control as HTMLButtonElement | null)?.type === 'submit') event.preventDefault()
    },
  }
}

function submitterOf({ nativeEvent }: FormEvent): HTMLButtonElement | undefined {
  return ((nativeEvent as SubmitEvent | undefined)?.submitter as HTMLButtonElement | null) ?? undefined
}

/** A half-typed date is reported when its input is left, which pressing Enter does not do. */
function reportBadInput(form: Element): void {
  const input = form.ownerDocument.activeElement as HTMLInputElement | null
  if (!input?.validity?.badInput) return
  input.blur()
  input.focus()
}
