import { Reaction, untracked } from 'mobx'
import { useSyncExternalStore } from 'react'

/**
 * A value that is derived from observable state, as a store for `useSyncExternalStore`. Its reaction exists only
 * while React is subscribed, so a server render or a discarded one leaves nothing behind.
 */
export abstract class Watch<Value> {
  private current: Value | undefined
  private isRead = false
  protected failure: { error: unknown } | undefined
  private reaction: Reaction | undefined
  protected notify: (() => void) | undefined

  protected abstract read(): Value

  /** `isFirst` marks the reading at subscription, which looks for changes since the render. */
  protected abstract isSame(current: Value, next: Value, isFirst: boolean): boolean

  /** Called as React subscribes and unsubscribes. */
  protected mounted?(isMounted: boolean): void

  /** Called as React is told of a new value. */
  protected changed?(): void

  /** Called as the component renders on the server, and as it renders to hydrate that. */
  protected hydrating?(): void

  readonly snapshot = (): Value => {
    if (this.failure) throw this.failure.error
    if (!this.isRead) this.start(untracked(() => this.read()))
    return this.current as Value
  }

  readonly serverSnapshot = (): Value => {
    this.hydrating?.()
    return this.snapshot()
  }

  readonly subscribe = (notify: () => void): (() => void) => {
    const reaction = new Reaction('nestform', () => this.refresh())
    this.reaction = reaction
    this.notify = notify
    this.refresh(true)
    this.mounted?.(true)
    return () => {
      reaction.dispose()
      this.reaction = this.notify = undefined
      this.mounted?.(false)
    }
  }

  protected start(value: Value): void {
    this.current = value
    this.isRead = true
  }

  /** Reads the value anew, and tells React if it has changed. */
  protected refresh(isFirst = false): void {
    let hasChanged = !!this.failure
    this.reaction?.track(() => {
      try {
        const next = this.read()
        hasChanged ||= !this.isSame(this.current as Value, next, isFirst)
        if (hasChanged) this.current = next
        this.failure = undefined
      } catch (error) {
        // MobX would only log it. Thrown in render, it reaches an error boundary.
        this.failure = { error }
        hasChanged = true
      }
    })
    if (!hasChanged) return
    this.changed?.()
    this.notify?.()
  }
}

export function useSnapshot<Value>({ subscribe, snapshot, serverSnapshot }: Watch<Value>): Value {
  return useSyncExternalStore(subscribe, snapshot, serverSnapshot)
}
