import { isFileType, type StoredFile, uploadOf } from '../schema/files.js'
import { isFile, isPlain, listOf } from '../schema/json.js'
import type { Node } from './node.js'
import { Inexact, plainValue } from './values.js'

/** For each tree, the files that have been taken off a record. Active Storage purges those that no other record has. */
const detached = /* @__PURE__ */ new WeakMap<Node, unknown[]>()

/** The files in a file field's value. A single one reads as its URL, though the server may have given its signed id. */
export function filesIn(stored: unknown): readonly unknown[] {
  const json = stored instanceof Inexact && isPlain(stored.json) ? stored.json : {}
  return listOf(json.signed_id ?? json.signedId ?? plainValue(stored))
}

function keysIn(stored: unknown): unknown[] {
  return filesIn(stored).flatMap((file) => (isFile(file) ? [] : (uploadOf(file) ?? (file as StoredFile).url ?? file)))
}

/** Call it before the baseline of a saved record's field becomes `next`. */
export function noteDetached(node: Node, name: string, next?: unknown): void {
  if (node.isNew || !isFileType(node.field(name).type)) return
  const staying = keysIn(next)
  const gone = keysIn(node.baseline[name]).filter((key) => !staying.includes(key))
  const keys = detached.get(node.root) ?? []
  keys.push(...gone)
  detached.set(node.root, keys)
}

/** Whether a field shows a file, as after an undo, that the server may have purged. */
export function showsPurgedFile({ root, values }: Node, name: string): boolean {
  return keysIn(values[name]).some((key) => detached.get(root)?.includes(key) && !isAttachedWithin(root, key))
}

function isAttachedWithin(node: Node, key: unknown): boolean {
  const { schema, baseline, lists, isNew } = node
  return (
    (!isNew && schema.fields.some(({ name, type }) => isFileType(type) && keysIn(baseline[name]).includes(key))) ||
    lists.some((list) => list.saved.some((row) => row.storedIn === list && isAttachedWithin(row, key)))
  )
}
