import { untracked } from 'mobx'
import { useEffect, useMemo, useRef } from 'react'
import { withViews } from './collection-view.js'
import { sameContent } from './same-content.js'
import { useSnapshot, Watch } from './watch.js'

class Selection<Value> extends Watch<Value> {
  constructor(
    private readonly select: () => Value,
    previous: { value: Value } | undefined,
  ) {
    super()
    const value = untracked(() => this.read())
    this.start(previous && sameContent(previous.value, value) ? previous.value : value)
  }

  protected read(): Value {
    return withViews(this.select())
  }

  protected isSame(current: Value, next: Value, isFirst: boolean): boolean {
    // An inline selector is subscribed to after each render. Taking its fresh objects for changes would loop.
    return sameContent(current, next) || (isFirst && sameContent(current, next, this.read()))
  }
}

/**
 * Any value that is derived from models. The component renders again when its content changes.
 * @example const total = useWatch(() => invoice.lines.map((line) => line.amount ?? 0).reduce(add, 0))
 */
export function useWatch<Value>(select: () => Value): Value {
  const previous = useRef<{ value: Value }>(undefined)
  const value = useSnapshot(useMemo(() => new Selection(select, previous.current), [select]))
  useEffect(() => {
    previous.current = { value }
  }, [value])
  return value
}
