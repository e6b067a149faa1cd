// An input's name and id are properties of its <form>. After any change to one, or to the form's inputs, Chromium
// indexes them all again as soon as anything reads a property of the form. React does that for each event, and for
// each child that it puts into the form.

/** React writes an input's name and type anew on each keystroke. In a large form, this drops the needless writes. */
export function steadyAttributes(input: HTMLInputElement): void {
  // React blanks the name for the sake of radio buttons.
  if (input.type === 'radio' || Object.hasOwn(input, 'name') || !(Number(input.form?.length) > 200)) return
  for (const key of ['name', 'type']) {
    Object.defineProperty(input, key, {
      configurable: true,
      get: () => Reflect.get(Object.getPrototypeOf(input), key, input),
      set(value: string) {
        if (value && value !== input.getAttribute(key)) input.setAttribute(key, value)
      },
    })
  }
}

export function warnOfDirectRows(form: Element | null): void {
  if (!form || !(form.childElementCount > 200) || !form.querySelector('[name]')) return
  console.warn(
    `nestform: this <form> has ${form.childElementCount} direct children, which makes the browser slow to mount ` +
      'it. Put its rows inside a <div>. See "A large form is slow" in node_modules/nestform/docs/troubleshooting.md.',
  )
}
