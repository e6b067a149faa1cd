import type { Id } from '../../schema/options.js'
import { canMove } from '../../tree/moves.js'
import { byId, type Node } from '../../tree/node.js'
import { among, type Rows, sameRows, weave, without } from '../../tree/row-order.js'
import { mayBe } from '../../tree/row-types.js'
import { isTidiedForm } from '../../tree/tidied.js'
import { isSame, newValues, type Values, wireValue } from '../../tree/values.js'
import { isFileField } from '../../wire/members.js'
import { serverOf, wireName } from '../../wire/rails.js'
import { type SentList, type SentRow, sentRowOf } from '../../wire/sent-rows.js'
import { writtenField } from '../../wire/write-plan.js'
import { copyAsSent } from './as-sent.js'
import { matchRows } from './match-rows.js'
import { pairRows, servedRows } from './pair-rows.js'
import type { Delivery } from './sources.js'
import { type Verdict, verdictOn } from './verdict.js'

export interface LostVerdict extends Verdict {
  /**
   * Whether the save as such has arrived. The proof is `partial` if the record shows some changes and is silent on the
   * rest. It is `none` as soon as the record contradicts one, though others may still have `arrived`.
   */
  proof: 'whole' | 'partial' | 'none'
  /**
   * The fields, has-ones and (under `null`) inline rows that the record does not show as they were sent. The save may
   * not have arrived, or the server may have rewritten them, so the merge keeps what is on screen.
   */
  unclear: [Node, string | null][]
  /** The new rows whose list a reload leaves out, when nothing else in it says that the save has not arrived. */
  unlisted: Node[]
}

/**
 * Judges a save whose answer we lack, by a later record. A save commits or it does not, but the server may drop a part
 * of it, and someone may have made one of its changes too, or undone one since. So each change counts by itself, and
 * the rest stay edits. `isOnly` says that no other lost save could have done what the record shows.
 */
export function judgeLost(sent: SentRow, theirs: Node, from: Delivery, isOnly = false): LostVerdict {
  const look = (trustsSilence: boolean): LostVerdict => {
    const check = new LostSaveCheck(from, trustsSilence)
    // A new record is told its id only once it has been created.
    if (sent.isNew && sent.node.isNew && isOnly && !from.source.isAnswer) check.ids.set(sent.node, theirs.id)
    const arrived = check.row(sent, theirs)
    const { ids, proof, unclear } = check
    const unlisted = from.source.isComplete && !check.isContradicted ? check.unlisted : []
    return { ...verdictOn(arrived), ids, proof, unclear, unlisted }
  }
  const verdict = look(false)
  // We sent a title and a top-up, and a reload shows that title. So the top-up has arrived, and must not go again.
  return verdict.proof === 'partial' && isOnly && from.source.isComplete ? look(true) : verdict
}

/** One walk over what was sent. Each method returns the part of it that the record shows. */
class LostSaveCheck {
  /** The rows that had no id and were found by all that they sent. */
  readonly ids = new Map<Node, Id | undefined>()
  readonly unclear: LostVerdict['unclear'] = []
  readonly unlisted: Node[] = []
  /** What the record has to say of the changes: it has one, it has something else there, or it has no word on one. */
  private readonly signs = new Set<'shown' | 'contradicted' | 'silent'>()

  /** With `trustsSilence`, a value that the record has no word on counts as stored. */
  constructor(
    private readonly from: Delivery,
    private readonly trustsSilence: boolean,
  ) {}

  get isContradicted(): boolean {
    return this.signs.has('contradicted')
  }

  get proof(): LostVerdict['proof'] {
    const { signs } = this
    if (this.isContradicted) return 'none'
    if (!signs.has('silent')) return 'whole'
    return signs.has('shown') ? 'partial' : 'none'
  }

  row(sent: SentRow, theirs: Node): SentRow {
    const { node } = sent
    // This attempt would have made a row of its own, and not written to the one that a later save has created.
    const isCreatedSince = sent.isNew && !node.isNew && !!node.parent
    if (isCreatedSince || this.from.except?.has(node)) return sentRowOf(node)
    const lists = sent.lists?.flatMap((list) => this.list(list, theirs) ?? [])
    const changes = this.ids.has(node) ? sent.changes : this.values(sent, theirs)
    return sentRowOf(node, { isNew: sent.isNew && node.isNew, changes, withheld: sent.withheld, lists })
  }

  private values({ node, json, changes = newValues() }: SentRow, theirs: Node): Values | undefined {
    const shown = newValues()
    for (const name in { ...node.values, ...changes }) {
      const field = node.field(name)
      const value = theirs.values[name]
      if (node.schema.members.get(name)?.kind || field.options.virtual || name === node.schema.lock.name) continue
      const hasChanged = value !== undefined && !isSame(field.type, node.baseline[name], value)
      // What the later save has written says nothing of this one.
      if (this.from.source.isAnswer && node.previous?.[name]) continue
      if (!(name in changes)) {
        // A row goes whole, so a late save also puts back the values that it did not change.
        const key = wireName(field, serverOf(node))
        const isPutBack = json[key] === wireValue(field.type, value) && key !== node.owner?.relation.options.foreignKey
        // The key of a link has the name of an undeclared value, and is judged with its relation.
        if (hasChanged && isPutBack && writtenField(node.schema, name, node.owner?.relation)) shown[name] = value
      } else if (hasChanged && (isFileField(field) || isTidiedForm(node, name, changes[name], value))) {
        shown[name] = changes[name]
        this.signs.add('shown')
      } else if (value === undefined || field.options.writeOnly) {
        if (this.trustsSilence) shown[name] = changes[name]
        else this.signs.add('silent')
      } else if (!isSame(field.type, changes[name], value)) {
        this.signs.add('contradicted')
        if (!isSame(field.type, changes[name], node.baseline[name])) this.unclear.push([node, name])
      }
    }
    return Object.keys(shown).length ? shown : undefined
  }

  private list(sent: SentList, parent: Node): SentList | undefined {
    const { list } = sent
    const { many, links, options } = list.relation
    if (options.inline && !this.ids.has(list.node) && (!sent.isDirty || this.from.source.isAnswer)) return undefined
    const served = servedRows(list, parent)
    if (!served) {
      if (sent.isDirty) this.signs.add('silent')
      // Rails leaves out a has-one that is not there, and an inline list can be sent twice.
      if (many && !options.inline) this.unlisted.push(...sent.rows.flatMap(({ node }) => (node.isNew ? node : [])))
      return undefined
    }
    const found = this.find(sent, served)
    const { joined, gone } = this.membership(sent, found)
    // A row that this save has created had no list before it, whatever its baseline held.
    const neverSent = this.ids.has(list.node) ? without(sent.baselineRows, sent.screenRows) : []
    const isReplaced = !many && joined.length > 0
    const staying = isReplaced ? [] : without(list.baselineRows, [...gone, ...without(neverSent, list.saved)])
    const order = this.order(sent, staying, joined, inServedOrder(found, served))

    const sentRows = new Map(sent.rows.map((row) => [row.node, row]))
    const saved = [...without(list.saved, gone), ...joined]
    const rows = (options.inline ? among(order, saved) : saved).map((node) => {
      const [row, theirs] = [sentRows.get(node), found.get(node)]
      return row && theirs && !row.isRemoved ? this.row(row, theirs) : sentRowOf(node)
    })
    if (!links && !options.inline) for (const row of gone) rows.push(sentRowOf(row, { isRemoved: true }))
    return { list, rows, screenRows: order, baselineRows: list.baselineRows, isDirty: true }
  }

  /** The rows that the save added and the server has, and those that it removed and the server lacks. */
  private membership(
    { list, rows, screenRows, baselineRows }: SentList,
    found: Map<Node, Node>,
  ): { joined: Rows; gone: Rows } {
    const { many, links, options, name } = list.relation
    const nodesOf = (test: (row: SentRow) => boolean): Rows => rows.filter(test).map(({ node }) => node)
    const listed = [...found.keys()]
    const added = [...new Set([...without(screenRows, baselineRows), ...nodesOf((row) => row.isNew)])]
    const removed = [...without(baselineRows, screenRows), ...nodesOf((row) => row.isRemoved)]
    const joined = without(among(added, listed), list.saved)
    const gone = !many && joined.length ? list.saved : without(among(list.saved, removed), listed)
    const absent = without(links ? added : nodesOf((row) => row.isChanged && !row.isRemoved), listed)

    if (absent.length || among(removed, listed).length) this.signs.add('contradicted')
    if (joined.length || gone.length) this.signs.add('shown')
    if (!many && among(absent, added).length) this.unclear.push([list.node, name])
    for (const row of rows)
      if (options.inline && !found.has(row.node) && isEdit(row)) this.unclear.push([row.node, null])
    return { joined, gone }
  }

  /** The baseline's next order: the one that was sent, if the server has its rows so. */
  private order(sent: SentList, staying: Rows, joined: Rows, listed: Rows): Rows {
    const { position, inline } = sent.list.relation.options
    const sentOrder = among(sent.screenRows, [...staying, ...joined])
    if (!position && !inline) return weave(staying, sentOrder)
    const servedOrder = among(listed, sentOrder)
    if (sameRows(servedOrder, among(sentOrder, listed))) return weave(sentOrder, staying)
    this.signs.add('contradicted')
    return weave(staying, servedOrder)
  }

  /** Their row for each of ours that the server has. */
  private find({ list, rows, screenRows }: SentList, served: Rows): Map<Node, Node> {
    const { links, many, options } = list.relation
    const idless = rows.filter(
      ({ node, isNew }) => isNew && node.isNew && (links || node.owner === list || canMove(node, list)),
    )
    // An inline list is written whole. Row by row, an edit could be taken for the neighbour whose values it has.
    const whole = options.inline && idless.length === served.length ? findUnaltered(idless, served) : undefined
    if (whole && idless.every(({ node }, index) => whole.get(node) === served[index])) return this.noteIds(whole)

    const known = new Map([...pairRows(list, served, false)].map(([theirs, mine]) => [mine, theirs]))
    // A link that was made and then taken back is in no list of ours.
    const linked = byId(links ? screenRows : [])
    for (const row of served) {
      const mine = linked.get(String(row.id))
      if (mine && mayBe(mine, row)) known.set(mine, row)
    }
    // Some servers write a new has-one over the old, under the same id.
    const isOverwritten = !many && (options.updateOnly || serverOf(list.node).newHasOne === 'updates')
    const sought = idless.filter(({ node }) => !known.has(node))
    const created = this.noteIds(findUnaltered(sought, isOverwritten ? served : without(served, [...known.values()])))
    return !many && created.size ? created : new Map([...known, ...created])
  }

  private noteIds(found: Map<Node, Node>): Map<Node, Node> {
    for (const [mine, theirs] of found) this.ids.set(mine, theirs.id)
    if (found.size) this.signs.add('shown')
    return found
  }
}

/** Our rows, as the server has them. */
function inServedOrder(found: Map<Node, Node>, served: Rows): Rows {
  const ours = new Map([...found].map(([mine, theirs]) => [theirs, mine]))
  return served.flatMap((row) => ours.get(row) ?? [])
}

/** Their row for each sent row that the server has unaltered. */
function findUnaltered(sought: SentRow[], candidates: Rows): Map<Node, Node> {
  const copies = new Map(sought.map((row) => [copyAsSent(row), row.node]))
  const pairs = matchRows([...copies.keys()], candidates, () => false)
  return new Map([...pairs].map(([theirs, copy]) => [copies.get(copy) as Node, theirs]))
}

function isEdit({ node, changes }: SentRow): boolean {
  return Object.keys(changes ?? {}).some((name) => !isSame(node.field(name).type, changes?.[name], node.baseline[name]))
}
