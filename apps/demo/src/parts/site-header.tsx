import type { ReactNode } from 'react'
import { network } from '../api.ts'

const LINKS = { posts: 'Posts', surveys: 'Surveys', table: '1,000 rows', declaration: 'Declaration' }

export function SiteHeader({ page }: { page: string }): ReactNode {
  return (
    <header className="site-header">
      <span className="brand">
        <img src="/logo.svg" alt="" /> nestform
      </span>
      <nav aria-label="Pages">
        {Object.entries(LINKS).map(([name, text]) => (
          // A record's page belongs to its list.
          <a
            key={name}
            href={`/?page=${name}`}
            aria-current={name === page ? 'page' : name === `${page}s` || undefined}
          >
            {text}
          </a>
        ))}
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
