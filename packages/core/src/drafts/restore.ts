import { rememberTitles } from '../describe/held-links.js'
import type { Model } from '../model.js'
import { failVisibly } from '../schema/problems.js'
import { isKindOf } from '../schema/schema.js'
import { addConflict, allConflicts } from '../sync/apply/conflicts.js'
import { receive } from '../sync/apply/receive.js'
import { copyWith } from '../sync/judge/as-sent.js'
import { matchRows, type Pairs } from '../sync/judge/match-rows.js'
import { SOURCES } from '../sync/judge/sources.js'
import { type Attempt, attemptOf } from '../sync/outbox/attempt.js'
import { outboxOf } from '../sync/outbox/outbox.js'
import { addStandIn } from '../tree/foreign-keys.js'
import { firstValues } from '../tree/load.js'
import { byId, type List, Node, nodeOf } from '../tree/node.js'
import { positionField } from '../tree/positions.js'
import { among, mergeRows, type Rows, sameRows, without } from '../tree/row-order.js'
import { allowRemoval, arrange, setValue } from '../tree/rows.js'
import { isSame, newValues, plainValue } from '../tree/values.js'
import { afterBatch, attach, batch, detach } from '../tree/write.js'
import type { SentRow } from '../wire/sent-rows.js'
import { missingFiles, setMissingFiles } from './left-out-files.js'
import { readDraft } from './read.js'
import { redoMoves } from './stored-moves.js'
import { markUntouched } from './untouched.js'

/**
 * Puts a draft's edits back on a model of the same record, in one step. Where the server has changed a value since,
 * the draft's stays and `conflicts` lists it. A draft that cannot be read throws, and changes nothing.
 * @example restoreDraft(post, localStorage.getItem('post'))
 */
export function restoreDraft(model: Model, draft: unknown): void {
  const node = nodeOf(model)
  const ownName = node.schema.options.name
  const wasClean = !node.dirty
  batch(() => {
    const { name = ownName, stored, moves, picked } = readDraft(draft, node)
    if (name !== ownName || String(stored.id) !== String(node.id)) {
      const other = `${name ?? 'id'} ${stored.id ?? 'new'}`
      failVisibly(`this draft is of another record (${other}), not of ${node.label} ${node.id ?? 'new'}.`)
    }
    // Without a save that may have brought it, another value is not this file: a colleague's, or a URL signed anew.
    const [lacked, mayHaveArrived] = [missingFiles(stored), outboxOf(stored).lookedFor.length > 0]
    const replay = new Replay(node, stored)
    const files = mayHaveArrived ? missingFiles(stored) : lacked
    for (const [link, choice] of picked) rememberTitles(node, link, [choice])
    replay.node(node, stored)
    redoMoves(
      node,
      moves.map((move) => ({ ...move, list: replay.liveList(move.list) })),
    )
    afterBatch(() => {
      replay.outbox()
      setMissingFiles(
        node,
        files.map((each) => ({ ...each, node: replay.liveNode(each.node) })),
      )
      if (wasClean) markUntouched(node)
    })
  }, 'draft')
}

/**
 * The stored tree takes in the model's baseline, through the merge that all server data goes through. The two then
 * differ only by the draft's edits, and those are made again on the model.
 */
class Replay {
  /** The model's node for each stored one that it has too. */
  private readonly live = new Map<Node, Node>()
  /** The model's rows that the draft knew nothing of. */
  private readonly unknownToDraft = new Set<Node>()

  constructor(
    private readonly top: Node,
    private readonly stored: Node,
  ) {
    this.live.set(stored, top)
    if (top.isNew) return
    const pairs: Pairs = new Map()
    const { unmatched } = receive(stored, this.asServed(top), { source: SOURCES.page, pairs })
    for (const [served, row] of pairs) this.live.set(row, this.live.get(served) as Node)
    for (const row of [...unmatched.values()].flat()) this.unknownToDraft.add(this.live.get(row) as Node)
  }

  /** A copy of what the server last confirmed. */
  private asServed(node: Node, isOwn = true): Node {
    const served = Object.assign(new Node(node.schema), { id: node.id, values: newValues(node.baseline) })
    this.live.set(served, node)
    for (const from of node.lists) {
      const list = served.list(from.relation)
      if (!isOwn) served.values[from.relation.name] = undefined
      const rows = isOwn ? among(from.baselineRows, from.saved) : []
      list.saved = list.rows = list.baselineRows = rows.map((row) => this.asServed(row, row.storedIn === from))
      for (const row of list.rows) attach(list, row)
    }
    return served
  }

  node(node: Node, stored: Node): void {
    const position = positionField(node)?.name
    for (const name in stored.values) {
      if (node.schema.members.get(name)?.kind || name === position) continue
      const isWork = stored.isChanged(name) || this.isMissingFirstValue(node, stored, name)
      // What has been typed on this page is newer than the draft.
      if (isWork && !node.isChanged(name) && !isSame(node.field(name).type, stored.values[name], node.values[name]))
        setValue(node, name, stored.values[name])
    }
    for (const from of stored.lists) if (from.isKnown) this.list(node.list(from.relation), from)
  }

  /** A new record's first values are nowhere else, unless this page gives its own, such as another project's id. */
  private isMissingFirstValue(node: Node, stored: Node, name: string): boolean {
    if (!node.root.isNew || !node.isNew || stored.values[name] === undefined) return false
    // A create that may have arrived is recognised by all that it sent.
    if (node !== this.top || outboxOf(stored).unknown.length) return true
    return (plainValue(firstValues.get(node)?.[name]) ?? '') === ''
  }

  private list(list: List, from: List): void {
    const { live } = this
    const { node, relation } = list
    addStandIn(list)
    const copies = this.pairUp(list, from)
    const wasThere = new Set(from.baselineRows)
    const kept = from.rows.filter((row) => {
      // An untouched row that the model lacks was not loaded, unless it is among a new record's first ones.
      const isFirstRow = node.isNew && (row.isNew || (relation.links && !list.baselineRows.length))
      return live.has(row) || !wasThere.has(row) || row.dirty || isFirstRow
    })
    // A removed row keeps its edits, for when it is restored.
    for (const row of [...kept, ...from.removed]) {
      const same = live.get(row)
      if (same?.storedIn === list && !copies.has(row)) this.node(same, row)
    }
    for (const row of from.removed) {
      if (!live.has(row) && !list.isKnown && relation.many && !relation.links) removeUnloaded(list, release(row))
    }
    const rows = [...new Set(kept.map((row) => live.get(row) ?? release(row)))]
    const base = from.baselineRows.flatMap((row) => live.get(row) ?? [])
    if (sameRows(rows, base) && (rows.length || from.baselineRows.length || list.isKnown)) return
    arrange(list, relation.many ? mergeRows(rows, base, list.rows) : list.changed ? list.rows : rows)
    if (!relation.many || (relation.links && !list.isKnown && !from.baselineRows.length))
      setValue(node, relation.name, true)
  }

  /** Finds the model's row for those that the merge had no word on. Returns the new rows that it has already. */
  private pairUp(list: List, from: List): Set<Node> {
    const { live } = this
    const known = byId(list.saved, list.rows)
    const stored = [...new Set([...from.baselineRows, ...from.rows])]
    for (const row of stored) {
      const same = row.isNew || live.has(row) ? undefined : known.get(String(row.id))
      if (same && isKindOf(same.schema, row.schema)) live.set(row, same)
    }
    const unpaired = (rows: Rows): Rows => rows.filter((row) => row.isNew && !live.has(row))
    const free = (rows: Rows): Rows =>
      without(
        rows,
        stored.flatMap((row) => live.get(row) ?? []),
      )
    // Rows that were there without an id: a new record's first ones, and an autobuilt one.
    const isCertain = (): boolean => !list.relation.many || list.node.isNew
    const first = free(list.baselineRows).filter((row) => row.isNew)
    for (const [same, row] of matchRows(unpaired(from.baselineRows), first, isCertain)) live.set(row, same)
    // The draft may have been restored before, or be older than a save.
    const copies = copiesOf(unpaired(from.rows), [...free(list.rows), ...among(list.rows, this.unknownToDraft)])
    for (const [row, same] of copies) live.set(row, same)
    return new Set(copies.keys())
  }

  /** Hands the conflicts and the attempts on. A rollback could not take them back, so they come last. */
  outbox(): void {
    const [from, to] = [outboxOf(this.stored), outboxOf(this.top)]
    for (const { node, kind, name, base } of allConflicts(this.stored)) {
      const same = this.live.get(node) ?? node
      if (name !== null || same.isNew === node.isNew) addConflict(same, kind, name, base)
    }
    const moved = ({ sent, key }: Attempt): Attempt => {
      if (sent.node.owner && sent.node.root === this.stored) this.rehouse(sent.node, sent.node.owner)
      return attemptOf(this.sentRow(sent), true, key)
    }
    for (const attempt of from.inState('overdue')) to.giveUp(moved(attempt))
    for (const [attempt, doubt] of from.unknown) to.lose(moved(attempt), doubt)
  }

  private sentRow(row: SentRow): SentRow {
    const lists = row.lists?.map((sent) => {
      const same = (node: Node): Node => this.rehouse(node, sent.list)
      const [screenRows, baselineRows] = [sent.screenRows.map(same), sent.baselineRows.map(same)]
      const rows = sent.rows.map((each) => this.sentRow(each))
      return { ...sent, list: this.liveList(sent.list), screenRows, baselineRows, rows }
    })
    return { ...row, node: this.live.get(row.node) ?? row.node, lists }
  }

  liveNode(node: Node): Node {
    return this.live.get(node) ?? node
  }

  liveList({ node, relation }: List): List {
    return this.liveNode(node).list(relation)
  }

  /** A row that only an attempt has becomes one that has left the model's list. */
  private rehouse(row: Node, from: List): Node {
    const list = this.liveList(from)
    if (!this.live.has(row) && row.owner === from && list !== from && !from.relation.links) list.own(release(row))
    return this.live.get(row) ?? row
  }
}

/** Takes a row out of the stored tree, so that the model can have it. */
function release(row: Node): Node {
  if (row.owner) detach(row.owner, row)
  row.owner = undefined
  return row
}

/** For each of `mine`, the one of `theirs` that has all that it has, at any depth. */
function copiesOf(mine: Rows, theirs: Rows): Map<Node, Node> {
  if (!mine.length) return new Map()
  const onScreen = (rows: Rows): Map<Node, Node> => new Map(rows.map((row) => [copyWith(row, row.values), row]))
  const [ours, others] = [onScreen(mine), onScreen(theirs)]
  const hasRowsOf = ([row, other]: [Node, Node]): boolean =>
    row.lists.every(({ relation, rows }) => {
      const held = other.lists[relation.index]?.rows ?? []
      const ids = byId(held)
      const unsaved = rows.filter((each) => !ids.has(String(each.id)))
      return unsaved.every((each) => each.isNew) && copiesOf(unsaved, held).size === unsaved.length
    })
  const pairs = [...matchRows([...ours.keys()], [...others.keys()], () => false)]
  return new Map(pairs.map(([other, row]) => [ours.get(row), others.get(other)] as [Node, Node]).filter(hasRowsOf))
}

/** The row joins the list and leaves it again, like any other removed row. */
function removeUnloaded(list: List, row: Node): void {
  const rows = [...list.rows]
  arrange(list, [...rows, row])
  allowRemoval(list, [row])
  arrange(list, rows)
}
