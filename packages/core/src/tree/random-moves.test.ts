import assert from 'node:assert/strict'
import fc from 'fast-check'
import { test } from 'vitest'
import { createHistory, restoreDraft, SaveError, serializeDraft } from '../index.js'
import { everyHeading, openOutline, outline } from './outline.test.fixture.js'

const EDITS = ['move', 'move', 'move', 'add', 'remove', 'restore', 'type', 'undo', 'redo', 'reset']
const EVENTS = ['save', 'save', 'loseResponse', 'loseRequest', 'editInFlight', 'reload', 'reopen', 'colleague']
const step = fc.record({ kind: fc.constantFrom(...EDITS, ...EVENTS), a: fc.nat(30), b: fc.nat(30), c: fc.nat(30) })

/** Only the person's edits change the screen, a row that stays on it keeps its id, and the table ends up equal to it. */
async function runSequence({ changedOnly, answersStale }, steps) {
  let interfere = (send) => send()
  const opened = openOutline({ changedOnly, fetch: (url, init) => interfere(() => table.fetch(url, init), init) })
  const { table, Heading } = opened
  table.answersStale = answersStale
  let { root } = opened
  let history = createHistory(root)
  let meant = outline(root)
  let count = 0
  // A text starts with a name that its row keeps. These are the rows that have never left the screen.
  const nameOf = ({ text }) => text.split('-')[0]
  const ids = new Map(everyHeading(root).map((row) => [nameOf(row), row.id]))

  const edits = {
    move(row, parent, index) {
      if (!everyHeading(row).includes(parent)) parent.children.insert(index % (parent.children.length + 1), row)
    },
    add: (_, parent, index) => parent.children.insert(index % (parent.children.length + 1), { text: `n${++count}` }),
    remove: (row) => row.parentModel?.children.remove(row),
    restore: ({ children }) => children.removed.length && children.restore(children.removed[0]),
    type: (row) => row.set('text', `${nameOf(row)}-${++count}`),
    undo: () => history.undo(),
    redo: () => history.redo(),
    reset: () => root.undo(),
  }
  const edit = ({ kind, a, b, c }) => {
    const rows = everyHeading(root)
    edits[kind](rows[a % rows.length], rows[b % rows.length], c)
    meant = outline(root)
    const names = everyHeading(root).map(nameOf)
    for (const name of ids.keys()) if (!names.includes(name)) ids.delete(name)
  }
  /** Saves, and lets `fault` make the write with this number. */
  const saveWith = async (number, fault) => {
    let writes = 0
    interfere = (send, { method }) => (method !== 'GET' && writes++ === number ? fault(send) : send())
    await root.save().catch((error) => assert.ok(error instanceof SaveError && error.kind === 'network', error))
    interfere = (send) => send()
  }
  const lost = () => Promise.reject(new TypeError('Failed to fetch'))
  const events = {
    async save() {
      assert.equal(await root.save(), true)
      assert.deepEqual([outline(table.show()), root.isDirty], [meant, false])
      assert.equal(table.rows.length, everyHeading(root).length, 'a row is orphaned')
    },
    loseResponse: ({ a }) => saveWith(a % 2, (send) => send().then(lost)),
    loseRequest: ({ a }) => saveWith(a % 2, lost),
    editInFlight: ({ a, b, c }) =>
      saveWith(c % 2, (send) => send().finally(() => edit({ kind: EDITS[(a + b + c) % EDITS.length], a, b, c }))),
    reload: () => root.reload(),
    // The screen may follow their move, but nothing on it may go.
    async colleague({ a, b }) {
      await root.reload()
      const [row, parent] = [a, b].map((index) => table.rows[index % table.rows.length])
      const isBelow = (each) => !!each && (each === row || isBelow(table.rows.find(({ id }) => id === each.parent_id)))
      if (isBelow(parent)) return
      Object.assign(row, { parent_id: parent.id, position: 100 + ++count })
      const before = everyHeading(root)
      await root.reload()
      const after = new Set(everyHeading(root))
      assert.deepEqual(before.filter((each) => !after.has(each)).map(nameOf), [])
      meant = outline(root)
    },
    reopen() {
      const draft = JSON.stringify(serializeDraft(root))
      root = new Heading(table.show())
      restoreDraft(root, draft)
      history = createHistory(root)
    },
  }

  for (const each of [...steps, { kind: 'save' }]) {
    if (each.kind in edits) edit(each)
    else await events[each.kind](each)
    assert.deepEqual([outline(root), root.conflicts.length], [meant, 0])
    for (const row of everyHeading(root)) assert.equal(row.id, ids.get(nameOf(row)) ?? row.id, 'a row lost its id')
  }
}

test('random moves in a tree of one class lose and double nothing', { timeout: 3_600_000 }, async () => {
  const setUp = fc.record({ changedOnly: fc.boolean(), answersStale: fc.boolean() })
  await fc.assert(fc.asyncProperty(setUp, fc.array(step, { maxLength: 16, size: 'max' }), runSequence), {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 400),
  })
})
