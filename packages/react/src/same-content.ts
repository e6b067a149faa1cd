type Container = Record<string, unknown>

export function isContainer(value: unknown): value is Container {
  if (typeof value !== 'object' || !value) return false
  return Array.isArray(value) || !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)
}

/**
 * Compares arrays, plain objects and dates by content, and anything else by identity.
 * `again` is a second reading of `b`. A part that differs between those two is made anew each time, as a callback or
 * a `Map` may be, and so says nothing.
 */
export function sameContent(a: unknown, b: unknown, again: unknown = b, depth = 0): boolean {
  if (Object.is(a, b)) return true
  if (a instanceof Date && b instanceof Date) return +a === +b || +b !== Number(again)
  // Data this deep contains itself.
  if (!isContainer(b) || depth > 500) return !Object.is(b, again)
  if (!isContainer(a) || Array.isArray(a) !== Array.isArray(b)) return false
  const keys = Object.keys(b)
  return (
    keys.length === Object.keys(a).length &&
    keys.every((key) => key in a && sameContent(a[key], b[key], (again as Container | undefined)?.[key], depth + 1))
  )
}
