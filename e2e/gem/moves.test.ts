import { join } from 'node:path'
import { afterAll, afterEach, beforeAll, beforeEach, expect, test, vi } from 'vitest'
import { GEM_TEST_GEMFILE, type RubyServer } from '../../test/support/ruby.mjs'
import { root } from '../../test/tools.ts'
import { type Postgres, startPostgres } from '../servers/postgres.ts'
import { startPlanner } from './planner.ts'

// Moves through the generated classes, on PostgreSQL with foreign keys, and with acts_as_list on every list.
const SEQUENCES = Number(process.env.SEQUENCES ?? 100) / 10
const SEED = Number(process.env.SEED ?? 1)

let postgres: Postgres
let rails: RubyServer
let forms
let saves = 0
let losesNextAnswer = false

async function fetchForApp(url, init) {
  const response = await fetch(url, init)
  if (init.method !== 'PATCH' || !init.body) return response
  saves++
  if (!losesNextAnswer) return response
  losesNextAnswer = false
  throw new TypeError('The connection was lost.')
}

beforeAll(async () => {
  postgres = await startPostgres()
  const folder = join(root, 'e2e/.cache/gem-moves')
  ;({ rails, forms } = await startPlanner({
    folder,
    gemfile: GEM_TEST_GEMFILE,
    databaseUrl: postgres.url,
    fetch: fetchForApp,
  }))
})
afterAll(async () => {
  await rails?.stop()
  await postgres?.stop()
})
beforeEach(() => void vi.spyOn(console, 'warn').mockClear())
afterEach(() => expect(console.warn).not.toHaveBeenCalled())

/** What a person sees. A row that has an id must keep it, and one that has none may get any. */
function screenOf(model) {
  const rows = model.lanes ?? model.cards ?? model.checks ?? model.folders
  const lists = rows?.map(screenOf)
  // Checks have no order.
  if (model.checks) lists.sort((a, b) => a.text.localeCompare(b.text))
  return {
    id: model.id ?? expect.any(Number),
    text: model.name ?? model.title ?? model.text,
    position: model.position,
    rows: lists,
  }
}

/** Saves, checks that the screen and a fresh load are both what was on screen, and resolves with how many requests it took. */
async function save(record): Promise<number> {
  const [expected, before] = [screenOf(record), saves]
  expect(await record.save(), JSON.stringify(record.errors)).toBe(true)
  expect(screenOf(await record.constructor.find(record.id))).toEqual(expected)
  expect(screenOf(record)).toEqual(expected)
  expect(record.isDirty).toBe(false)
  return saves - before
}

async function savedBoard() {
  const cards = (...titles) => titles.map((title) => ({ title, checks: [{ text: `${title}!` }] }))
  const board = new forms.Board({ name: 'Board' })
  const [todo, doing, done] = [cards('a', 'b', 'c'), cards('d'), []].map((rows, index) => {
    const lane = board.lanes.build({ name: `Lane ${index}` })
    for (const row of rows) lane.cards.build(row)
    return lane
  })
  await save(board)
  return { board, todo, doing, done, card: todo.cards.at(0) }
}

async function savedFolders() {
  const top = new forms.Folder({ name: 'top' })
  const [x, y] = ['x', 'y'].map((name) => top.folders.build({ name }))
  const inner = x.folders.build({ name: 'inner' })
  await save(top)
  return { top, x, y, inner }
}

test('a row moves in one request, with its edits and its own rows', async () => {
  const { board, doing, card } = await savedBoard()
  doing.cards.insert(0, card)
  card.title = 'Edited'
  card.checks.build({ text: 'New' })
  expect(await save(board)).toBe(1)
  expect(doing.cards.at(0)).toBe(card)
})

test('a move to a new parent, out of a removed one, takes a request for each step', async () => {
  const { board, todo, card } = await savedBoard()
  board.lanes.add(new forms.BoardLaneInbox({ name: 'New' })).cards.add(card)
  board.lanes.remove(todo)
  expect(await save(board)).toBe(3)
})

test("errors land on a moved row, on its rows and on its new parent's list", async () => {
  const { board, doing, card } = await savedBoard()
  doing.cards.add(card)
  doing.name = 'Single'
  card.title = card.checks.at(0).text = 'unwanted'
  expect(await board.save()).toBe(false)
  expect([card.errors.get('title'), card.checks.at(0).errors.get('text'), doing.errors.get('cards')]).toEqual([
    ['is reserved'],
    ['is reserved'],
    ['must be just one'],
  ])

  doing.name = card.title = card.checks.at(0).text = 'Fine'
  await save(board)
})

test('a move whose answer is lost is made once', async () => {
  const { board, done, card } = await savedBoard()
  const stored = (column) => postgres.sql(`SELECT ${column} FROM cards WHERE id = ${card.id}`).then(Number)
  const version = await stored('lock_version')
  done.cards.add(card)
  losesNextAnswer = true
  await board.save().catch(() => undefined)
  await save(board)
  expect([await stored('lane_id'), await stored('lock_version')]).toEqual([done.id, version + 1])
})

test('a move to a parent that someone else has deleted is refused, and stays on screen', async () => {
  const { board, todo, done, card } = await savedBoard()
  await postgres.sql(`DELETE FROM lanes WHERE id = ${done.id}`)
  done.cards.add(card)
  await expect(board.save()).rejects.toMatchObject({ status: 404 })
  expect(await postgres.sql(`SELECT lane_id FROM cards WHERE id = ${card.id}`)).toBe(`${todo.id}`)
  expect([done.cards.at(0) === card, board.isDirty]).toEqual([true, true])
})

test('in a tree of one class, a row goes to the root and takes in its old parent', async () => {
  const { top, x, inner } = await savedFolders()
  top.folders.insert(0, inner)
  inner.folders.add(x)
  expect(await save(top)).toBe(1)
})

test("a move that would make a cycle with someone else's is refused", async () => {
  const { top, x, y } = await savedFolders()
  const theirs = await forms.Folder.find(top.id)
  theirs.folders.at(0).folders.add(theirs.folders.at(1))
  await save(theirs)

  y.folders.add(x)
  await expect(top.save()).rejects.toThrow()
  expect(screenOf(await forms.Folder.find(top.id))).toEqual(screenOf(theirs))
})

test.for([
  ['a board', async () => (await savedBoard()).board],
  ['folders', async () => (await savedFolders()).top],
] as const)('random moves, additions, edits and removals in %s are stored as they are on screen', async ([, start]) => {
  let state = SEED
  const below = (limit: number): number => {
    state = (state * 48_271) % 2_147_483_647
    return state % limit
  }
  const listOf = (model) => ['lanes', 'cards', 'checks', 'folders'].find((name) => model[name])
  const everyRow = (model) => [model, ...(listOf(model) ? [...model[listOf(model)]].flatMap(everyRow) : [])]
  const textKey = { lanes: 'name', cards: 'title', checks: 'text', folders: 'name' }

  function edit(record): void {
    const parents = everyRow(record).filter(listOf)
    const parent = parents[below(parents.length)]
    const name = listOf(parent) as string
    const [list, values] = [parent[name], { [textKey[name]]: `Row ${state}` }]
    const row = list.length ? list.at(below(list.length)) : undefined
    const action = below(8)
    if (!row || action === 0) list.insert(below(list.length + 1), values)
    else if (action === 1) row.set(values)
    else if (action === 2) list.remove(row)
    else {
      const targets = parents.filter((each) => listOf(each) === name && !everyRow(row).includes(each))
      const target = targets[below(targets.length)][name]
      target.insert(below(target.length + (target === list ? 0 : 1)), row)
    }
  }

  const requests = new Set<number>()
  for (let sequence = 0; sequence < SEQUENCES; sequence++) {
    const record = await start()
    for (let round = 0; round < 5; round++) {
      for (let edits = 2 + below(8); edits > 0; edits--) edit(record)
      requests.add(await save(record))
    }
  }
  expect([...requests]).toEqual(expect.arrayContaining([1, 2]))
})
