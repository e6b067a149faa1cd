import type { Inspection } from 'nestform'
import { useWatch } from 'nestform/react'
import { useCallback } from 'react'

/** Follows one answer. `ask` must keep its identity, or each render would read the whole tree again. */
export function useAnswer<Answer>(inspection: Inspection, ask: (inspection: Inspection) => Answer): Answer {
  return useWatch(useCallback(() => ask(inspection), [inspection, ask]))
}
