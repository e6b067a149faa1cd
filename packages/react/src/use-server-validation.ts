import { type Model, type ServerValidation, type ServerValidationOptions, serverValidationOf } from 'nestform'
import { useCallback, useEffect } from 'react'
import { useLatest } from './use-latest.js'
import { useWatch } from './use-watch.js'

/** What `useServerValidation` returns. */
export type ServerValidationState = Pick<ServerValidation, 'isValidating' | 'error'>

/**
 * Shows the server's errors on the fields that the person has left, before they save. It needs the gem.
 * @example const { isValidating } = useServerValidation(post)
 */
export function useServerValidation(model: Model, options: ServerValidationOptions = {}): ServerValidationState {
  const validation = serverValidationOf(model)
  const latest = useLatest(options, model)
  useEffect(() => validation.start(latest), [validation, latest])
  return useWatch(useCallback(() => ({ isValidating: validation.isValidating, error: validation.error }), [validation]))
}
