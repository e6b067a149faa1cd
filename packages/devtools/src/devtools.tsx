import type { Model } from 'nestform'
import type { ReactNode } from 'react'
import { Panel } from './panel.js'

/** The props of `Devtools`. */
export interface DevtoolsProps {
  /** The record of a form, or any row of it. */
  of: Model
  /** Whether the panel starts open. By default it starts as a button in the corner of the window. */
  defaultOpen?: boolean
}

/**
 * A panel that shows why a form is dirty, why it will not save, and what it will send. A production build drops it.
 * @example <Devtools of={post} />
 */
export function Devtools({ of, defaultOpen = false }: DevtoolsProps): ReactNode {
  return process.env.NODE_ENV === 'production' ? null : <Panel model={of} defaultOpen={defaultOpen} />
}
