import type { Model } from 'nestform'
import { useField, useWatch } from 'nestform/react'
import { type ReactNode, useCallback } from 'react'

interface MemberErrorProps {
  of: Model
  name: string
}

/** The errors of a list or a has-one itself. Binding a relation follows each edit in it, so that waits for an error. */
export function MemberError({ of, name }: MemberErrorProps): ReactNode {
  const hasErrors = useWatch(useCallback(() => of.errors.get(name).length > 0, [of, name]))
  return hasErrors && <BoundError of={of} name={name} />
}

function BoundError({ of, name }: MemberErrorProps): ReactNode {
  const { errors, errorProps, focusRef } = useField(of, name)
  return (
    <p className="nf-error" tabIndex={-1} ref={focusRef} {...errorProps}>
      {errors.join(', ')}
    </p>
  )
}
