import { hasMovableRows, movedAmong } from './moves.js'
import { type List, NO_ROWS, type Node } from './node.js'
import { mergeRows } from './row-order.js'
import { arrange, isFreeFor, restoreRow, setRemovedUnlisted, setValue } from './rows.js'
import { newValues, type Values } from './values.js'

/**
 * What `undo` returns to. It holds only what differed from the baseline, so it costs as much as the edits did,
 * and what the server has sent since is not undone with them.
 */
interface Checkpoint {
  values: Map<Node, Values>
  lists: Map<List, Pick<List, 'rows' | 'baselineRows' | 'removedUnlisted'>>
  /** The rows that had edits, which may look clean by now. */
  rows: Map<List, Node[]>
}

export const checkpoints = new WeakMap<Node, Checkpoint>()

export function saveCheckpoint(root: Node): void {
  const checkpoint: Checkpoint = { values: new Map(), lists: new Map(), rows: new Map() }
  const visit = (node: Node): void => {
    const edits = newValues()
    for (const name in node.values) if (node.isChanged(name)) edits[name] = node.values[name]
    checkpoint.values.set(node, edits)
    for (const list of node.lists) {
      const { rows, baselineRows, removedUnlisted, changed, dirtyRows = [], removed } = list
      if (changed) checkpoint.lists.set(list, { rows: [...rows], baselineRows, removedUnlisted })
      const edited = [...dirtyRows, ...removed.filter((row) => row.dirty && row.owner === list)]
      checkpoint.rows.set(list, edited)
      edited.forEach(visit)
    }
  }
  visit(root)
  checkpoints.set(root, checkpoint)
}

/**
 * Returns the subtree to the node's checkpoint, or else to its baseline. It visits only rows with edits.
 * Given the name of a member, it returns just that one, to the baseline.
 */
export function undo(root: Node, only?: string): void {
  const checkpoint = only ? undefined : checkpoints.get(root)
  const moved = new Set<Node>()
  const undone = new Set<List>()
  const visit = (node: Node): void => {
    const isLeft = (name: string): boolean =>
      !!only && node === root && name !== only && node.schema.members.get(name)?.pairedWith !== only
    const edits = checkpoint?.values.get(node)
    for (const name in node.values) {
      if (!isLeft(name)) setValue(node, name, edits && name in edits ? edits[name] : node.baseline[name])
    }
    for (const list of node.lists) {
      if (isLeft(list.relation.name)) continue
      const then = checkpoint?.lists.get(list)
      if (then || list.changed) {
        const rows = then ? mergeRows(then.rows, then.baselineRows, list.baselineRows) : list.baselineRows
        // A choice of one record holds whatever the server has now, and so does the choice to link to none.
        const isChoice = then && !list.relation.many && (then.rows.length || list.relation.links)
        const fitting = isChoice ? then.rows : rows
        const fits = (row: Node): boolean => isFreeFor(list, row) && !(list.relation.moveKey && node.isWithin(row))
        if (hasMovableRows(node)) for (const row of movedAmong([...list.rows, ...fitting])) moved.add(row)
        arrange(list, fitting.filter(fits))
        undone.add(list)
        setRemovedUnlisted(list, then?.removedUnlisted ?? NO_ROWS)
      }
      const removed = then ? list.removed.filter((row) => row.owner === list) : NO_ROWS
      for (const row of new Set([...(list.dirtyRows ?? []), ...(checkpoint?.rows.get(list) ?? []), ...removed])) {
        visit(row)
      }
    }
  }
  visit(root)
  // A row that had come from outside goes back there, or else the next save would destroy it.
  for (const row of moved) {
    const { home } = row
    if (home && !row.isAttached && !undone.has(home) && !home.node.isWithin(row)) restoreRow(home, row)
  }
}
