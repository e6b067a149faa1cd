import type { List, Node } from '../tree/node.js'
import { sameRows, without } from '../tree/row-order.js'
import { plainValue } from '../tree/values.js'
import { eachSent, type SentList, type SentRow } from '../wire/sent-rows.js'
import { gist } from './adopt-ids.js'

/** The states that our own saves have left behind. Data that shows one of them may be from before that save. */
export class Past {
  /** For a model, hashes of the values that it had. For a list, those of the rows that it had, and the rows it lacked. */
  private readonly facts = new Map<Node | List, Set<number | Node>>()
  private readonly given = new WeakSet<object>()
  private lastGiven: unknown
  /** The model whose `lock_version` and `updated_at` are known to be from our last save, or later. */
  answered: Node | undefined

  get isEmpty(): boolean {
    return !this.facts.size
  }

  /** Notes the data of a constructor, a merge or a reload. */
  noteData(data: object): void {
    this.given.add(data)
    this.lastGiven = data
  }

  /** Whether this very object came before other data. The last one does not count: the app may have updated it. */
  isReplay(data: object): boolean {
    return data !== this.lastGiven && this.given.has(data)
  }

  /** Call before what was sent becomes the baseline. */
  noteSave(top: SentRow): void {
    eachSent(top, ({ node, isNew, changes, lists = [] }) => {
      for (const name in isNew ? undefined : changes) {
        for (const stored of [node.baseline[name], changes?.[name]]) this.noteValue(node, name, stored)
      }
      if (!isNew || node === top.node || node.owner?.relation.options.inline)
        for (const list of lists) this.noteList(list)
    })
  }

  noteValue(node: Node, name: string, stored: unknown): void {
    this.factsOf(node).add(hash(name + gist(node, name, stored)))
  }

  hadValue(node: Node, name: string, stored: unknown): boolean {
    return !!this.facts.get(node)?.has(hash(name + gist(node, name, stored)))
  }

  /** Whether the list had these rows: one, or all of an inline list in their order. */
  hadRows(list: List, rows: readonly Node[]): boolean {
    return !!this.facts.get(list)?.has(hash(rows.map(keyOf).join()))
  }

  lackedRow(list: List, row: Node): boolean {
    return !!this.facts.get(list)?.has(row)
  }

  private noteList({ list, rows, order, base }: SentList): void {
    const { inline } = list.relation.options
    const edited = inline ? base.filter((row) => row.dirty) : []
    const created = rows.filter((row) => row.isNew && !inline).map(({ node }) => node)
    if (sameRows(order, base) && !edited.length && !created.length) return
    const facts = this.factsOf(list)
    const [added, removed] = [without(order, base), without(base, order)]
    for (const row of [...added, ...created, ...edited]) facts.add(row)
    for (const row of [...added, ...removed, ...edited]) if (inline || !row.isNew) facts.add(hash(keyOf(row)))
    if (inline) facts.add(hash(base.map(keyOf).join()))
  }

  private factsOf(place: Node | List): Set<number | Node> {
    const facts = this.facts.get(place) ?? new Set()
    this.facts.set(place, facts)
    return facts
  }
}

/** A row's id or, for an inline row, all that is in it. */
function keyOf(row: Node): string {
  if (!row.isNew) return String(row.id)
  const names = Object.keys(row.baseline).filter((name) => {
    return plainValue(row.baseline[name]) !== null && !row.schema.members.get(name)?.kind
  })
  const values = names.sort().map((name) => name + gist(row, name, row.baseline[name]))
  return `{${values}${row.lists.map((list) => list.order.map(keyOf))}}`
}

/** Autosave would otherwise keep every version of a long text. */
function hash(text: string): number {
  let sum = 0
  for (let index = 0; index < text.length; index++) sum = Math.imul(sum ^ text.charCodeAt(index), 16777619)
  return sum
}
