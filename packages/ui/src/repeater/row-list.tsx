import { type Collection, type Description, describeRows, type Model } from 'nestform'
import { useWatch } from 'nestform/react'
import { type ReactNode, useCallback, useEffect, useMemo } from 'react'
import { Action } from '../action.js'
import { useAfterRender } from '../focus.js'
import { InCell } from '../input/field-input.js'
import { MemberError } from '../member-error.js'
import type { MemberViews } from '../names.js'
import { fail } from '../problems.js'
import { summaryOf } from '../summary.js'
import { useWords } from '../words.js'
import { ListEditor, type RowAction } from './list-editor.js'
import { type DrawRow, EditedRows } from './row.js'
import { Table } from './table.js'
import { type ColumnOptions, useMemberNames } from './use-columns.js'

interface RowListProps extends MemberViews, ColumnOptions {
  of: Model
  name: string
  description: Description
  layout?: 'list' | 'table'
  without?: readonly RowAction[]
  pasteLimit?: number
  hideLabel?: boolean
  className?: string
  children?: DrawRow
}

const ACTIONS: readonly RowAction[] = ['add', 'remove', 'duplicate', 'move']

/** A `Repeater`. Its rows keep their elements when it renders again. */
export function RowList(props: RowListProps): ReactNode {
  const { of, name, description, hideLabel, className = '' } = props
  const { layout = description.kind === 'table' ? 'table' : 'list' } = props
  const editor = useEditor(props)
  const { rows, settings } = editor
  const { types, offers, say, max } = settings
  const isFull = useWatch(useCallback(() => rows.length >= max, [rows, max]))

  useEffect(() => {
    if (!offers.includes('move')) return
    let stop: (() => void) | undefined
    let isCurrent = true
    // It may fail to load, or to start in a test's DOM. Rows then still move by their buttons and by keyboard.
    import('./dragging.js')
      .then(({ startDragging }) => {
        if (isCurrent) stop = startDragging(editor)
      })
      .catch(ignore)
    return () => {
      isCurrent = false
      stop?.()
    }
  }, [editor, offers])

  return (
    <fieldset ref={editor.ref} className={`nf-repeater ${className}`.trim()} data-layout={layout}>
      <legend className={hideLabel ? 'nf-unseen' : undefined}>{description.label}</legend>
      {description.hint && <p className="nf-hint">{description.hint}</p>}
      <InCell.Provider value={layout === 'table'}>
        {layout === 'table' ? (
          <Table {...props} editor={editor} isFull={isFull} />
        ) : (
          <List {...props} editor={editor} isFull={isFull} />
        )}
      </InCell.Provider>
      {/* When a fieldset gains a child, Chromium lays out all of it from scratch. So these have a parent that stays. */}
      <div className="nf-notes">
        <RemovedRows editor={editor} canRestore={!isFull && !description.isReadonly} />
        <MemberError of={of} name={name} />
      </div>
      {offers.includes('add') && (
        <div className="nf-add">
          {types.map(({ Class, label }) => (
            <Action key={label} action="add" disabled={isFull} onClick={() => editor.insert(rows.length, new Class())}>
              {say('add', { name: label })}
            </Action>
          ))}
        </div>
      )}
      <p className="nf-unseen" aria-live="polite" />
    </fieldset>
  )
}

function ignore(): void {}

function useEditor({ of, name, description, without = [] }: RowListProps): ListEditor {
  const { label, limits, isReadonly } = description
  const { min = 0, max = Infinity } = limits
  const say = useWords(of)
  const afterRender = useAfterRender()
  const described = useWatch(useCallback(() => describeRows(of, name), [of, name]))
  const leftOut = without.join()
  return useMemo(() => {
    if (described.isLink || !(of.get(name) as Collection | null)?.toArray)
      fail(`a Repeater needs a hasMany with rows of its own. Draw ${name} with an Input.`)
    const canMove = described.isOrdered || !!described.moveKey
    const offers = ACTIONS.filter(
      (action) => !isReadonly && !leftOut.includes(action) && (action !== 'move' || canMove),
    )
    return new ListEditor({ ...described, of, name, label, min, max, offers, say, afterRender })
  }, [described, of, name, label, min, max, isReadonly, leftOut, say, afterRender])
}

function List(props: RowListProps & { editor: ListEditor; isFull: boolean }): ReactNode {
  const { editor, isFull, children, Input } = props
  const namesOf = useMemberNames(editor, props)
  const drawMembers = useCallback(
    (row: Model) => namesOf(row).map((name) => <Input key={name} of={row} name={name} />),
    [namesOf, Input],
  )
  return (
    <div className="nf-rows">
      <EditedRows editor={editor} isFull={isFull} layout="list" draw={children ?? drawMembers} />
    </div>
  )
}

/** The saved rows that the next save will destroy. */
function RemovedRows({ editor, canRestore }: { editor: ListEditor; canRestore: boolean }): ReactNode {
  const { rows, settings } = editor
  const removed = useWatch(useCallback(() => rows.removed.map((row) => ({ row, title: summaryOf(row) })), [rows]))
  return removed.map(({ row, title }) => (
    <p key={row.cid} className="nf-removed">
      <del>{title}</del>{' '}
      <Action
        action="restore"
        aria-label={settings.say('restore_row', { name: title })}
        disabled={!canRestore}
        onClick={() => editor.restore(row)}
      >
        {settings.say('restore')}
      </Action>
    </p>
  ))
}
