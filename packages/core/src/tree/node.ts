import { createAtom, type IAtom, untracked } from 'mobx'
import type { FormDescription } from '../schema/description.js'
import type { Id, Server } from '../schema/options.js'
import { fail, kindOf } from '../schema/problems.js'
import { type Field, leadsBack, type Member, type Relation, type Schema, undeclared } from '../schema/schema.js'
import { isIn } from './row-index.js'
import { isSame, newValues, type Values } from './values.js'

/** The key under which a model holds its node. */
export const NODE = Symbol('node')

/** What can be observed on a node, besides its members. */
export enum Topic {
  /** Its id, its parent and its flags. */
  Status,
  /** Whether it is being saved. */
  Saving,
  /** What all its members show at once, such as the language of their errors. See `feedbackSubject` for one member's. */
  Feedback,
  Dirty,
  /** Anything in its subtree. */
  Tree,
  /** The errors of its subtree. */
  Errors,
  /** On a root: the requests of its tree. */
  Outbox,
  /** A field of its subtree has been left. */
  Touches,
  /** On the record that has it: the server's description of its form. */
  Description,
}

/** What has an atom. A member's name stands for its value, and the member itself for its feedback. */
type Subject = string | Member | Topic

/** Why a batch of changes was made. */
export type Origin = 'edit' | 'typing' | 'draft' | 'history' | 'server'

export interface ValueChange {
  node: Node
  list?: undefined
  isOrder?: undefined
  name: string
  from: unknown
  to: unknown
  /** The server's value, which the baseline takes too. */
  taken?: boolean
}

/** Replaces the run of rows `from`, which starts at `index`, with `to`. Without an index, replaces `removedUnlisted`. */
export interface RowsChange {
  node: Node
  list: List
  name: string
  isOrder?: undefined
  index?: number
  from: readonly Node[]
  to: readonly Node[]
}

/** Where a row stands in its list. A history goes by its neighbours, since the server may shift the index. */
export interface Placing {
  row: Node
  index: number
  previous: Node | undefined
  next: Node | undefined
}

/** Moves one row, or exchanges two, which are listed from the top. It leaves the rows between them alone. */
export interface OrderChange {
  node: Node
  list: List
  name: string
  isOrder: true
  from: readonly Placing[]
  to: readonly Placing[]
}

/** One reversible step: swapping `from` and `to` gives its inverse. */
export type Change = ValueChange | RowsChange | OrderChange

/** The rows that a change puts on screen. A new order has none, and nor has a change of `removedUnlisted`. */
export function arrivedRows(change: Change): readonly Node[] {
  return change.list && !change.isOrder && change.index !== undefined ? change.to : NO_ROWS
}

/** Told of the changes in a node's subtree, once for each batch. */
export interface Watcher {
  changed(changes: Change[], origin: Origin): void
}

/** Why a row that the server has created still has no id. */
export type AwaitingId =
  /** No response has listed it. */
  | 'unlisted'
  /** It could not be told from other people's rows, so the person must say whether it is one of them. */
  | 'ambiguous'
  /** A callback has put rows of its own in its place, and no response has listed those. */
  | 'replaced'

/** What a tree needs of its outbox, which the sync layer puts on the root. */
export interface Pending {
  readonly owed: ReadonlyMap<Node, { id?: AwaitingId }>
  clearDebt(row: Node, kind: 'id'): void
  /** Whether the server has created this row, or is being asked to, and has yet to give its id. */
  isCreating(row: Node): boolean
  /** Whether that is by a request of the row's own, whose answer would not say which list it is in. */
  isCreatingAlone(row: Node): boolean
  /** Passes the work of rows that have left the tree on to the trees that they are in now. */
  handOver(): void
}

export const NO_ROWS: readonly Node[] = []
const NO_LISTS: List[] = []

let spareAtom: IAtom | undefined
let nodeAwaitingModel: Node | undefined

/** The live state of one model. */
export class Node {
  id: Id | undefined
  cid: string | undefined
  values: Values = newValues()
  /** The baseline's values, copied when the first one changes. */
  base: Values | undefined
  readonly lists: List[]
  /** The list that holds this row or, when it is not `kept`, last held it. */
  owner: List | undefined
  kept = false
  /** The list that the server has it in, while that is not its owner. */
  home: List | undefined
  /** For a copy of a row, the list that the original is in. The copy keeps its language and its description. */
  declare copiedFrom: List | undefined
  /** What the gem has said of this record's form. Its rows have none of their own. */
  declare description: FormDescription | undefined
  /** A number that stays with the row and is unique in its list. */
  serial = 0
  dirty = false
  readonly = false
  /** The members whose stored value the server has not shown us, such as a password. They go only when edited. */
  unshown: readonly string[] | undefined
  /** What the last save changed. */
  previous: Record<string, [unknown, unknown]> | undefined
  /** How many saves of this whole model have succeeded. */
  declare saveCount: number | undefined
  /** Errors and touched flags, which the validation layer puts here. */
  feedback: Watcher | undefined
  watchers: Watcher[] | undefined
  /** Only a root has one, from its first use. */
  outbox: Pending | undefined
  atoms: Map<Subject, IAtom> | undefined
  instance: object | undefined

  constructor(readonly schema: Schema) {
    this.lists = schema.relations.length ? schema.relations.map((relation) => new List(this, relation)) : NO_LISTS
  }

  /** The public object, made when it is first asked for. */
  get model(): object {
    return (
      this.instance ??
      untracked(() => {
        nodeAwaitingModel = this
        try {
          return new (this.schema.modelClass as new () => object)()
        } finally {
          nodeAwaitingModel = undefined
        }
      })
    )
  }

  get parent(): Node | undefined {
    return this.owner?.node
  }

  /** The list whose baseline it belongs to. */
  get storedIn(): List | undefined {
    return this.home ?? this.owner
  }

  get root(): Node {
    return this.owner?.node.root ?? this
  }

  get isNew(): boolean {
    return this.id === undefined
  }

  /** Why it has no id, if the server has created it. */
  get awaitingId(): AwaitingId | undefined {
    return this.root.outbox?.owed.get(this)?.id
  }

  get baseline(): Values {
    return this.base ?? this.values
  }

  /** The server that the tree's root declares. */
  get server(): Server | undefined {
    return this.root.schema.options.server
  }

  /** Whether its class, or an ancestor's, says `detectConflicts`. */
  get detectsConflicts(): boolean {
    return !!this.schema.options.detectConflicts || !!this.parent?.detectsConflicts
  }

  /** Where the node is, for a message: `Post.comments`. */
  get label(): string {
    return this.owner?.label ?? this.schema.label
  }

  list(relation: Relation): List {
    return this.lists[relation.index] as List
  }

  /** The field that a stored name belongs to. A relation's loaded mark counts as an undeclared one. */
  field(name: string): Field {
    const member = this.schema.members.get(name)
    return member && !member.kind ? member : undeclared(name)
  }

  isChanged(name: string): boolean {
    const { base, values } = this
    return !!base && base[name] !== values[name] && !isSame(this.field(name).type, base[name], values[name])
  }

  /** Whether this is `ancestor`, or lies below it. */
  isWithin(ancestor: Node): boolean {
    return this === ancestor || !!this.parent?.isWithin(ancestor)
  }

  /** Whether it and each of its ancestors is still in its list. */
  get isAttached(): boolean {
    return !this.owner || (this.kept && this.owner.node.isAttached)
  }

  /** Tells MobX that `key` was read, and returns whether anything is listening. */
  observe(key: Subject): boolean {
    const atom = this.atoms?.get(key)
    if (atom) return atom.reportObserved()
    // Only an atom can tell whether a reaction is running, so a spare one asks and is kept if one is.
    spareAtom ??= createAtom('nestform')
    if (!spareAtom.reportObserved()) return false
    this.atoms ??= new Map()
    this.atoms.set(key, spareAtom)
    spareAtom = undefined
    return true
  }

  notify(key: Subject): void {
    this.atoms?.get(key)?.reportChanged()
  }

  /** What stands for a member's errors, and for whether it is being checked or has been left. One error wakes one input. */
  feedbackSubject(name: string): Subject {
    return this.schema.members.get(name) ?? Topic.Feedback
  }

  /** Notifies `topic` here and on each ancestor. */
  bubble(topic: Topic): void {
    for (let node: Node | undefined = this; node; node = node.parent) node.notify(topic)
  }
}

/**
 * The rows of one relation of one node. A has-one is a list of at most one row.
 *
 * Removal is not a flag: a removed row is one that is in `saved` and not in `rows`. So a change stays reversible
 * after a save has moved the baseline under it.
 */
export class List {
  /** In screen order. It shares its array with the baseline until the first change. */
  rows: readonly Node[] = NO_ROWS
  /** The baseline's screen order. It may hold rows that the server has not seen, such as a new parent's first ones. */
  baselineRows: readonly Node[] = NO_ROWS
  /** The rows that the server holds, in the order that it sent them. */
  saved: readonly Node[] = NO_ROWS
  /** Rows with an id that the baseline does not list, and that were removed on purpose. */
  removedUnlisted: readonly Node[] = NO_ROWS
  /** For a link that was loaded as its foreign key, the row that stands for the record. See `addStandIn`. */
  standIn: Node | undefined
  /** Whether the rows or their order differ from the baseline. */
  changed = false
  /** How many rows at each end are known to be the baseline's, so that a change compares only those between. */
  sameAtStart = 0
  sameAtEnd = 0
  /** The last gap that was searched: the baseline's rows between these places are off screen, and `before` is on it. */
  declare gap: { baselineRows: readonly Node[]; before: number; end: number } | undefined
  dirtyRows: Set<Node> | undefined
  /** Whether a row may have an `AssignedPosition`, which spares most changes the search for one. */
  hasAssignedPositions = false
  nextSerial = 0
  /** The public `Collection`, made when it is first asked for. */
  collection: object | undefined
  /** The index of its rows by their `uniqueBy`, once it has one. A row whose key may have changed is `stale`. */
  declare keyIndex: { stale: Set<Node> } | undefined

  constructor(
    readonly node: Node,
    readonly relation: Relation,
  ) {}

  get label(): string {
    return `${this.node.label}.${this.relation.name}`
  }

  get isDirty(): boolean {
    return this.changed || !!this.dirtyRows?.size
  }

  /** Whether the rows were loaded or assigned as a whole. */
  get isKnown(): boolean {
    return !!this.node.values[this.relation.name]
  }

  /** Whether this relation leads back to the parent, and so holds nothing itself. */
  get isInverse(): boolean {
    return leadsBack(this.relation, this.node.owner?.relation)
  }

  /** The rows without the stand-in. */
  get shownRows(): readonly Node[] {
    return this.standIn && this.rows[0] === this.standIn && !this.isKnown ? NO_ROWS : this.rows
  }

  /** The rows that are part of this tree, without the shared records that it merely points at. */
  get ownRows(): readonly Node[] {
    return this.relation.links ? this.shownRows.filter((row) => row.owner === this) : this.rows
  }

  /** The saved rows that the next save will destroy or unlink. */
  get removed(): readonly Node[] {
    if (!this.changed || this.relation.options.inline) return NO_ROWS
    const known = this.removedUnlisted.length ? [...new Set([...this.saved, ...this.removedUnlisted])] : this.saved
    return known.filter((row) => this.hasRemoved(row))
  }

  /** As `removed.includes(row)`. */
  isRemoved(row: Node): boolean {
    if (!this.changed || this.relation.options.inline) return false
    return this.hasRemoved(row) && (this.hasSaved(row) || isIn(this.removedUnlisted, row))
  }

  /** One that has gone to another list is not removed. */
  hasRemoved(row: Node): boolean {
    return !row.isNew && !this.has(row) && (!this.relation.moveKey || row.owner === this)
  }

  /** A loaded row's serial is its place in `saved`, until a save changes the list. */
  hasSaved(row: Node): boolean {
    return this.saved[row.serial] === row || isIn(this.saved, row)
  }

  has(row: Node): boolean {
    return this.relation.links ? isIn(this.rows, row) : row.owner === this && row.kept
  }

  /** Becomes the row's owner. */
  own(row: Node): void {
    if (row.owner === this) return
    const { root, storedIn } = row
    const { outbox } = root
    const isMoved = !!storedIn?.relation.moveKey && storedIn !== this && storedIn.hasSaved(row)
    row.home = isMoved ? storedIn : undefined
    row.owner = this
    row.serial = this.nextSerial++
    this.keyIndex?.stale.add(row)
    if (this.node.root !== root) outbox?.handOver()
  }
}

/** The node behind a model, or `undefined` for anything else. */
export function findNode(value: unknown): Node | undefined {
  return (value as { [NODE]?: Node } | null | undefined)?.[NODE]
}

export function nodeOf(model: object): Node {
  return findNode(model) ?? fail(`expected a model, but got ${kindOf(model)}.`)
}

/** Gives a model's constructor the node that it is being made for, if there is one. */
export function takeAwaitingNode(schema: Schema): Node | undefined {
  const node = nodeAwaitingModel
  if (node?.schema !== schema) return undefined
  nodeAwaitingModel = undefined
  return node
}

/** The rows that have an id, by that id as a string. */
export function byId(...lists: (readonly Node[])[]): Map<string, Node> {
  const rows = new Map<string, Node>()
  for (const list of lists) for (const row of list) if (!row.isNew) rows.set(String(row.id), row)
  return rows
}
