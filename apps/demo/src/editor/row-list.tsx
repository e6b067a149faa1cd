import type { Collection } from 'nestform'
import { Rows } from 'nestform/react'
import { type ReactNode, useRef } from 'react'
import { flushSync } from 'react-dom'
import type { Comment, Reply } from '../models.ts'
import { IconButton } from '../parts/icon-button.tsx'
import { RemovedRows } from '../parts/removed-rows.tsx'
import { MoveHandle } from './move-handle.tsx'

interface RowListProps<Row> {
  of: Collection<Row>
  noun: string
  /** Put before each row's number in its labels: "reply 2.1". */
  prefix?: string
  children(row: Row, number: string): ReactNode
}

/** Rows that can be added, moved, removed and restored. */
export function RowList<Row extends Comment | Reply>(props: RowListProps<Row>): ReactNode {
  const { of: rows, noun, prefix = '', children } = props
  const list = useRef<HTMLOListElement>(null)
  const addButton = useRef<HTMLButtonElement>(null)

  function add(): void {
    flushSync(() => rows.build())
    list.current?.lastElementChild?.querySelector('textarea')?.focus()
  }

  function remove(row: Row): void {
    rows.remove(row)
    // The button that had the focus goes with its row.
    addButton.current?.focus({ preventScroll: true })
  }

  return (
    <div className="rows">
      <ol ref={list}>
        <Rows of={rows}>
          {(row: Row, index) => (
            <li>
              <MoveHandle label={`Move ${noun} ${prefix}${index + 1}`} rows={rows} index={index} />
              {children(row, `${prefix}${index + 1}`)}
              <IconButton icon="remove" label={`Remove ${noun} ${prefix}${index + 1}`} onClick={() => remove(row)} />
            </li>
          )}
        </Rows>
      </ol>
      <RemovedRows of={rows} />
      <button ref={addButton} type="button" className="link add" onClick={add}>
        Add a {noun}
      </button>
    </div>
  )
}
