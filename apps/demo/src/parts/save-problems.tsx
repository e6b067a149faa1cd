import { type ErrorEntry, type Model, SaveError } from 'nestform'
import { type NestedForm, useWatch } from 'nestform/react'
import { type ReactNode, useEffect, useState } from 'react'
import { ConflictChoice } from './conflict-choice.tsx'
import { Notice } from './notice.tsx'

interface SaveProblemsProps<Row> {
  form: NestedForm<Row>
  noun?: string
  /** The errors to list, where some of `otherErrors` have another place. */
  errors?: readonly ErrorEntry[]
}

/** Whatever stands in the way of a save and has no input to be shown at. */
export function SaveProblems<Row extends Model>(props: SaveProblemsProps<Row>): ReactNode {
  const { form, noun = 'post', errors = form.otherErrors } = props
  const { model, submitError } = form
  const conflicts = useWatch(() => model.conflicts)
  const [mergedAfter, setMergedAfter] = useState<Error>()

  // A 409 means that someone else has saved, and a 404 that they deleted a row. Reloading merges their work with ours.
  useEffect(() => {
    if (!(submitError instanceof SaveError) || !['conflict', 'notFound'].includes(submitError.kind)) return
    model.reload().then(
      () => setMergedAfter(submitError),
      () => setMergedAfter(undefined),
    )
  }, [model, submitError])
  const isMerged = conflicts.length > 0 || (submitError && submitError === mergedAfter)

  return (
    <div className="notices">
      {isMerged && (
        <Notice tone="warning" title={`Someone else has changed this ${noun}`}>
          Their changes are merged with yours. {conflicts.length ? 'Choose where you differ, then save' : 'Save'} again.
          {conflicts.map((conflict) => (
            <ConflictChoice key={`${conflict.model.cid}.${conflict.field}`} conflict={conflict} />
          ))}
        </Notice>
      )}
      {submitError && !isMerged && (
        <Notice
          tone="danger"
          title={submitError.mayBeSaved ? `The ${noun} may not have been saved` : `The ${noun} was not saved`}
        >
          Your edits are still here. {submitError.message}
        </Notice>
      )}
      {errors.map(({ path, message }) => (
        <Notice key={path + message} tone="danger" title={path}>
          {message}
        </Notice>
      ))}
    </div>
  )
}
