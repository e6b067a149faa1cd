import { useSyncExternalStore } from 'react'

const never = (): (() => void) => () => {}

/**
 * What is typed into a page from the server before React has it is assigned as it is. A control whose text is not its
 * member's value, such as a search box, is read-only until then.
 */
export function useIsHydrating(): boolean {
  return useSyncExternalStore(
    never,
    () => false,
    () => true,
  )
}
