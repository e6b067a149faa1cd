import type { ModelData } from './model-data.js'
import type { CompositeId, Id } from './schema/options.js'
import { fail } from './schema/problems.js'
import { assignRows, insertRow } from './tree/assign.js'
import { loadRow } from './tree/load.js'
import { findNode, type List, type Node, Topic } from './tree/node.js'
import { type Reading, reading } from './tree/reading.js'
import { moveRow, swapRows } from './tree/reorder.js'
import { placeIn, withId } from './tree/row-index.js'
import { allowRemoval, arrange, restoreRow, splice, takeOut } from './tree/rows.js'
import { batch } from './tree/write.js'
import { readShape } from './wire/read-shape.js'

const LIST = Symbol('list')
let listAwaitingCollection: List | undefined

export function collectionOf(list: List): object {
  if (!list.collection) {
    const Class = (list.relation.options.collection ?? Collection) as unknown as new () => object
    if (Class !== Collection && !(Class.prototype instanceof Collection)) {
      fail(`${list.label} needs a subclass of Collection as its collection.`)
    }
    listAwaitingCollection = list
    new Class()
  }
  return list.collection as object
}

/**
 * The rows of a `hasMany`, in screen order. It is observable. Extend it for scopes of your own.
 * @example
 * class Comments extends Collection<Comment> {
 *   get approved() { return this.filter((comment) => comment.approved) }
 * }
 */
export class Collection<Row = unknown> implements Iterable<Row> {
  /** @internal */
  readonly [LIST]: List

  constructor() {
    this[LIST] = listAwaitingCollection ?? fail('a Collection belongs to a model. Declare it with hasMany().')
    listAwaitingCollection = undefined
    this[LIST].collection = this
  }

  /** How many rows are on screen. */
  get length(): number {
    return observed(this).rows.length
  }

  /** The saved rows that the next save will destroy or unlink. They stay readable, and are not validated. */
  get removed(): Row[] {
    return observed(this).removed.map(modelOf<Row>)
  }

  /** False when the data of a saved parent left this list out. */
  get isLoaded(): boolean {
    const { node, isKnown } = observed(this)
    node.observe(Topic.Status)
    return isKnown || node.isNew
  }

  /** Whether the rows, their order, or anything in them differs from the baseline. */
  get isDirty(): boolean {
    this[LIST].node.observe(Topic.Tree)
    return this[LIST].isDirty
  }

  /** The row at `index`, which counts from the end when negative. */
  at(index: number): Row | undefined {
    return observed(this).rows.at(index)?.model as Row | undefined
  }

  /** The row on screen that has this id. */
  get(id: Id | CompositeId): Row | undefined {
    return withId(observed(this).rows, id)?.model as Row | undefined
  }

  /** The row's place on screen, or -1. */
  indexOf(row: Row | undefined): number {
    return placeIn(observed(this).rows, findNode(row) as Node)
  }

  /** The rows in a new array. */
  toArray(): Row[] {
    return observed(this).rows.map(modelOf<Row>)
  }

  [Symbol.iterator](): Iterator<Row> {
    return this.toArray().values()
  }

  /** As on an array. */
  map<T>(callback: (row: Row, index: number) => T): T[] {
    return this.toArray().map(callback)
  }

  /** As on an array. */
  filter<Kind extends Row>(test: (row: Row, index: number) => row is Kind): Kind[]
  filter(test: (row: Row, index: number) => unknown): Row[]
  filter(test: (row: Row, index: number) => unknown): Row[] {
    return this.toArray().filter(test)
  }

  /** As on an array. */
  find(test: (row: Row, index: number) => unknown): Row | undefined {
    return this.toArray().find(test)
  }

  /** As on an array. */
  some(test: (row: Row, index: number) => unknown): boolean {
    return this.toArray().some(test)
  }

  /** As on an array. */
  every(test: (row: Row, index: number) => unknown): boolean {
    return this.toArray().every(test)
  }

  /** Appends a new row, always, and returns it. */
  build(values?: ModelData<Row>): Row {
    const list = this[LIST]
    return batch(() => {
      const row = loadRow(list, values ?? {}, undefined, readingIn(list))
      if (!row.isNew) fail(`build() makes a new row of ${list.label}. Leave the id out, or use add().`)
      splice(list, list.rows.length, 0, [row])
      return modelOf<Row>(row)
    })
  }

  /** Appends a model or values, and returns the row. A removed row comes back, and one that is there stays put. */
  add(row: Row | ModelData<Row> | Id): Row {
    return this.insert(this[LIST].rows.length, row)
  }

  /** Like `add`, at `index`. With the relation's `foreignKey`, a saved row of another parent moves here. */
  insert(index: number, row: Row | ModelData<Row> | Id): Row {
    const list = this[LIST]
    return batch(() => modelOf<Row>(insertRow(list, checkedIndex(list, index, 1), row, readingIn(list))))
  }

  /** Takes a row off the screen. A saved one waits in `removed`; a new one leaves no trace. */
  remove(row: Row | undefined): void {
    const list = this[LIST]
    const node = rowOf(list, row)
    batch(() => {
      // A second click on Remove finds it gone already.
      if (!list.has(node)) return
      allowRemoval(list, [node])
      takeOut(list, node)
    })
  }

  /** Puts a removed row back where the server has it, with its edits. `insert` puts it anywhere else. */
  restore(row: Row | undefined): void {
    const list = this[LIST]
    const node = rowOf(list, row)
    if (!list.has(node)) batch(() => restoreRow(list, node))
  }

  /** Moves the row at `from` so that it ends up at `to`. */
  move(from: number, to: number): void {
    const list = this[LIST]
    batch(() => moveRow(list, checkedIndex(list, from), checkedIndex(list, to)))
  }

  /** Exchanges the rows at two indexes. */
  swap(a: number, b: number): void {
    const list = this[LIST]
    batch(() => swapRows(list, checkedIndex(list, a), checkedIndex(list, b)))
  }

  /** Makes these the rows. They are matched by id, never by index, and rows left out are removed. */
  replace(rows: Iterable<Row | ModelData<Row> | Id>): void {
    const list = this[LIST]
    batch(() => assignRows(list, rows, readingIn(list)))
  }

  /** Removes every row. */
  clear(): void {
    const list = this[LIST]
    batch(() => {
      allowRemoval(list, list.rows)
      arrange(list, [])
    })
  }

  /** The rows in the server's read shape. */
  toJSON(): unknown[] {
    return observed(this).rows.map((row) => readShape(row))
  }
}

function observed(collection: Collection<unknown>): List {
  const list = collection[LIST]
  list.node.observe(list.relation.name)
  return list
}

function modelOf<Row>(row: Node): Row {
  return row.model as Row
}

function readingIn(list: List): Reading {
  return { ...reading(list.node, 'input'), path: [list.label] }
}

function rowOf(list: List, row: unknown): Node {
  const node = findNode(row)
  return node && (node.owner === list || list.relation.links) ? node : fail(`that is not a row of ${list.label}.`)
}

function checkedIndex(list: List, index: number, extra = 0): number {
  const isInside = Number.isInteger(index) && index >= 0 && index < list.rows.length + extra
  return isInside ? index : fail(`${list.label} has ${list.rows.length} rows, so index ${index} is out of range.`)
}
