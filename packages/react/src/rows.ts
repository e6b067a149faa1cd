import type { Collection, Model } from 'nestform'
import { createElement, memo, type ReactNode, useMemo } from 'react'
import { useSnapshot, Watch } from './watch.js'

/** A `Collection`, of the core or of `nestform/backbone`. */
type RowSource<Row> = Pick<Collection<Row>, 'toArray'>

class RowsWatch<Row> extends Watch<readonly Row[]> {
  constructor(private readonly collection: RowSource<Row>) {
    super()
    if (typeof collection?.toArray !== 'function')
      throw new Error('nestform: rows need a hasMany, such as post.comments.')
  }

  protected read(): readonly Row[] {
    return this.collection.toArray()
  }

  protected isSame(current: readonly Row[], next: readonly Row[]): boolean {
    return current.length === next.length && current.every((row, index) => row === next[index])
  }
}

/**
 * The rows of a `hasMany`, in a new array whenever one is added, removed or moved. Key them by `cid`.
 * @example const comments = useRows(post.comments)
 */
export function useRows<Row>(collection: RowSource<Row>): readonly Row[] {
  return useSnapshot(useMemo(() => new RowsWatch(collection), [collection]))
}

/** The props of `<Rows>`. */
export interface RowsProps<Row> {
  of: RowSource<Row>
  /** Renders one row. If it declares `index`, a row also renders again when its place changes. */
  children(row: Row, index: number): ReactNode
}

interface RowProps {
  row: Model
  index: number
  render(row: Model, index: number): ReactNode
}

const Row = /* @__PURE__ */ memo(function Row({ row, index, render }: RowProps): ReactNode {
  return render(row, index)
}, isSameRow)

function isSameRow(before: RowProps, after: RowProps): boolean {
  return before.render === after.render && (before.index === after.index || after.render.length < 2)
}

/**
 * Renders the rows of a `hasMany`, with their keys. When the list changes, only new rows render.
 * @example <Rows of={post.comments}>{(comment) => <CommentFields comment={comment} />}</Rows>
 */
export function Rows<Row extends Model>({ of, children }: RowsProps<Row>): ReactNode {
  return useRows(of).map((row, index) => createElement(Row, { key: row.cid, row, index, render: children }))
}
