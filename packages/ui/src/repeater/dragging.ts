import { draggable, dropTargetForElements } from '@atlaskit/pragmatic-drag-and-drop/dist/cjs/adapter/element-adapter.js'
import type { Model } from 'nestform'
import type { ListEditor } from './list-editor.js'

type Dragged = { row: Model; from: ListEditor }

/** A page has one drag, and so one line that shows where it would end. */
let marked: Element | undefined

/**
 * Lets a list's rows be dragged by their handles, and lets it take rows. Nothing is set up for each row, and the list
 * changes only on the drop, so that a drag is one undo step. Returns a function that stops it.
 */
export function startDragging(editor: ListEditor): (() => void) | undefined {
  const { element } = editor
  if (!element) return undefined
  const onPointerDown = (event: Event): void => offerRow(editor, event.target as Element)
  element.addEventListener('pointerdown', onPointerDown)

  const stopTaking = dropTargetForElements({
    element,
    canDrop: ({ source }) => isLive(source.data) && editor.accepts(source.data.row, source.data.from),
    onDrag({ location: { current } }) {
      if (current.dropTargets[0]?.element === element) mark(editor, gapAt(editor, current.input.clientY))
    },
    onDragLeave: unmark,
    onDrop({ source: { data }, location: { current } }) {
      if (current.dropTargets[0]?.element !== element || !isLive(data)) return
      const gap = gapAt(editor, current.input.clientY)
      const index = editor.rows.indexOf(data.row)
      editor.take(data.row, data.from, index >= 0 && index < gap ? gap - 1 : gap)
    },
  })
  return () => {
    element.removeEventListener('pointerdown', onPointerDown)
    stopTaking()
  }
}

/** An undo or a merge may take a row away while it is held. */
function isLive(data: Record<string, unknown>): data is Dragged {
  const { row, from } = data as Partial<Dragged>
  return (from?.rows?.indexOf(row) ?? -1) >= 0
}

/** A row is draggable only while its handle is held, or else its inputs' text could not be selected. */
function offerRow(editor: ListEditor, target: Element): void {
  const element = target.closest('[data-action="move"]')?.closest<HTMLElement>('.nf-row')
  const index = [...(editor.rowElements ?? [])].indexOf(element as Element)
  if (!element || index < 0 || element.draggable) return
  const page = element.ownerDocument

  function end(): void {
    page.removeEventListener('pointerup', end)
    page.removeEventListener('pointerdown', end, true)
    element?.removeAttribute('data-dragging')
    unmark()
    stop()
  }
  const stop = draggable({
    element,
    getInitialData: (): Dragged => ({ row: editor.rows.at(index) as Model, from: editor }),
    onDragStart: () => element.setAttribute('data-dragging', ''),
    onDrop: end,
  })
  page.addEventListener('pointerup', end)
  // A touch that turns into a scroll ends with neither.
  page.addEventListener('pointerdown', end, true)
}

/** How many rows are above the pointer. */
function gapAt({ rowElements = [] as never }: ListEditor, y: number): number {
  let [low, high] = [0, rowElements.length]
  while (low < high) {
    const middle = (low + high) >> 1
    const { top, height } = (rowElements[middle] as Element).getBoundingClientRect()
    if (top + height / 2 < y) low = middle + 1
    else high = middle
  }
  return low
}

function mark({ rowElements, element }: ListEditor, gap: number): void {
  unmark()
  const next = rowElements?.[gap]
  marked = next ?? rowElements?.[gap - 1] ?? element ?? undefined
  marked?.setAttribute('data-drop', next ? 'before' : 'after')
}

function unmark(): void {
  marked?.removeAttribute('data-drop')
  marked = undefined
}
