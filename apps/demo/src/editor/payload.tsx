import { useWatch } from 'nestform/react'
import type { ReactNode } from 'react'
import type { Post } from '../models.ts'

/** What Save would send now. */
export function Payload({ post }: { post: Post }): ReactNode {
  const json = useWatch(() => JSON.stringify(post.toJSON({ nested: true, root: true }), nameFiles, 2))
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it.
    <section className="payload" aria-label="Live payload" tabIndex={0}>
      <h2>
        Live payload <code>PATCH /posts/{post.id}</code>
      </h2>
      <pre>{highlightKeys(json)}</pre>
    </section>
  )
}

function nameFiles(_key: string, value: unknown): unknown {
  return value instanceof File ? `(file) ${value.name}` : value
}

function highlightKeys(json: string): ReactNode[] {
  // biome-ignore lint/suspicious/noArrayIndexKey: the pieces have no state to keep.
  return json.split(/^( *"\w+":)/m).map((piece, index) => (index % 2 ? <b key={index}>{piece}</b> : piece))
}
