import type { Collection, Model } from 'nestform'
import { createElement, type ReactElement, type ReactNode, useMemo } from 'react'
import { fail } from './problems.js'
import { useSnapshot, Watch } from './watch.js'

/** A `Collection`, of the core or of `nestform/backbone`. */
type RowSource<Row> = Pick<Collection<Row>, 'toArray'>

class RowsWatch<Row> extends Watch<readonly Row[]> {
  constructor(private readonly collection: RowSource<Row>) {
    super()
    if (typeof collection?.toArray !== 'function') fail('rows need a hasMany, such as post.comments.')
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

function RowView({ row, index, render }: RowProps): ReactNode {
  return render(row, index)
}

/** Gives a row the same element each time, which React passes over at less cost than a memoised component. */
function elementsFor(render: RowProps['render']): (row: Model, index: number) => ReactElement<RowProps> {
  const made = new WeakMap<Model, ReactElement<RowProps>>()
  const showsIndex = render.length > 1
  return (row, index) => {
    let element = made.get(row)
    if (!element || (showsIndex && element.props.index !== index)) {
      element = createElement(RowView, { key: row.cid, row, index, render })
      made.set(row, element)
    }
    return element
  }
}

/**
 * Renders the rows of a `hasMany`, with their keys. When the list changes, only new rows render.
 * @example <Rows of={post.comments}>{(comment) => <CommentFields comment={comment} />}</Rows>
 */
export function Rows<Row extends Model>({ of, children }: RowsProps<Row>): ReactNode {
  return useRows(of).map(useMemo(() => elementsFor(children), [children]))
}
