import type { ReactNode } from 'react'
import { network } from '../api.ts'

export function SiteHeader({ page }: { page: string | null }): ReactNode {
  return (
    <header className="site-header">
      <span className="brand">
        <img src="/logo.svg" alt="" /> nestform
      </span>
      <nav>
        <a href="/" aria-current={page ? undefined : 'page'}>
          Editor
        </a>
        <a href="/?page=survey" aria-current={page === 'survey' ? 'page' : undefined}>
          Survey
        </a>
        <a href="/?page=table" aria-current={page === 'table' ? 'page' : undefined}>
          1,000 rows
        </a>
      </nav>
      <label className="switch">
        <input
          type="checkbox"
          onChange={(event) => {
            network.isSlow = event.target.checked
          }}
        />
        Slow network
      </label>
    </header>
  )
}
