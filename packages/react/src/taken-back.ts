import type { FieldBinding } from 'nestform'
import { sameContent } from './same-content.js'

// A control cannot give some values back as it got them. An edit that is taken back by hand must still leave no change.

/** The saved text, if this is what the control makes of it: a textarea turns CRLF into LF, and an input drops both. */
export function withSavedLineEnds(text: string, binding: FieldBinding, type = 'textarea'): string {
  const saved = binding.savedText
  if (typeof saved !== 'string') return text
  const shown = saved.replace(/\r\n?|\n/g, type === 'textarea' ? '\n' : '')
  return (/^(email|url)$/.test(type) ? shown.trim() : shown) === text ? saved : text
}

/** The picked values in their saved order, if they are the saved ones. Ticks and options have no order of their own. */
export function inSavedOrder(picked: readonly unknown[], binding: FieldBinding): readonly unknown[] {
  const saved = [binding.savedText].flat()
  // A polymorphic link comes as { id, type }.
  const textOf = (each: unknown): string => String((each as { id?: unknown } | null)?.id ?? each)
  if (!sameContent(picked.map(textOf).sort(), [...saved].sort())) return picked
  const left = [...picked]
  return saved.flatMap((text) => left.splice(left.map(textOf).indexOf(text), 1))
}
