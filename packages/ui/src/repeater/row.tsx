import type { Model } from 'nestform'
import { Rows, useWatch } from 'nestform/react'
import { type KeyboardEvent, memo, type ReactNode, useCallback, useState } from 'react'
import { Action } from '../action.js'
import type { ListEditor } from './list-editor.js'

export type DrawRow = (row: Model, index: number) => ReactNode

interface EditedRowsProps {
  editor: ListEditor
  isFull: boolean
  layout: 'list' | 'table'
  draw: DrawRow
}

export function EditedRows({ editor, isFull, layout, draw }: EditedRowsProps): ReactNode {
  const { rows, settings } = editor
  const isAtMin = useWatch(useCallback(() => settings.min > 0 && rows.length <= settings.min, [rows, settings]))
  const drawRow = useCallback(
    (row: Model, index: number) => <Row {...{ editor, isFull, isAtMin, layout, draw, row, index }} />,
    [editor, isFull, isAtMin, layout, draw],
  )
  return <Rows of={rows}>{drawRow}</Rows>
}

interface RowProps extends EditedRowsProps {
  isAtMin: boolean
  row: Model
  index: number
}

/** A row's number and buttons, which render again when it shifts. Its inputs do not. */
function Row({ editor, isFull, isAtMin, layout, draw, row, index }: RowProps): ReactNode {
  const { offers, say, canRemoveSaved } = editor.settings
  const read = useCallback(() => ({ error: row.errors.base.join(', '), isNew: row.isNew }), [row])
  const { error, isNew } = useWatch(read)
  const [showsArrows, setShowsArrows] = useState(false)
  const name = editor.nameOf(row, index)

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return
    event.preventDefault()
    editor.step(row, event.key === 'ArrowUp' ? -1 : 1)
  }

  const actions = (
    <>
      {offers.includes('move') && (
        <Action
          action="move"
          aria-label={say('move_row', { name })}
          title={say('move_hint')}
          aria-expanded={showsArrows}
          onClick={() => setShowsArrows(!showsArrows)}
          onKeyDown={onKeyDown}
        >
          {say('move')}
        </Action>
      )}
      {/* For whoever can neither drag nor send an arrow key, as on a phone or with a screen reader. */}
      {offers.includes('move') && showsArrows && (
        <>
          <Action action="up" onClick={() => editor.step(row, -1)}>
            {say('move_up')}
          </Action>
          <Action action="down" onClick={() => editor.step(row, 1)}>
            {say('move_down')}
          </Action>
        </>
      )}
      {offers.includes('add') && offers.includes('duplicate') && (
        <Action
          action="duplicate"
          aria-label={say('duplicate_row', { name })}
          disabled={isFull}
          onClick={() => editor.insert(index + 1, row.duplicate())}
        >
          {say('duplicate')}
        </Action>
      )}
      {offers.includes('remove') && (canRemoveSaved || isNew) && (
        <Action
          action="remove"
          aria-label={say('remove_row', { name })}
          disabled={isAtMin}
          onClick={() => editor.remove(row)}
        >
          {say('remove')}
        </Action>
      )}
    </>
  )
  const content = <Content draw={draw} row={row} index={draw.length > 1 ? index : 0} />
  const problem = error && <p className="nf-error">{error}</p>

  return layout === 'table' ? (
    <tr className="nf-row">
      <th scope="row">{index + 1}</th>
      {content}
      <td className="nf-actions">
        {actions}
        {problem}
      </td>
    </tr>
  ) : (
    <fieldset className="nf-row">
      <legend>{name}</legend>
      <div className="nf-actions">{actions}</div>
      {problem}
      <div className="nf-members">{content}</div>
    </fieldset>
  )
}

const Content = /* @__PURE__ */ memo(function Content(props: Pick<RowProps, 'draw' | 'row' | 'index'>): ReactNode {
  return props.draw(props.row, props.index)
})
