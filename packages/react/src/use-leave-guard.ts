import { reaction } from 'mobx'
import type { Model } from 'nestform'
import { useCallback, useEffect } from 'react'

/**
 * Has the browser ask before a page with unsaved edits is closed or reloaded. Returns a function for the app's
 * router, which asks likewise and tells whether to go on.
 * @example
 * const mayLeave = useLeaveGuard(post)
 * const close = () => mayLeave() && navigate('/posts')
 */
export function useLeaveGuard(model: Model): (question?: string) => boolean {
  useEffect(() => {
    const ask = (event: Event): void => event.preventDefault()
    // Some browsers keep no page with this listener for the Back button, so it is there only when it is needed.
    const listen = (isDirty: boolean): void =>
      isDirty
        ? globalThis.addEventListener?.('beforeunload', ask)
        : globalThis.removeEventListener?.('beforeunload', ask)
    const stop = reaction(() => model.isDirty, listen, { fireImmediately: true })
    return () => {
      stop()
      listen(false)
    }
  }, [model])
  return useCallback((question = 'Leave without saving your changes?') => !model.isDirty || confirm(question), [model])
}
