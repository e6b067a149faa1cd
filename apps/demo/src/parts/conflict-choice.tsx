import { type Conflict, Model } from 'nestform'
import type { ReactNode } from 'react'

export function ConflictChoice({ conflict }: { conflict: Conflict<Model> }): ReactNode {
  const { model, field, base, mine, theirs, resolve } = conflict
  return (
    <fieldset className="conflict">
      <legend>
        {field ? `You both changed the ${field}, from “${describe(base)}”` : 'They deleted something that you edited'}
      </legend>
      <button type="button" onClick={() => resolve('mine')}>
        <strong>Keep mine</strong> {describe(field ? mine : model)}
      </button>
      <button type="button" onClick={() => resolve('theirs')}>
        <strong>Use theirs</strong> {field ? describe(theirs) : '(deleted)'}
      </button>
    </fieldset>
  )
}

function describe(value: unknown): string {
  if (value instanceof Model) return describe(value.get('body') ?? value.get('name') ?? value.get('caption'))
  return String(value ?? '') || '(empty)'
}
