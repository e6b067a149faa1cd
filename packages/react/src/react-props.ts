// The DOM shows neither a form's function `action` nor the `value` that a select was asked for. React keeps the props
// under a key of its own: without that, there are none, and the element is left as it is.

function keyOf(element: object): string | undefined {
  return Object.keys(element).find((each) => each.startsWith('__reactProps$'))
}

/** The props that React last gave an element. */
export function propsOf(element: object | null | undefined): Record<string, unknown> {
  const key = element && keyOf(element)
  return key ? Reflect.get(element, key) : {}
}

/** Calls `listener` after each commit that gives the element props, whichever component has rendered it. */
export function onNewProps(element: object, listener: () => void): void {
  const key = keyOf(element)
  if (!key) return
  let props = propsOf(element)
  Object.defineProperty(element, key, {
    get: () => props,
    set(next) {
      props = next
      queueMicrotask(listener)
    },
  })
}
