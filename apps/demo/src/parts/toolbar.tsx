import type { Model } from 'nestform'
import { type NestedForm, useHistory, useWatch } from 'nestform/react'
import type { ReactNode } from 'react'
import { IconButton } from './icon-button.tsx'
import { useUndoShortcuts } from './use-undo-shortcuts.ts'

export function Toolbar<Row extends Model>({ title, form }: { title: string; form: NestedForm<Row> }): ReactNode {
  const { model, isDirty, isSubmitting, errors, reset } = form
  const { undo, redo, canUndo, canRedo } = useHistory(model)
  const hasConflicts = useWatch(() => model.conflicts.length > 0)
  const isUnsaved = useWatch(() => model.isNew) || isDirty
  useUndoShortcuts(undo, redo)

  function status(): [tone: string, text: string] {
    if (isSubmitting) return ['info', 'Saving…']
    if (errors.length) return ['danger', `${errors.length} to correct`]
    if (hasConflicts) return ['danger', 'Conflict']
    return isUnsaved ? ['warning', 'Unsaved'] : ['success', 'Saved']
  }
  const [tone, text] = status()

  return (
    <div className="toolbar">
      <h1>{title}</h1>
      <span role="status" className={`badge ${tone}`}>
        {text}
      </span>
      <div className="actions">
        <IconButton icon="undo" label="Undo" title="Undo (Ctrl+Z)" onClick={undo} disabled={!canUndo} />
        <IconButton icon="redo" label="Redo" title="Redo (Ctrl+Shift+Z)" onClick={redo} disabled={!canRedo} />
        <button type="button" onClick={reset} disabled={!isDirty}>
          Discard
        </button>
        <button type="submit" className="primary" disabled={hasConflicts}>
          Save
        </button>
      </div>
    </div>
  )
}
