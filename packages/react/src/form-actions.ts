import { propsOf } from './react-props.js'

/** Whether the submit is for React to run an action, or for the browser, and so is not ours to turn into a save. */
export function goesElsewhere(form: Element, button: HTMLButtonElement | null | undefined): boolean {
  const isBrowsers = button?.hasAttribute('formaction') || button?.getAttribute('formmethod') === 'dialog'
  return !!isBrowsers || runsAction(form, button)
}

export function runsAction(form: Element, button: HTMLButtonElement | null | undefined): boolean {
  return typeof (propsOf(button).formAction ?? propsOf(form).action) === 'function'
}

/**
 * Calls `start` as React collects the form's data for its action. It does not if the app has prevented the submit, as
 * after a question that the person declines.
 */
export function onActionStart(form: Element, start: () => void): void {
  // jsdom has no such event.
  if (typeof FormDataEvent === 'undefined') start()
  else {
    form.addEventListener('formdata', start, { once: true })
    setTimeout(() => form.removeEventListener('formdata', start))
  }
}

const waiting = /* @__PURE__ */ new WeakSet<Element>()

/**
 * React resets a form when its action ends, however the save went. This cancels that one reset, and then calls
 * `onEnd`. Its listener is the DOM's, since React 19.0 hides the event from its own.
 */
export function cancelActionReset(form: Element, onEnd: () => void): void {
  if (waiting.has(form)) return
  waiting.add(form)
  let click: Event | undefined
  let isPressed = false
  const onClick = (event: Event): void => {
    click = event
    isPressed = !!(event.target as Element).closest('[type="reset"]')
  }
  const onReset = (event: Event): void => {
    // The person may reset the form meanwhile, by a reset button or by one whose handler does it.
    const isPersons = isPressed || !!click?.eventPhase
    isPressed = false
    if (event.target !== form || isPersons) return
    event.preventDefault()
    event.stopImmediatePropagation()
    form.removeEventListener('reset', onReset)
    form.removeEventListener('click', onClick, true)
    waiting.delete(form)
    onEnd()
  }
  form.addEventListener('reset', onReset)
  form.addEventListener('click', onClick, true)
}
