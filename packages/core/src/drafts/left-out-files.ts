import type { Model } from '../model.js'
import { isFile, listOf } from '../schema/json.js'
import { type Node, Topic } from '../tree/node.js'
import { isSame, Raw } from '../tree/values.js'
import { savesOf } from './saves.js'

/** A picked file, which no draft can hold. */
export interface LeftOutFile {
  /** The record or row that it was picked for. */
  model: Model
  field: string
  /** The file's name. It is empty for a `sensitive` or `writeOnly` field, and for a `Blob`. */
  name: string
  /** Whether the form has lost it, since it was restored from a draft. The person must pick it again. */
  isMissing: boolean
}

/** The names of the files in one field. */
export interface FieldFiles {
  node: Node
  field: string
  names: string[]
}

/** For each record that a draft was restored on, with what each field held then, and how often it had been saved. */
const missing = new WeakMap<Node, (FieldFiles & { value: unknown; saves: number })[]>()

export function setMissingFiles(top: Node, files: FieldFiles[]): void {
  const noted = files
    .map((each) => ({ ...each, value: each.node.values[each.field], saves: savesOf(each.node) }))
    // A file that has been picked on this page is newer than the draft.
    .filter(({ value }) => !filesIn(value).length)
  missing.set(top, noted)
  top.notify(Topic.Tree)
}

/** Those that a restored draft lacked, until their field gets another value, or their record is saved. */
export function missingFiles(top: Node): FieldFiles[] {
  top.observe(Topic.Tree)
  return (missing.get(top) ?? []).filter(({ node, field, value, saves }) => {
    const isUnchanged = isSame(node.field(field).type, node.values[field] ?? null, value ?? null)
    return isUnchanged && node.isAttached && node.isWithin(top) && savesOf(node) <= saves
  })
}

/** Those that the server has yet to get. */
export function pickedFiles(node: Node): FieldFiles[] {
  node.observe(Topic.Tree)
  const own = Object.keys(node.values).flatMap((field) => {
    // After an answer with no body, the baseline has the files that were sent.
    const sent = node.isNew ? [] : filesIn(node.baseline[field])
    const files = filesIn(node.values[field]).filter((file) => !sent.includes(file))
    if (!files.length) return []
    const { sensitive, writeOnly } = node.field(field).options
    return { node, field, names: files.map((file) => (sensitive || writeOnly ? '' : ((file as File).name ?? ''))) }
  })
  const rows = node.lists.flatMap((list) => list.ownRows.filter((row) => row.dirty || row.isNew))
  return [...own, ...rows.flatMap(pickedFiles)]
}

export function filesIn(stored: unknown): Blob[] {
  return listOf(stored instanceof Raw ? stored.input : stored).filter(isFile)
}
