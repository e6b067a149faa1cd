import { runInAction } from 'mobx'
import { fail } from '../schema/problems.js'
import { type Change, type List, type Node, type Origin, Topic, type Watcher } from './node.js'
import { applyOrder, applyRows, compareWithBaseline } from './screen-rows.js'
import { AssignedPosition, castProblem, newValues } from './values.js'

interface Batch {
  origin: Origin
  /** Each change, with the watched nodes that it was made under: by the end of the batch its row may have left. */
  journal: [Change, Node[]][]
  effects: (() => void)[]
}

let current: Batch | undefined
const finished: Batch[] = []

/** Runs `run` as one notification. If it throws, its changes are reversed. Batches nest. */
export function batch<T>(run: () => T, origin: Origin = 'edit'): T {
  const outer = current
  // Neither a baseline nor a history can be rolled back, so they must not move where a rollback may follow.
  if (outer && outer.origin !== origin && (origin === 'server' || origin === 'history')) {
    fail(`${origin} changes cannot be applied inside a transaction.`)
  }
  return runInAction(() => {
    current ??= { origin, journal: [], effects: [] }
    const { journal, effects } = current
    const [changeCount, effectCount] = [journal.length, effects.length]
    const own = current
    let result: T
    try {
      result = run()
    } catch (error) {
      for (const [change] of journal.splice(changeCount).reverse())
        apply({ ...change, from: change.to, to: change.from } as Change)
      effects.length = effectCount
      throw error
    } finally {
      current = outer
    }
    if (!outer) publish(own)
    return result
  })
}

/** Runs `effect` once the running batch has succeeded. It is for what a rollback could not take back. */
export function afterBatch(effect: () => void): void {
  if (current) current.effects.push(effect)
  else runInAction(effect)
}

/** The one write path: every edit of a tree is a change that passes through here, inside a batch. */
export function write(change: Change): void {
  const { origin, journal } = current as Batch
  const watched: Node[] = []
  for (let node: Node | undefined = change.node; node; node = node.parent) {
    if (node.readonly && origin !== 'server') fail(`${node.label} is read-only. Edit a clone() of it.`)
    if (node.feedback || node.watchers) watched.push(node)
  }
  apply(change)
  journal.push([change, watched])
}

/** Tells `watcher` of each batch that changes the node's subtree, until the returned function is called. */
export function watch(node: Node, watcher: Watcher): () => void {
  node.watchers = [...(node.watchers ?? []), watcher]
  return () => {
    node.watchers = node.watchers?.filter((each) => each !== watcher)
  }
}

function apply(change: Change): void {
  const { node, name, list } = change
  if (!list) {
    if (!change.taken) node.base ??= newValues(node.values)
    node.values[name] = change.to
    if (change.to instanceof AssignedPosition && node.owner) node.owner.hasAssignedPositions = true
  } else {
    if (change.isOrder) applyOrder(change)
    else if (change.index === undefined) list.removedUnlisted = change.to
    else replaceRows(list, change.index, change.from, change.to)
    compareWithBaseline(list)
  }
  if (list || castProblem(change.from) || castProblem(change.to)) node.bubble(Topic.Errors)
  node.notify(name)
  refresh(node)
}

function replaceRows(list: List, index: number, from: readonly Node[], to: readonly Node[]): void {
  applyRows(list, index, from, to)
  for (const row of from) detach(list, row)
  for (const row of to) attach(list, row)
}

export function detach(list: List, row: Node): void {
  if (row.owner !== list) return
  row.kept = false
  list.dirtyRows?.delete(row)
  if (list.relation.links) {
    row.owner = undefined
    list.node.root.outbox?.handOver()
  }
  row.notify(Topic.Status)
}

export function attach(list: List, row: Node): void {
  const { links, many } = list.relation
  // A shared record that already has a place, here or in another tree, is only pointed at.
  if (links && (many || (row.owner && row.owner !== list) || list.node.isWithin(row))) return
  const previous = row.owner
  list.own(row)
  if (previous?.relation.moveKey && previous !== list) {
    // It no longer counts as removed there.
    previous.node.notify(previous.relation.name)
    compareWithBaseline(previous)
    refresh(previous.node)
  }
  row.kept = true
  if (row.dirty) markRow(list, row)
  row.notify(Topic.Status)
}

function markRow(list: List, row: Node): void {
  list.dirtyRows ??= new Set()
  if (row.dirty) list.dirtyRows.add(row)
  else list.dirtyRows.delete(row)
}

/** Brings dirty state up to date after the node's values, the given list, or their baseline changed. O(depth). */
export function refresh(start: Node, list?: List): void {
  if (list) {
    list.sameAtStart = list.sameAtEnd = 0
    compareWithBaseline(list)
  }
  start.owner?.keyIndex?.stale.add(start)
  let flipped = true
  for (let node: Node | undefined = start; node; node = node.parent) {
    node.notify(Topic.Tree)
    if (!flipped) continue
    flipped = node.dirty !== (hasChangedValue(node) || node.lists.some((each) => each.isDirty))
    if (!flipped) continue
    node.dirty = !node.dirty
    node.notify(Topic.Dirty)
    if (node.owner && node.kept) markRow(node.owner, node)
  }
}

function hasChangedValue(node: Node): boolean {
  if (node.base) for (const name in node.values) if (node.isChanged(name)) return true
  return false
}

/** A watcher may itself write. Such batches wait their turn, so that all watchers see them in one order. */
function publish(done: Batch): void {
  if (!done.journal.length && !done.effects.length) return
  if (finished.length > 1e6) fail('change listeners keep making changes. Check them for a loop.')
  if (finished.push(done) > 1) return
  const errors: unknown[] = []
  const attempt = (run: () => void): void => {
    try {
      run()
    } catch (error) {
      errors.push(error)
    }
  }
  for (const { origin, journal, effects } of finished) {
    const audiences = new Map<Node, Change[]>()
    for (const [change, watched] of journal) {
      for (const node of watched) {
        const heard = audiences.get(node)
        if (heard) heard.push(change)
        else audiences.set(node, [change])
      }
    }
    for (const [node, changes] of audiences) attempt(() => node.feedback?.changed(changes, origin))
    effects.forEach(attempt)
    for (const [node, changes] of audiences) {
      for (const watcher of node.watchers ?? []) attempt(() => watcher.changed(changes, origin))
    }
  }
  finished.length = 0
  if (errors.length) throw errors[0]
}
