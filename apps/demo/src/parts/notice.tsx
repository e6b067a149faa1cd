import type { ReactNode } from 'react'

interface NoticeProps {
  tone: 'info' | 'warning' | 'danger'
  title: string
  children: ReactNode
}

export function Notice({ tone, title, children }: NoticeProps): ReactNode {
  return (
    <div className={`notice ${tone}`} role="alert">
      <strong>{title}</strong>
      {children}
    </div>
  )
}
