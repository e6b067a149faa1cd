import type { Collection } from 'nestform'
import { useWatch } from 'nestform/react'
import type { ReactNode } from 'react'
import type { Comment, Reply } from '../models.ts'

/** The saved rows that the next save will destroy. */
export function RemovedRows<Row extends Comment | Reply>({ of: rows }: { of: Collection<Row> }): ReactNode {
  const removed = useWatch(() => rows.removed.map((row) => ({ row, body: row.body })))
  return removed.map(({ row, body }) => (
    <p key={row.cid} className="removed">
      <del>{body}</del>
      <button type="button" className="link" aria-label={`Restore “${body}”`} onClick={() => rows.restore(row)}>
        Restore
      </button>
    </p>
  ))
}
