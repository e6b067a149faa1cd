import { useInsertionEffect, useMemo } from 'react'

/**
 * Gives the value of the last committed render for `owner`, to callbacks that outlive that render. When the component
 * goes on to another owner, the old one keeps its own: one record's options must never serve another.
 */
export function useLatest<Value>(value: Value, owner: object): () => Value {
  // biome-ignore lint/correctness/useExhaustiveDependencies: the effect below keeps the value up to date.
  const latest = useMemo(() => ({ value, get: (): Value => latest.value }), [owner])
  // Unlike a layout effect, this runs before those of the children and is silent on the server.
  useInsertionEffect(() => {
    latest.value = value
  })
  return latest.get
}
