import assert from 'node:assert/strict'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { belongsTo, createHistory, field, hasMany, Model } from '../index.js'
import { collectWarnings } from '../wire/stock.test.fixture.js'
import { keyOf, removedWithKey, withKey } from './keys.js'
import { findMovable, movableLists } from './moves.js'
import { nodeOf } from './node.js'
import { placeIn, withId } from './row-index.js'
import { sameRows } from './row-order.js'
import { shownBefore } from './screen-rows.js'

class Owner extends Model.define({ name: field.string() }) {}
class Card extends Model.define({ code: field.string(), owner: belongsTo(() => Owner) }) {}
class Task extends Card.define({}, { typeName: 'Task' }) {}
class Note extends Card.define({}, { typeName: 'Note' }) {}
class Lane extends Model.define({
  cards: hasMany(() => [Task, Note], { foreignKey: 'lane_id', uniqueBy: ['code', 'owner'] }),
}) {}
class Board extends Model.define({
  lanes: hasMany(() => Lane),
  pinned: hasMany(() => [Task, Note], { ids: 'pinned_ids' }),
}) {}

collectWarnings()

/** Short lists have no index. */
const ROWS = 40
/** Steps are about the first few rows, so that they often meet. */
const FEW = 5

const cardData = (id, code = `c${id % 3}`) => ({ id, type: 'Task', code, owner: { id: 1 } })
const laneData = (id) => ({ id, cards: Array.from({ length: ROWS }, (_, index) => cardData(id * 100 + index)) })

function open() {
  const board = new Board({ id: 1, lanes: [laneData(1), laneData(2)], pinned: laneData(3).cards })
  board.pinned.replace([...board.lanes.at(0).cards.toArray().slice(0, FEW), ...board.pinned])
  const cards = [0, 1, 2].flatMap((index) => board.lanes.map((lane) => lane.cards.at(index)))
  return { board, history: createHistory(board), cards, lastId: 1000 }
}

/** A row that has been given another class is on screen beside the old one, with the same id. */
function distinct(rows) {
  const seen = new Set()
  return rows.filter(({ id }) => !id || (!seen.has(id) && seen.add(id)))
}

/** The answer of a server that stores what is on screen. */
function stored(world) {
  const withAnId = (model) => ({ ...model.toJSON(), id: model.id ?? ++world.lastId })
  const cardOf = (card) => ({ ...withAnId(card), owner: card.owner && withAnId(card.owner) })
  const seen = new Set()
  const isFirst = ({ id }) => !seen.has(id) && seen.add(id)
  const lanes = world.board.lanes.map(({ id, cards }) => ({ id, cards: cards.map(cardOf).filter(isFirst) }))
  return { id: 1, lanes }
}

const STEPS = {
  add: ({ cards }, { list, a }) => cards.push(list.add({ ...cardData(undefined, `c${a}`) })),
  addWithId: (world, { list }) => world.cards.push(list.add(cardData(String(++world.lastId), `u${world.lastId}`))),
  addById: (_, { list, card }) => card.id && list.add({ id: card.id, type: card instanceof Note ? 'Note' : 'Task' }),
  retype: ({ cards }, { list, card }) => card.id && cards.push(list.insert(0, { ...cardData(card.id), type: 'Note' })),
  insert: (_, { list, card, a }) => list.insert(a, card),
  insertInOther: ({ board }, { list, card }) => board.lanes.find(({ cards }) => cards !== list).cards.add(card),
  crowd(_, { list, a, b }) {
    const rows = Array.from({ length: 60 }, (_, index) =>
      list.insert(a + 1 + (b % 2) * index, cardData(undefined, `n${index}`)),
    )
    expect(rows.map((row) => list.indexOf(row))).toEqual(rows.map((row) => list.toArray().indexOf(row)))
    for (const row of rows) list.remove(row)
  },
  remove: (_, { card }) => card.parentModel?.cards.remove(card),
  restore: (_, { card }) => card.parentModel?.cards.restore(card),
  restoreFromEnd(_, { list }) {
    for (const row of list.removed.reverse().slice(0, 2)) list.restore(row)
  },
  removeRun(_, { list, a }) {
    for (const row of list.toArray().slice(a, a + 3)) list.remove(row)
  },
  restoreReversed: (_, { list }) => list.replace(distinct([...list.removed.reverse(), ...list])),
  swap: (_, { list, a, b }) => list.swap(a, b * 5),
  move: (_, { list, a, b }) => list.move(a * 5, b),
  moveBack: (_, { list, a, b }) => list.move(b, a * 5),
  reverse: (_, { list }) => list.replace(distinct(list.toArray()).reverse()),
  editKey: (_, { card, a }) => card.set('code', `k${a}`),
  editLink: (_, { card, a }) => card.set('owner', a ? { id: a } : { name: 'New' }),
  nameOwner: (world, { card }) => card.owner?.isNew && card.owner.merge({ id: ++world.lastId }),
  pin: ({ board }, { card, a }) => card.id && board.pinned.insert(a, card),
  unpin: ({ board }, { card }) => board.pinned.remove(card),
  mergeIds(world) {
    const lanes = stored(world).lanes.map(({ id, cards }) => ({
      id,
      cards: cards.map(({ id, type }) => ({ id, type })),
    }))
    world.board.merge({ id: 1, lanes }, { force: true })
  },
  undoStep: ({ history }) => history.undo(),
  redoStep: ({ history }) => history.redo(),
  undoCard: (_, { card }) => card.undo(),
  undo: ({ board }) => board.undo(),
  save: (world) => world.board.markSaved(stored(world)),
  mergeKey: (_, { card, a }) => card.id && card.merge({ id: card.id, code: `m${a}` }),
  mergeRows: ({ board }, { a }) =>
    board.merge({ id: 1, lanes: [{ id: 1, cards: laneData(1).cards.slice(a) }, laneData(2)] }),
  rollBack(world, step) {
    const edit = () => {
      for (const kind of ['swap', 'remove', 'move', 'editKey']) STEPS[kind](world, step)
      checkIndexes(world)
      throw new Error('Never mind')
    }
    expect(() => world.board.transaction(edit)).toThrow('Never mind')
  },
}

/** Runs of steps about one card, which chance alone would seldom give. */
const STORIES = [
  ['insert', 'editKey', 'insertInOther', 'remove'],
  ['editLink', 'remove', 'nameOwner'],
  ['addWithId', 'mergeIds', 'remove'],
  ['removeRun', 'restoreReversed'],
]

function take(world, kind, step) {
  try {
    STEPS[kind](world, step)
  } catch (error) {
    // A link cannot go back to a record that the server has deleted. The step is then rolled back.
    assert.match(error.message, /pinned links to saved records/)
  }
  checkIndexes(world)
}

/** Asks often enough that each index is built, and compares each answer with a plain search. */
function checkIndexes({ board, cards }) {
  const root = nodeOf(board)
  const lanes = board.lanes.map((lane) => nodeOf(lane).lists[0])
  const known = [...new Set([...cards.map(nodeOf), ...lanes.flatMap((list) => list.rows.slice(0, 16))])]
  const ids = known.flatMap((row) => (row.isNew ? [] : String(row.id)))
  const hasId = (id) => (row) => String(row.id) === id
  for (const list of [...lanes, root.lists[1]]) {
    for (const rows of [list.rows, list.saved]) {
      for (const row of known) assert.equal(placeIn(rows, row), rows.indexOf(row), 'by place')
      for (const id of ids) assert.ok(withId(rows, id) === rows.find(hasId(id)), 'by id')
    }
    const hasRemoved = list.removedUnlisted.some((row) => list.hasRemoved(row))
    assert.equal(list.changed, hasRemoved || !sameRows(list.rows, list.baselineRows), 'changed')
  }
  for (const list of lanes) {
    const { removed } = list
    const keys = new Set(known.flatMap((row) => [keyOf(row, list, 'values'), keyOf(row, list, 'baseline')]))
    for (const key of keys) if (key) assert.ok(removedWithKey(list, key) === withKey(removed, list, key), 'by key')
    for (const place of [4, 3, 2, 4]) {
      const before = list.baselineRows.slice(0, place).findLastIndex((row) => list.has(row))
      assert.equal(shownBefore(list, place), before, 'the row before')
    }
    for (const row of known) assert.equal(list.isRemoved(row), removed.includes(row), 'removed')
  }
  const saved = movableLists(root).flatMap((list) => list.saved)
  for (const id of ids) assert.ok(findMovable(lanes[0], id) === saved.find(hasId(id)), 'movable')
}

test('every index answers as a plain search would, whatever is done to the tree', { timeout: 3_600_000 }, () => {
  const kinds = fc.constantFrom(...[...Object.keys(STEPS), 'remove', 'remove'].map((kind) => [kind]), ...STORIES)
  const step = fc.record({ kinds, lane: fc.nat(1), card: fc.nat(20), a: fc.nat(FEW - 1), b: fc.nat(FEW - 1) })
  const run = (steps) => {
    const world = open()
    const { board, cards } = world
    checkIndexes(world)
    for (const { kinds, lane, card, a, b } of steps) {
      const [list, count] = [board.lanes.at(lane).cards, cards.length]
      for (const kind of kinds) take(world, kind, { list, card: cards[count] ?? cards[card % count], a, b })
    }
  }
  fc.assert(fc.property(fc.array(step, { maxLength: 24, size: 'max' }), run), {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 200),
  })
})
