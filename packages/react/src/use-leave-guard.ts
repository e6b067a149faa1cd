import { reaction } from 'mobx'
import { hasUnsavedWork, type Model, translate } from 'nestform'
import { useCallback, useRef } from 'react'
import { useLastingEffect } from './use-lasting-effect.js'

const QUESTION = 'Leave without saving your changes?'

/** What we read of the visit in Inertia's `inertia:before` event. */
interface Visit {
  url: URL
  method: string
  prefetch: boolean
  preserveState: unknown
}

/** The last visit that a guard has asked about. Other guards, and the app's own listener, hear the same event. */
let asked: { event: Event; mayLeave: boolean } | undefined

/**
 * Has the browser ask before a page with unsaved edits is closed or reloaded, or left by one of Inertia's visits.
 * Returns a function for any other router, which asks likewise and tells whether to go on. A browser asks in its own
 * words, and the others with `question`.
 * @example
 * const mayLeave = useLeaveGuard(post)
 * const close = () => mayLeave() && navigate('/posts')
 */
export function useLeaveGuard(model: Model, question?: string): (question?: string) => boolean {
  // In `mayLeave() && router.visit(url)`, the person has answered already.
  const hasJustAgreed = useRef(false)

  // A form that is hidden still has its edits.
  useLastingEffect(() => {
    const onUnload = (event: Event): void => event.preventDefault()
    const onVisit = (event: Event): void => {
      const { visit } = (event as CustomEvent<{ visit: Visit }>).detail
      if (event.defaultPrevented || hasJustAgreed.current || !leavesForm(visit, model)) return
      asked = { event, mayLeave: ask(model, question) }
      if (!asked.mayLeave) event.preventDefault()
    }
    // Some browsers keep no page with an unload listener for the Back button, so it is there only when it is needed.
    const listen = (isNeeded: boolean): void => {
      const method = isNeeded ? 'addEventListener' : 'removeEventListener'
      globalThis[method]?.('beforeunload', onUnload)
      globalThis.document?.[method]('inertia:before', onVisit)
    }
    const stop = reaction(() => hasUnsavedWork(model), listen, { fireImmediately: true })
    return () => {
      stop()
      listen(false)
    }
  }, [model, question])

  return useCallback(
    (ownQuestion = question) => {
      if (!hasUnsavedWork(model)) return true
      if (!ask(model, ownQuestion)) return false
      hasJustAgreed.current = true
      queueMicrotask(() => {
        hasJustAgreed.current = false
      })
      return true
    },
    [model, question],
  )
}

function ask(model: Model, question = translate(model, 'ui_leave', QUESTION)): boolean {
  // An event has a phase only while it is being dispatched.
  return asked?.event.eventPhase ? asked.mayLeave : confirm(question)
}

function leavesForm({ url, method, prefetch, preserveState }: Visit, model: Model): boolean {
  // Any other method is a save or an action, and only the server knows where that leads.
  if (prefetch || method !== 'get') return false
  const isRefresh = url.pathname === location.pathname
  // When a save is redirected to a URL with a fragment, Inertia goes there by a visit of its own.
  return !(preserveState === true && (isRefresh || model.isSaving))
}
