import { fail } from '../../schema/problems.js'
import { disown } from '../../tree/baseline.js'
import { undo } from '../../tree/checkpoint.js'
import { isHidden } from '../../tree/conditions.js'
import { hasFewerRows, rowsWithin } from '../../tree/find-row.js'
import { type Change, type List, type Node, type Origin, Topic } from '../../tree/node.js'
import { sameRows } from '../../tree/row-order.js'
import { allowRemoval, arrange, restoreRow, takeOut, undoMovesInto } from '../../tree/rows.js'
import { plainValue } from '../../tree/values.js'
import { afterBatch, batch, watch } from '../../tree/write.js'
import { readShape } from '../../wire/read-shape.js'

/** Something that was changed both here and on the server. The person's version is on screen until it is resolved. */
export interface Conflict<Row = unknown> {
  model: Row
  /**
   * Both sides `changed` a value, the server has `deleted` a row that has edits, or a row may be `doubled` on screen.
   * Under `detectConflicts`, a row that the person has removed may be `changed` too.
   */
  kind: 'changed' | 'deleted' | 'doubled'
  /** The field or has-one that both sides changed, or `null` for a row. */
  field: string | null
  /** What both sides started from. */
  base: unknown
  mine: unknown
  /** `null` for a row, unless it is a removed one. */
  theirs: unknown
  /**
   * `'mine'` keeps what is on screen, to be sent with the next save. `'theirs'` takes the server's value, restores a
   * removed row, and removes a `deleted` or `doubled` one.
   */
  resolve(side: 'mine' | 'theirs'): void
}

export interface Open {
  node: Node
  kind: Conflict['kind']
  name: string | null
  base: unknown
  /** A row that gets an id has turned out to be the server's. */
  wasNew: boolean
  /** Conflicts are listed in the order in which they were found. */
  number: number
}

/** The conflicts of one tree, by node and name. */
type Register = Map<Node, Map<string | null, Open>>

/** By the tree's root. */
const registers = /* @__PURE__ */ new WeakMap<Node, Register>()

let lastNumber = 0

function registerOf(root: Node): Register {
  const known = registers.get(root)
  if (known) return known
  const register: Register = new Map()
  registers.set(root, register)
  watch(root, { changed: (changes, origin) => dropResolved(register, changes, origin) })
  return register
}

export function addConflict(node: Node, kind: Open['kind'], name: string | null = null, base: unknown = null): void {
  const { root } = node
  // By then the merge is complete, and a rollback cannot follow.
  afterBatch(() => {
    const register = registerOf(root.root)
    const own = register.get(node) ?? new Map<string | null, Open>()
    if (own.get(name)?.kind !== kind)
      own.set(name, { node, kind, name, base, wasNew: node.isNew, number: ++lastNumber })
    register.set(node, own)
    node.bubble(Topic.Tree)
  })
}

function registeredConflicts(within: Node): Open[] {
  const register = registers.get(within.root)
  // A tree may have a conflict in each row, and each row may ask for its own.
  const isSmallPart = register && within.owner && hasFewerRows(within, register.size)
  if (!isSmallPart) return allConflicts(within.root).filter(({ node }) => node.isWithin(within))
  const found = rowsWithin(within).flatMap((node) => [...(register.get(node)?.values() ?? [])])
  return found.sort((a, b) => a.number - b.number)
}

/** Also those of rows that have left the tree, which a draft must hand on. */
export function allConflicts(root: Node): Open[] {
  return [...(registers.get(root)?.values() ?? [])].flatMap((own) => [...own.values()])
}

export function openConflicts(within: Node): Open[] {
  return registeredConflicts(within).filter((open) => isLive(open) && placeOf(open)?.isAttached)
}

function isRemoval({ kind, name }: Open): boolean {
  return kind === 'changed' && name === null
}

function placeOf(open: Open): Node | undefined {
  return isRemoval(open) ? open.node.parent : open.node
}

function isOpen(open: Open, register = registers.get(open.node.root)): boolean {
  return register?.get(open.node)?.get(open.name) === open
}

function drop(open: Open, register = registers.get(open.node.root)): void {
  if (!isOpen(open, register)) return
  register?.get(open.node)?.delete(open.name)
  open.node.bubble(Topic.Tree)
}

/** Undoing an edit resolves its conflict for good, even if the same edit is then made again. */
function dropResolved(register: Register, changes: Change[], origin: Origin): void {
  const touched = (change: Change): Node[] =>
    change.list && !change.isOrder ? [change.node, ...change.from, ...change.to] : [change.node]
  // The server also moves baselines, which no change records.
  for (const node of origin === 'server' ? register.keys() : changes.flatMap(touched)) {
    for (const open of register.get(node)?.values() ?? []) if (!isLive(open)) drop(open, register)
  }
}

/** A save has decided them, but for those of the hidden members, which it did not send. */
export function dropConflicts(within: Node): void {
  for (const open of registeredConflicts(within)) if (!isHidden(open.node, open.name ?? '')) drop(open)
}

function listNamed(node: Node, name: string | null): List | undefined {
  return node.lists.find((list) => list.relation.name === name)
}

function isLive(open: Open): boolean {
  const { node, name, wasNew } = open
  if (isRemoval(open)) return !!node.owner?.hasRemoved(node)
  const list = listNamed(node, name)
  if (name === null) return node.kept && node.isNew === wasNew
  return list ? !sameRows(list.rows, list.baselineRows) : node.isChanged(name)
}

export function conflictsOf(within: Node): Conflict[] {
  within.observe(Topic.Tree)
  return openConflicts(within).map((open) => {
    const { node, kind, name, base } = open
    const [mine, theirs] = sidesOf(open)
    return { model: node.model, kind, field: name, base, mine, theirs, resolve: (side) => resolve(open, side) }
  })
}

function sidesOf(open: Open): [mine: unknown, theirs: unknown] {
  const { node, name } = open
  if (isRemoval(open)) return [null, readShape(node, 'baseline')]
  if (name === null) return [readShape(node), null]
  const list = listNamed(node, name)
  if (list) return [list.rows[0]?.model ?? null, list.baselineRows[0]?.model ?? null]
  return [plainValue(node.values[name]), plainValue(node.baseline[name])]
}

function resolve(open: Open, side: 'mine' | 'theirs'): void {
  const { node, name } = open
  if (side !== 'mine' && side !== 'theirs') fail("resolve() takes 'mine' or 'theirs'.")
  batch(() => {
    if (side === 'theirs' && isOpen(open)) {
      if (name !== null) undo(node, name)
      else if (node.owner && isRemoval(open)) {
        if (node.owner.relation.many) restoreRow(node.owner, node)
        else arrange(node.owner, [node])
      } else if (node.owner) {
        undoMovesInto(node)
        allowRemoval(node.owner, [node])
        takeOut(node.owner, node)
      }
    }
    afterBatch(() => {
      // The person has said that the server does not have this row, or that it is one of those on screen.
      if (name === null && node.awaitingId === 'ambiguous') batch(() => disown([node]), 'server')
      drop(open)
    })
  })
}
