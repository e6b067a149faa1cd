/**
 * The props that React last gave an element. The DOM shows neither a form's function `action` nor the `value` that a
 * select was asked for. The key is React's own: without it, there are no props, and the element is left as it is.
 */
export function propsOf(element: object | null | undefined): Record<string, unknown> {
  const key = Object.keys(element ?? {}).find((each) => each.startsWith('__reactProps$'))
  return key ? Reflect.get(element as object, key) : {}
}
