import { autorun } from 'mobx'
import { type Collection, createHistory, onChange } from 'nestform'
import { expectSame } from '../expect.js'
import { type BoardData, type CardData, type LaneData, type MockServer, serve } from './server.js'
import { BOARDS, type Board, type Card, type Lane, type Shape } from './shapes.js'

/**
 * `validated` has an error on every row, and `removed` as many removed rows as are on screen. In `saved`, a save has
 * replaced a quarter of the rows. In `moves`, a quarter have been exchanged with another lane, and that is not saved.
 */
export const STATES = ['loaded', 'validated', 'saved', 'removed', 'moves', 'watched'] as const
export type State = (typeof STATES)[number]

/** A board in some state. Whatever the state, `rows` has as many saved rows as were asked for, all on screen. */
export interface Tree {
  shape: Shape
  state: State
  board: Board
  server: MockServer
  rows: Card[]
  /** The lanes that hold `rows`, and the first of them with its list. */
  lanes: Lane[]
  lane: Lane
  list: Collection<Card>
  /** The list of another lane, which is empty. */
  spare: Collection<Card>
}

const SPARE_LANE = 500_000
/** Added to an id, it gives that of the row or lane which a state pairs with it. */
const PAIRED = 2_000_000

/** The rows that `saved` has replaced, and that `moves` has exchanged with another lane. */
export function isExchanged(index: number): boolean {
  return index % 4 === 1
}

export async function treeOf(shape: Shape, state: State, size: number): Promise<Tree> {
  const data = boardData(shape, state, size)
  const server = serve(data)
  const board = new BOARDS[shape](data)
  const all = board.lanes.toArray()
  const lanes = all.filter(({ id }) => Number(id) < SPARE_LANE)
  const lane = lanes[0] as Lane
  const spare = (board.lanes.get(SPARE_LANE) as Lane).cards
  const tree: Tree = { shape, state, board, server, lanes, lane, list: lane.cards, spare, rows: [] }
  await ENTER[state](tree)
  tree.rows = rowsOnScreen(tree)
  expectSame(`the number of saved rows in the state ${state}`, tree.rows.filter((row) => !row.isNew).length, size)
  return tree
}

export function rowsOnScreen({ lanes }: Tree): Card[] {
  return lanes.flatMap(({ cards }) => cards.toArray())
}

/** The values of a valid row that no list has yet. */
export function newValues({ shape }: Tree, index: number): { title: string; owner: string } {
  return { title: `New ${index}`, owner: 'Ann', ...(shape === 'subclasses' && { type: 'Task' }) }
}

function boardData(shape: Shape, state: State, size: number): BoardData {
  const lanes = new Map<number, CardData[]>()
  const put = (laneId: number, id: number): void => {
    const cards = lanes.get(laneId) ?? []
    lanes.set(laneId, cards)
    cards.push({
      id,
      title: `Card ${id}`,
      owner: state === 'validated' ? null : 'Ann',
      ...(shape === 'positioned' && { position: cards.length + 1 }),
      ...(shape === 'subclasses' && { type: 'Task' }),
    })
  }
  for (let index = 0; index < size; index++) {
    const laneId = shape === 'small-lists' ? index + 1 : 1
    put(laneId, index + 1)
    if (state === 'removed') put(laneId, PAIRED + index + 1)
    if (state === 'moves' && isExchanged(index)) put(PAIRED + laneId, PAIRED + index + 1)
  }
  lanes.set(SPARE_LANE, [])
  return { id: 1, title: 'Plan', lanes: [...lanes].map(([id, cards]): LaneData => ({ id, cards })) }
}

const isLeaving = (row: Card): boolean => isExchanged(Number(row.id) - 1)

const ENTER: Record<State, (tree: Tree) => void | Promise<void>> = {
  loaded() {},

  async validated({ board, shape, lanes }) {
    await board.validate()
    const rows = lanes.reduce((sum, { cards }) => sum + cards.length, 0)
    // A linked record is not the form's to validate.
    if (shape !== 'links') expectSame('the number of errors', board.errors.all.length, rows)
  },

  async saved(tree) {
    const successor = (id: number): number | object => (tree.shape === 'links' ? PAIRED + id : newValues(tree, -id))
    for (const { cards } of tree.lanes) {
      const leaving = cards.filter(isLeaving)
      if (!leaving.length) continue
      cards.replace([...cards.filter((row) => !isLeaving(row)), ...leaving.map(({ id }) => successor(Number(id)))])
    }
    expectSame('the result of the save', await tree.board.save(), true)
  },

  removed({ lanes }) {
    for (const { cards } of lanes) cards.replace(cards.filter(({ id }) => Number(id) < PAIRED))
  },

  moves({ board, lanes }) {
    const listsById = new Map(board.lanes.map(({ id, cards }) => [id, cards]))
    for (const { id, cards } of lanes) {
      const other = listsById.get(PAIRED + Number(id))
      if (!other) continue
      const [before, arriving] = [cards.toArray(), other.toArray()]
      other.replace([...arriving, ...before.filter(isLeaving)])
      let next = 0
      cards.replace(before.map((row) => (isLeaving(row) ? (arriving[next++] as Card) : row)))
    }
  },

  // No reaction reads every row: its cost for each change would be the app's own.
  watched(tree) {
    const { board, lanes } = tree
    onChange(board, () => {})
    createHistory(board)
    autorun(() => board.isDirty)
    for (const { cards } of lanes) autorun(() => cards.length)
    for (const row of rowsOnScreen(tree)) autorun(() => row.title)
  },
}
