import type { List, Node } from '../../tree/node.js'
import { type Rows, sameRows, without } from '../../tree/row-order.js'
import { tidied } from '../../tree/tidied.js'
import { comparableValue, plainValue } from '../../tree/values.js'
import { eachSent, type SentList, type SentRow } from '../../wire/sent-rows.js'

/** What moved a record on from a state: one of our saves, or someone else's work that we merged. */
export type Cause = 'save' | 'merge'

/** The states that a tree's records have left behind. Data that shows one of them may be old. */
export class Past {
  /** For a model, hashes of the values that it had. For a list, those of the rows that it had, and the rows it lacked. */
  private readonly facts = new Map<Node | List, Map<number | Node, Cause>>()
  /** The objects that data has come in, numbered. Holding one would keep a second copy of the record alive. */
  private readonly given = new WeakMap<object, number>()
  private lastGiven = 0
  /** The model whose `lock_version` and `updated_at` are known to be from our last save, or later. */
  answered: Node | undefined
  /** Whether one of our saves has changed the record. */
  hasSaves = false

  get isEmpty(): boolean {
    return !this.facts.size
  }

  /** Notes the data of a constructor, a merge or a reload. */
  noteData(data: object): void {
    this.given.set(data, ++this.lastGiven)
  }

  /** Whether this very object came before other data. The last one does not count: the app may have updated it. */
  isReplay(data: object): boolean {
    return (this.given.get(data) ?? Infinity) < this.lastGiven
  }

  /** Call before what was sent becomes the baseline. */
  noteSave(top: SentRow): void {
    this.answered = undefined
    eachSent(top, ({ node, isNew, changes, lists = [] }) => {
      for (const list of lists) this.noteList(list)
      // A page may give a record's first values again. Those of a new row have no id, and so match no row.
      if (isNew && node !== top.node && !node.owner?.relation.options.inline) return
      for (const name in changes) {
        for (const stored of [node.baseline[name], changes[name]]) this.noteValue(node, name, stored, 'save')
      }
    })
  }

  noteValue(node: Node, name: string, stored: unknown, cause: Cause): void {
    this.note(node, hashOfValue(node, name, stored), cause)
  }

  noteRows(list: List, added: Rows, removed: Rows, cause: Cause): void {
    if (cause === 'save') this.answered = undefined
    for (const row of added) this.note(list, lackOf(list, row), cause)
    for (const row of removed) this.note(list, hash(keyOf(row)), cause)
  }

  hadValue(node: Node, name: string, stored: unknown): Cause | undefined {
    return this.facts.get(node)?.get(hashOfValue(node, name, stored))
  }

  /** Of one row, or of all those of an inline list in their order. */
  hadRows(list: List, rows: Rows): Cause | undefined {
    return this.facts.get(list)?.get(hash(rows.map(keyOf).join()))
  }

  lackedRow(list: List, row: Node): Cause | undefined {
    return this.facts.get(list)?.get(lackOf(list, row))
  }

  private noteList({ list, rows, screenRows, baselineRows, isDirty }: SentList): void {
    const { inline } = list.relation.options
    if (!isDirty || (!inline && sameRows(screenRows, baselineRows) && !rows.some((row) => row.isNew))) return
    // An inline row that has been edited is another row to the server.
    const changed = inline
      ? baselineRows.filter((row) => row.dirty)
      : rows.flatMap((row) => (row.isNew ? row.node : []))
    const [added, removed] = [without(screenRows, baselineRows), without(baselineRows, screenRows)]
    const had = inline ? [...added, ...removed, ...changed] : [...added, ...removed].filter((row) => !row.isNew)
    this.noteRows(list, [...added, ...changed], had, 'save')
    if (inline) this.note(list, hash(baselineRows.map(keyOf).join()), 'save')
  }

  private note(place: Node | List, fact: number | Node, cause: Cause): void {
    const facts = this.facts.get(place)
    this.hasSaves ||= cause === 'save'
    if (!facts) this.facts.set(place, new Map<number | Node, Cause>().set(fact, cause))
    else if (facts.get(fact) !== 'save') facts.set(fact, cause)
  }
}

/** A link that is taken back and made again is another node, with the same id. */
function lackOf({ relation }: List, row: Node): number | Node {
  return relation.links && relation.many ? hash(`no ${row.id}`) : row
}

/** A row's id or, for an inline row, all that is in it. */
function keyOf(row: Node): string {
  if (!row.isNew) return String(row.id)
  const names = Object.keys(row.baseline).filter((name) => {
    return plainValue(row.baseline[name]) !== null && !row.schema.members.get(name)?.kind
  })
  const values = names.sort().map((name) => name + tidied(row, name, row.baseline[name]))
  return `{${values}${row.lists.map((list) => list.baselineRows.map(keyOf))}}`
}

/** Text is hashed as it is, since tidying it would take as long as the rest of a merge. */
function hashOfValue(node: Node, name: string, stored: unknown): number {
  const value = comparableValue(node.field(name).type, stored ?? null) ?? ''
  return hash(typeof value === 'string' ? value.toLowerCase() : tidied(node, name, stored), hash(name))
}

const SPACE = 32

/** Autosave would otherwise keep every version of a long text. Spaces and line breaks do not count. */
function hash(text: string, start = 0): number {
  let sum = start
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code > SPACE) sum = Math.imul(sum ^ code, 16777619)
  }
  return sum
}
