import { type Conflict, Model } from 'nestform'
import type { ReactNode } from 'react'

export function ConflictChoice({ conflict }: { conflict: Conflict<Model> }): ReactNode {
  const { model, kind, field, base, mine, theirs, resolve } = conflict
  const problem = {
    changed: `You both changed the ${field}, from “${describe(base)}”`,
    deleted: 'They deleted something that you edited',
    doubled: 'This may have been saved twice',
  }[kind]
  return (
    <fieldset className="conflict">
      <legend>{problem}</legend>
      <button type="button" onClick={() => resolve('mine')}>
        <strong>Keep mine</strong> {describe(field ? mine : model)}
      </button>
      <button type="button" onClick={() => resolve('theirs')}>
        <strong>Use theirs</strong> {field ? describe(theirs) : kind === 'deleted' ? '(deleted)' : '(remove this one)'}
      </button>
    </fieldset>
  )
}

function describe(value: unknown): string {
  if (value instanceof Model)
    return describe(
      value.get('body') ?? value.get('name') ?? value.get('caption') ?? value.get('title') ?? value.get('label'),
    )
  return String(value ?? '') || '(empty)'
}
