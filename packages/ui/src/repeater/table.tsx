import { fullMessage, type Model } from 'nestform'
import {
  Children,
  type ClipboardEvent,
  Fragment,
  isValidElement,
  type KeyboardEvent,
  type ReactNode,
  type SyntheticEvent,
  useMemo,
  useState,
} from 'react'
import { focusInputIn, reveal } from '../focus.js'
import type { MemberViews } from '../names.js'
import { runPending } from '../pending-edits.js'
import type { ListEditor } from './list-editor.js'
import type { PasteResult } from './paste.js'
import { type DrawRow, EditedRows } from './row.js'
import { type ColumnOptions, useColumns, useMemberNames } from './use-columns.js'

interface TableProps extends MemberViews, ColumnOptions {
  editor: ListEditor
  isFull: boolean
  pasteLimit?: number
  children?: DrawRow
}

/** Rows as a table, which takes Enter and a paste as a spreadsheet does. */
export function Table(props: TableProps): ReactNode {
  const { editor, isFull, pasteLimit = 1000, children, Input } = props
  const { say, of } = editor.settings
  const columns = useColumns(editor, props)
  const namesOf = useMemberNames(editor, props)
  const [pasted, setPasted] = useState<PasteResult>()

  const draw = useMemo((): DrawRow => {
    if (children && children.length > 1) return (row, index) => asCells(children(row, index), Input)
    if (children) return (row) => asCells(children(row, 0), Input)
    return (row) =>
      columns.map(({ name, label }) => (
        <td key={name ?? label}>{name && namesOf(row).includes(name) && <Input of={row} name={name} />}</td>
      ))
  }, [children, columns, namesOf, Input])

  function onKeyDown(event: KeyboardEvent): void {
    const isTaken = event.defaultPrevented || event.nativeEvent.isComposing || event.ctrlKey || event.metaKey
    const isOnInput = (event.target as Element).matches('input:not([type="file"]), select')
    const cell = event.key === 'Enter' && isOnInput && !isTaken && cellOf(event)
    if (!cell) return
    event.preventDefault()
    const way = event.shiftKey ? 'previousElementSibling' : 'nextElementSibling'
    let row = cell.parentElement?.[way]
    while (row && !focusInputIn(row.children[cell.cellIndex])) row = row[way]
    if (!row && !event.shiftKey) focusInputIn(editor.element, ':scope > .nf-add button')
  }

  function onPaste(event: ClipboardEvent): void {
    const cell = cellOf(event)
    const text = event.clipboardData.getData('text/plain')
    if (!cell || event.defaultPrevented || !holdsCells(text, event)) return
    event.preventDefault()
    const row = editor.rows.at([...(editor.rowElements ?? [])].indexOf(cell.parentElement as Element)) as Model
    // The first cell is the row's number.
    const cells = [...(cell.parentElement?.children ?? [])].slice(cell.cellIndex)
    const target = { editor, row, cells, columns: columns.slice(cell.cellIndex - 1), namesOf, limit: pasteLimit }
    setPasted(undefined)
    const pasting = runPending(of, (isWanted) =>
      import('./paste.js').then(({ paste }) => paste(text, target, isWanted)),
    )
    pasting.then(setPasted, (error) => setPasted({ isRefused: true, message: fullMessage(error, of) }))
  }

  return (
    <>
      <table className="nf-table">
        <thead>
          <tr>
            <th scope="col">{say('row_number')}</th>
            {columns.map(({ name, label, hint, isRequired }) => (
              <th key={name ?? label} scope="col" data-required={isRequired || undefined}>
                <span className="nf-label">{label}</span> {hint && <small className="nf-hint">{hint}</small>}
              </th>
            ))}
            <th scope="col">
              <span className="nf-unseen">{say('row_actions')}</span>
            </th>
          </tr>
        </thead>
        <tbody className="nf-rows" onKeyDown={onKeyDown} onPaste={onPaste}>
          <EditedRows editor={editor} isFull={isFull} layout="table" draw={draw} />
        </tbody>
      </table>
      <div className="nf-notes">
        {pasted && (
          <p
            role="alert"
            className="nf-notice"
            data-tone={pasted.isRefused ? 'danger' : 'info'}
            ref={pasted.isRefused ? reveal : undefined}
          >
            {pasted.message}
          </p>
        )}
      </div>
    </>
  )
}

/** The cell that an event began in, unless it is in a list inside the cell, or came through a portal. */
function cellOf({ target, currentTarget }: SyntheticEvent): HTMLTableCellElement | undefined {
  const cell = (target as Element).closest<HTMLTableCellElement>('td, .nf-row, dialog')
  return cell?.parentElement?.parentElement === currentTarget && !cell.matches('.nf-actions') ? cell : undefined
}

/** One value is the browser's to paste, and so are paragraphs for a textarea. A spreadsheet ends even one cell with a line break. */
function holdsCells(text: string, { target, clipboardData }: ClipboardEvent): boolean {
  if (text.includes('\t')) return true
  if ((target as Element).matches('textarea, [contenteditable]'))
    return clipboardData.getData('text/html').includes('<table')
  return /[\r\n]/.test(text)
}

/** An `Input` that is not in a cell gets one. */
function asCells(drawn: ReactNode, Input: MemberViews['Input']): ReactNode {
  const isFragment = isValidElement<{ children?: ReactNode }>(drawn) && drawn.type === Fragment
  return Children.map(isFragment ? drawn.props.children : drawn, (child) =>
    isValidElement(child) && child.type === Input ? <td>{child}</td> : child,
  )
}
