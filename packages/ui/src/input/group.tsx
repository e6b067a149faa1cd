import { type Description, describeRows, FieldBinding, type Model, type RowType } from 'nestform'
import { useWatch } from 'nestform/react'
import { type ReactNode, useCallback, useRef, useState } from 'react'
import { Action } from '../action.js'
import { focusInputIn, focusPlace, useAfterRender } from '../focus.js'
import { MemberError } from '../member-error.js'
import type { MemberViews } from '../names.js'
import { summaryOf } from '../summary.js'
import { useWords } from '../words.js'
import { InCell } from './field-input.js'

interface GroupProps extends MemberViews {
  of: Model
  name: string
  description: Description
  hideLabel?: boolean
  className?: string
}

/** A has-one: its row's members, or the buttons that add it. */
export function Group({ of, name, description, hideLabel, className = '', Inputs }: GroupProps): ReactNode {
  const { label, hint, isReadonly, isRequired } = description
  const say = useWords(of)
  const afterRender = useAfterRender()
  const element = useRef<HTMLFieldSetElement>(null)
  const [removed, setRemoved] = useState<Model>()
  const { row, types, title, error, canRemove, isRemoved } = useWatch(useCallback(() => read(of, name), [of, name]))

  const isHeld = !!row || title !== undefined

  function edit(run: () => void): void {
    if (row && !row.isNew) setRemoved(row)
    run()
    afterRender(() => focusInputIn(element.current) || focusPlace(element.current))
  }
  const assign = (next: Model | null): void => edit(() => of.set(name, next))
  // The row that was removed here still has its edits.
  const restore = (): void => (removed && !removed.isNew ? assign(removed) : edit(() => of.resetField(name)))

  return (
    <fieldset ref={element} className={`nf-group ${className}`.trim()}>
      <legend className={hideLabel ? 'nf-unseen' : undefined}>{label}</legend>
      {isHeld && canRemove && !isReadonly && (!isRequired || types.length > 1) && (
        <div className="nf-actions">
          <Action action="remove" aria-label={say('remove_row', { name: label })} onClick={() => assign(null)}>
            {say('remove')}
          </Action>
        </div>
      )}
      {hint && <p className="nf-hint">{hint}</p>}
      <MemberError of={of} name={name} />
      {error && <p className="nf-error">{error}</p>}
      <InCell.Provider value={false}>
        {title === undefined ? row && <Inputs key={row.cid} of={row} /> : <p>{title}</p>}
      </InCell.Provider>
      {!isHeld && !isReadonly && (
        <div className="nf-add">
          {types.map(({ Class, label: typeLabel }) => (
            <Action key={typeLabel} action="add" onClick={() => assign(new Class())}>
              {say('add', { name: typeLabel })}
            </Action>
          ))}
          {isRemoved && (
            <Action action="restore" aria-label={say('restore_row', { name: label })} onClick={restore}>
              {say('restore')}
            </Action>
          )}
        </div>
      )}
    </fieldset>
  )
}

interface GroupState {
  row: Model | null
  types: readonly RowType[]
  /** Only for a record that is merely pointed at, and may well contain this one. It is the id of one that was not loaded. */
  title: string | undefined
  error: string | undefined
  canRemove: boolean
  isRemoved: boolean
}

function read(of: Model, name: string): GroupState {
  const row = of.get(name) as Model | null
  const { types, canRemoveSaved } = describeRows(of, name)
  return {
    row,
    types,
    title: row
      ? row.parentModel === of
        ? undefined
        : summaryOf(row)
      : String(new FieldBinding(of, name).read().text) || undefined,
    error: row?.errors.base.join(', '),
    canRemove: canRemoveSaved || !!row?.isNew,
    isRemoved: !row && of.isChanged(name),
  }
}
