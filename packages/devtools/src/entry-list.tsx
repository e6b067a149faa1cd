import { memo, type ReactNode, useState } from 'react'
import type { Entry } from './entries.js'
import { styles, toned } from './styles.js'

const FIRST_ITEMS = 50

interface EntryListProps<Item> {
  items: Item[]
  describe(item: Item): Entry
}

/** Renders the first items until more are asked for, so that a thousand items cost what fifty do. */
export function EntryList<Item>({ items, describe }: EntryListProps<Item>): ReactNode {
  const [limit, setLimit] = useState(FIRST_ITEMS)
  return (
    <>
      <ul style={styles.list}>
        {items.slice(0, limit).map((item, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: an item has no state, and two may read the same.
          <EntryItem key={index} {...describe(item)} />
        ))}
      </ul>
      <More count={items.length - limit} onClick={() => setLimit(limit * 2)} />
    </>
  )
}

const EntryItem = /* @__PURE__ */ memo(function EntryItem({ tag, tone, path, record, text, values, note }: Entry) {
  return (
    <li style={styles.item}>
      <span style={toned(tone)}>{tag}</span>
      <div style={styles.text}>
        <div style={styles.code}>{path}</div>
        <div style={styles.note}>{record}</div>
        {text && <div style={styles.text}>{withCode(text)}</div>}
        {values && <div style={styles.code}>{values}</div>}
        {note && <div style={styles.note}>{withCode(note)}</div>}
      </div>
    </li>
  )
})

/** Shows what stands between backticks as code. */
export function withCode(text: string): ReactNode {
  return text.split('`').map((part, index) =>
    index % 2 ? (
      // biome-ignore lint/suspicious/noArrayIndexKey: the parts of a text have only their order.
      <code key={index} style={styles.code}>
        {part}
      </code>
    ) : (
      part
    ),
  )
}

export function More({ count, onClick }: { count: number; onClick(): void }): ReactNode {
  if (count <= 0) return null
  return (
    <button type="button" style={styles.action} onClick={onClick}>
      Show more ({count} left)
    </button>
  )
}
