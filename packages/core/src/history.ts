import { createAtom } from 'mobx'
import type { Model } from './model.js'
import { fail } from './schema/problems.js'
import { copy } from './tree/copy.js'
import { canMove } from './tree/moves.js'
import { arrivedRows, type Change, type List, type Node, nodeOf, type Origin, type ValueChange } from './tree/node.js'
import { replayOrder } from './tree/reorder.js'
import { reclaimRecord } from './tree/reunite.js'
import { mergeRows, sameRows, without } from './tree/row-order.js'
import { arrange, isFreeFor, setRemovedUnlisted, setValue, splice } from './tree/rows.js'
import { batch, watch } from './tree/write.js'
import { peekFeedback } from './validation/feedback.js'

/** Step-by-step undo and redo over a whole tree. */
export interface History {
  /** Observable. */
  readonly canUndo: boolean
  /** Observable. */
  readonly canRedo: boolean
  /** Takes back the last step, if there is one. */
  undo(): void
  /** Repeats the step that was last taken back, if there is one. */
  redo(): void
  /** Stops recording, and forgets every step. */
  dispose(): void
}

/** The options of `createHistory`. */
export interface HistoryOptions {
  /** How many steps are kept: 100 by default. */
  limit?: number
}

type Step = Change[]

/**
 * Records the edits to a model and its rows. It survives saves: undoing a saved removal gives a new row.
 * @example
 * const history = createHistory(post)
 * post.comments.build()
 * history.undo()
 */
export function createHistory(model: Model, { limit = 100 }: HistoryOptions = {}): History {
  if (!(limit >= 1)) fail('the limit of a history must be at least 1.')
  const atom = createAtom('nestform history')
  const past: Step[] = []
  const future: Step[] = []
  /** The last step while it can still grow by typing, and how often its field had been left by then. */
  let typing: { change: ValueChange; touches: number | undefined } | undefined

  const record = (changes: Change[], origin: Origin): void => {
    if (origin === 'server' || origin === 'history') return
    const step = changes.map((change) => ({ ...change }))
    const [first] = step
    if (!first) return
    const isTyping = origin === 'typing' && step.length === 1 && !first.list && isTyped(first)
    const touches = peekFeedback(first.node)?.touches?.get(first.name)
    if (
      isTyping &&
      typing?.change.node === first.node &&
      typing.change.name === first.name &&
      typing.touches === touches
    ) {
      typing.change.to = first.to
      return
    }
    typing = isTyping ? { change: first, touches } : undefined
    if (past.push(step) > limit) past.shift()
    future.length = 0
    atom.reportChanged()
  }
  const stop = watch(nodeOf(model), { changed: record })

  const travel = (from: Step[], to: Step[]): void => {
    const step = from.at(-1)
    if (!step) return
    const inverse = step.map((change) => ({ ...change, from: change.to, to: change.from }) as Change).reverse()
    const arrivals = inverse.flatMap(arrivalsOf)
    for (const { row, list } of arrivals) reclaimRecord(row, list)
    batch(() => {
      const moving = new Set(arrivals.flatMap(({ row, list }) => (list.relation.moveKey ? row : [])))
      const stranded = strandedBy(arrivals)
      for (const change of inverse) replay(change, moving, stranded)
      from.pop()
      to.push(inverse)
      typing = undefined
      atom.reportChanged()
    }, 'history')
  }

  const has = (steps: Step[]): boolean => {
    atom.reportObserved()
    return steps.length > 0
  }
  return {
    get canUndo() {
      return has(past)
    },
    get canRedo() {
      return has(future)
    },
    undo: () => travel(past, future),
    redo: () => travel(future, past),
    dispose() {
      stop()
      past.length = future.length = 0
      atom.reportChanged()
    },
  }
}

/** Picking an option or ticking a box is a step each time. */
function isTyped({ node, name, to }: ValueChange): boolean {
  const { kind } = node.field(name).type
  return kind ? ['text', 'number', 'date', 'datetime'].includes(kind) : typeof to !== 'boolean'
}

/** A row that a step puts into a list. */
interface Arrival {
  row: Node
  list: List
}

function arrivalsOf(change: Change): Arrival[] {
  const { list } = change
  return list ? arrivedRows(change).map((row) => ({ row, list })) : []
}

/** The rows on screen that would move to a parent which has been deleted since, and so be destroyed. */
function strandedBy(arrivals: Arrival[]): Node[] {
  const arriving = new Set(arrivals.map(({ row }) => row))
  const willShow = (node: Node): boolean => !node.parent || arriving.has(node) || (node.kept && willShow(node.parent))
  return arrivals.flatMap(({ row, list }) => (canMove(row, list) && row.isAttached && !willShow(list.node) ? row : []))
}

/** The `moving` rows leave a list only for another, and the `stranded` ones stay where they are. */
function replay(change: Change, moving: ReadonlySet<Node>, stranded: Node[]): void {
  const { node, name, list } = change
  // A relation that the server has confirmed since it was first assigned stays loaded.
  if (!list) setValue(node, name, node.schema.members.get(name)?.kind ? (change.to ?? node.baseline[name]) : change.to)
  else if (change.isOrder) replayOrder(list, change.to)
  else if (change.index === undefined) setRemovedUnlisted(list, change.to)
  else {
    change.from = without(change.from, stranded)
    // A new row that was moved to another parent and saved there cannot come back itself.
    change.to = without(change.to, stranded).map((row) => (isFreeFor(list, row) ? row : copy(row, true)))
    const { links, many, options } = list.relation
    // A row that has been saved since it was added is no longer the history's to remove.
    const isGuarded = (row: Node): boolean => !row.isNew && list.has(row) && !moving.has(row)
    if (options.allowDestroy === false && !links && (many || !change.to.length))
      change.to = [...new Set([...change.to, ...change.from.filter(isGuarded)])]
    replayRows(list, change.index, change.from, change.to)
  }
}

function replayRows(list: List, index: number, from: readonly Node[], to: readonly Node[]): void {
  const { rows, relation } = list
  const leaving = new Set(from)
  const fits = index <= rows.length && sameRows(rows.slice(index, index + from.length), from)
  if (!relation.many) arrange(list, to)
  else if (fits && to.every((row) => leaving.has(row) || !list.has(row))) splice(list, index, from.length, to)
  else {
    // The server has changed the list since. The step is applied to the rows that it was about, wherever they are.
    const involved = new Set([...from, ...to])
    const others = rows.filter((row) => !involved.has(row))
    const around = (middle: readonly Node[]): Node[] => [...others.slice(0, index), ...middle, ...others.slice(index)]
    arrange(list, [...new Set(mergeRows(around(to), around(from), rows))])
  }
}
