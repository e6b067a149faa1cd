import { type ComponentType, createContext, type ReactNode, useContext, useEffect, useSyncExternalStore } from 'react'

/** Which of a form's parts its children draw. A part is known by its view. */
export class PlacedParts {
  private readonly mounted = new Map<object, number>()
  private readonly listeners = new Set<() => void>()

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener)
    return () => void this.listeners.delete(listener)
  }

  has(part: object): boolean {
    return this.mounted.has(part)
  }

  /** On a server no effect runs, and the form must not end up with two Save buttons. */
  noteRendered(part: object): void {
    if (!this.has(part)) this.mounted.set(part, 0)
  }

  count(part: object, change: 1 | -1): void {
    const count = (this.mounted.get(part) ?? 0) + change
    if (count) this.mounted.set(part, count)
    else this.mounted.delete(part)
    for (const listener of this.listeners) listener()
  }
}

export const PartsContext = /* @__PURE__ */ createContext<PlacedParts | undefined>(undefined)

/** Says that the form's children draw this part. */
export function usePlaced(part: object): void {
  const parts = useContext(PartsContext)
  parts?.noteRendered(part)
  useEffect(() => {
    parts?.count(part, 1)
    return () => parts?.count(part, -1)
  }, [parts, part])
}

export function UnlessPlaced({ parts, View }: { parts: PlacedParts; View: ComponentType }): ReactNode {
  const isPlaced = (): boolean => parts.has(View)
  return !useSyncExternalStore(parts.subscribe, isPlaced, isPlaced) && <View />
}
