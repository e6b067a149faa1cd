import { fail } from '../schema/problems.js'
import { disown } from '../tree/baseline.js'
import { undo } from '../tree/checkpoint.js'
import { type Change, type List, type Node, type Origin, Topic } from '../tree/node.js'
import { sameRows, without } from '../tree/row-order.js'
import { arrange } from '../tree/rows.js'
import { plainValue } from '../tree/values.js'
import { afterBatch, batch, watch } from '../tree/write.js'
import { readShape } from '../wire/read-shape.js'
import { unrecognised } from './doubts.js'

/** Something that was changed both here and on the server. The person's version is on screen until it is resolved. */
export interface Conflict<Row = unknown> {
  model: Row
  /** The field or has-one that both sides changed, or `null` for a row with edits that the server does not list. */
  field: string | null
  /** What both sides started from. */
  base: unknown
  mine: unknown
  /** `null` for a deleted row. */
  theirs: unknown
  /** Keeps the person's version, to be sent with the next save, or takes the server's. */
  resolve(side: 'mine' | 'theirs'): void
}

interface Open {
  node: Node
  name: string | null
  base: unknown
}

/** The conflicts of one tree, by node and name. */
type Register = Map<Node, Map<string | null, Open>>

/** By the root of each tree. */
const registers = new WeakMap<Node, Register>()

export function addConflict(node: Node, name: string | null, base: unknown): void {
  // By then the merge is complete, and the row is where it will stay.
  afterBatch(() => {
    const { root } = node
    const register: Register = registers.get(root) ?? new Map()
    if (!registers.has(root)) {
      registers.set(root, register)
      watch(root, { changed: (changes, origin) => dropSettled(root, changes, origin) })
    }
    const own = register.get(node) ?? new Map<string | null, Open>()
    register.set(node, own.set(name, own.get(name) ?? { node, name, base }))
    node.bubble(Topic.Tree)
  })
}

function openConflicts(within: Node): Open[] {
  const register = registers.get(within.root) ?? []
  return [...register].flatMap(([node, own]) => (node.isWithin(within) ? [...own.values()] : []))
}

function isOpen(open: Open, root = open.node.root): boolean {
  return registers.get(root)?.get(open.node)?.get(open.name) === open
}

function drop(open: Open, root = open.node.root): void {
  if (!isOpen(open, root)) return
  registers.get(root)?.get(open.node)?.delete(open.name)
  open.node.bubble(Topic.Tree)
}

/** Undoing an edit settles its conflict for good, even if the same edit is then made again. */
function dropSettled(root: Node, changes: Change[], origin: Origin): void {
  const register = registers.get(root) as Register
  const touched = (change: Change): Node[] => (change.list ? [change.node, ...change.from] : [change.node])
  // The server also moves baselines, which no change records.
  for (const node of origin === 'server' ? register.keys() : changes.flatMap(touched)) {
    for (const open of register.get(node)?.values() ?? []) if (!isLive(open)) drop(open, root)
  }
}

export function dropConflicts(within: Node): void {
  for (const open of openConflicts(within)) drop(open)
}

function listNamed(node: Node, name: string | null): List | undefined {
  return node.lists.find((list) => list.relation.name === name)
}

function isLive({ node, name }: Open): boolean {
  const list = listNamed(node, name)
  if (name === null) return node.kept && node.isNew
  return list ? !sameRows(list.rows, list.order) : node.isChanged(name)
}

export function conflictsOf(within: Node): Conflict[] {
  within.observe(Topic.Tree)
  return openConflicts(within)
    .filter((open) => isLive(open) && open.node.isAttached)
    .map((open) => {
      const { node, name, base } = open
      const list = listNamed(node, name)
      const [mine, theirs] = list
        ? [list.rows[0]?.model ?? null, list.order[0]?.model ?? null]
        : name === null
          ? [readShape(node), null]
          : [plainValue(node.values[name]), plainValue(node.baseline[name])]
      const takeTheirs = (): void => {
        if (name !== null) undo(node, name)
        else if (node.owner) arrange(node.owner, without(node.owner.rows, [node]))
      }
      const resolve = (side: 'mine' | 'theirs'): void =>
        batch(() => {
          if (side !== 'mine' && side !== 'theirs') fail("resolve() takes 'mine' or 'theirs'.")
          if (side === 'theirs' && isOpen(open)) takeTheirs()
          afterBatch(() => {
            // The person has said that the server does not have this row, or that it is one of those on screen.
            if (name === null && unrecognised.delete(node)) batch(() => disown(node), 'server')
            drop(open)
          })
        })
      return { model: node.model, field: name, base, mine, theirs, resolve }
    })
}
