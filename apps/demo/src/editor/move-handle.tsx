import type { Collection } from 'nestform'
import { type KeyboardEvent, type PointerEvent, type ReactNode, useState } from 'react'
import { IconButton } from '../parts/icon-button.tsx'

interface MoveHandleProps {
  label: string
  rows: Collection
  index: number
}

/** Moves its `<li>` with the arrow keys, or by a drag. The list changes on the drop, so a drag is one undo step. */
export function MoveHandle({ label, rows, index }: MoveHandleProps): ReactNode {
  const [startY, setStartY] = useState<number>()

  function step(event: KeyboardEvent): void {
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return
    event.preventDefault()
    const to = index + (event.key === 'ArrowUp' ? -1 : 1)
    if (to >= 0 && to < rows.length) rows.move(index, to)
  }

  function grab(event: PointerEvent): void {
    if (event.button !== 0) return
    event.currentTarget.setPointerCapture(event.pointerId)
    setStartY(event.pageY)
  }

  function drag(event: PointerEvent): void {
    if (startY !== undefined) itemOf(event).style.translate = `0 ${event.pageY - startY}px`
  }

  function drop(event: PointerEvent): void {
    if (startY === undefined) return
    const item = itemOf(event)
    const above = [...(item.parentElement as HTMLElement).children].filter((other) => {
      const { top, height } = other.getBoundingClientRect()
      return other !== item && top + height / 2 < event.clientY
    })
    rows.move(index, above.length)
  }

  function release(event: PointerEvent): void {
    itemOf(event).style.translate = ''
    setStartY(undefined)
  }

  return (
    <IconButton
      icon="grip"
      label={label}
      title="Drag, or press the up and down arrows"
      data-dragging={startY === undefined ? undefined : ''}
      onKeyDown={step}
      onPointerDown={grab}
      onPointerMove={drag}
      onPointerUp={drop}
      onLostPointerCapture={release}
    />
  )
}

function itemOf(event: PointerEvent): HTMLElement {
  return event.currentTarget.closest('li') as HTMLElement
}
