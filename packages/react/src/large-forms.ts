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

/** The `<form>` elements that have `formProps`. */
export const mountedForms = new Set<Element>()

const MANY_ROWS = 50
const heldForms = new Set<Element>()

/**
 * Keeps back React's calls that move and remove the children of each form that may hold a list of `count` rows. The
 * returned function makes them in one run, with no reading of the form between them.
 */
export function holdMoves(count: number): () => void {
  // Through the prototype, this is no reading of the form.
  const childrenOf = (form: Element): number => Reflect.get(Object.getPrototypeOf(form), 'childElementCount', form)
  const forms = count > MANY_ROWS ? [...mountedForms] : []
  const releases = forms.filter((form) => !heldForms.has(form) && childrenOf(form) >= count).map(hold)
  return () => {
    for (const release of releases) release()
  }
}

function hold(form: Element): () => void {
  const methods = ['insertBefore', 'appendChild', 'removeChild'] as const
  const calls: (() => void)[] = []
  const flush = (): void => {
    for (const call of calls.splice(0)) call()
  }
  heldForms.add(form)
  for (const name of methods) {
    const method = form[name]
    form[name] = (child: Node, sibling?: Node | null): never => {
      const call = (): unknown => Reflect.apply(method, form, [child, sibling])
      if (child.parentNode === form) calls.push(() => child.parentNode === form && call())
      else {
        // It may be a widget that unwraps its input as its row leaves, and looks at the result.
        flush()
        call()
      }
      return child as never
    }
  }
  return () => {
    heldForms.delete(form)
    for (const name of methods) Reflect.deleteProperty(form, name)
    flush()
  }
}

export function warnOfDirectRows(form: Element | null): void {
  if (!form || !(form.childElementCount > 200) || !form.querySelector('[name]')) return
  console.warn(
    `nestform: this <form> has ${form.childElementCount} direct children, which makes the browser slow to mount ` +
      'it. Put its rows inside a <div>.',
  )
}
