import { useWatch } from 'nestform/react'
import type { ReactNode } from 'react'
import type { Post } from '../models.ts'

/** What Save would send now. */
export function Payload({ post }: { post: Post }): ReactNode {
  const json = useWatch(() => JSON.stringify(post.toJSON({ nested: true, root: true }), nameFiles, 2))
  const request = useWatch(() => (post.isNew ? 'POST /posts' : `PATCH /posts/${post.id}`))
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it.
    <section className="payload" aria-label="Live payload" tabIndex={0}>
      <h2>
        Live payload <code>{request}</code>
      </h2>
      <pre>{json.split('\n').map(renderLine)}</pre>
    </section>
  )
}

function nameFiles(_key: string, value: unknown): unknown {
  return value instanceof File ? `(file) ${value.name}` : value
}

function renderLine(line: string, index: number): ReactNode {
  const key = /^ *"\w+": /.exec(line)?.[0] ?? ''
  return (
    <span key={index}>
      <b>{key}</b>
      {line.slice(key.length)}
    </span>
  )
}
