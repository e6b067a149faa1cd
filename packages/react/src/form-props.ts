import type { Model } from 'nestform'
import type { FormWatch } from './form-watch.js'
import { warnOfDirectRows } from './large-forms.js'

interface FormEvent {
  currentTarget: Element
  target: unknown
  preventDefault(): void
}

/** Spread these on the `<form>`. */
export interface FormProps {
  /** The model's rules decide, and not the browser's bubbles. */
  noValidate: true
  ref(element: Element | null): void
  onSubmit(event: FormEvent): void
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
    onSubmit(event) {
      if (!isOwn(event)) return
      event.preventDefault()
      form.element = event.currentTarget
      reportBadInput(event.currentTarget.ownerDocument.activeElement as HTMLInputElement | null)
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

/** A half-typed date is reported when its input is left, which pressing Enter does not do. */
function reportBadInput(input: HTMLInputElement | null): void {
  if (!input?.validity?.badInput) return
  input.blur()
  input.focus()
}
