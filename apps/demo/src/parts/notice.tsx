import type { ReactNode } from 'react'

interface NoticeProps {
  tone: 'info' | 'warning' | 'danger'
  title: string
  children: ReactNode
}

export function Notice({ tone, title, children }: NoticeProps): ReactNode {
  return (
    <div className={`notice ${tone}`} role="alert" ref={reveal}>
      <strong>{title}</strong>
      {children}
    </div>
  )
}

// Save can be pressed from far down the page.
function reveal(notice: HTMLElement | null): void {
  notice?.scrollIntoView({ block: 'nearest' })
}
