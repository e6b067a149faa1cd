/** An element, or the handle that a component gives to its `ref`. */
export interface Focusable {
  focus(): void
}

/** `instanceof` would fail for an element of another window, and where a test's DOM has no such global. */
export function isElement(handle: Focusable | null | undefined): handle is HTMLElement {
  return !!handle && 'nodeType' in handle
}
