import fc from 'fast-check'
import { autorun } from 'mobx'
import { describe, expect, test } from 'vitest'
import { createHistory, field, hasMany, hasOne, Model, restoreDraft, serializeDraft } from './index.js'

const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 200) }

const text = fc.constantFrom('a', 'b', 'c', null)
const { record: recordData } = fc.letrec((tie) => ({
  record: fc.record({
    body: text,
    cover: fc.option(tie('record'), { maxDepth: 2, depthIdentifier: 'tree', freq: 2 }),
    items: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'tree' },
      fc.constant([]),
      fc.array(tie('record'), { maxLength: 3 }),
    ),
  }),
}))
const KINDS = ['set', 'set', 'insert', 'remove', 'restore', 'move', 'swap', 'clear', 'cover', 'uncover', 'reverse']
const edit = fc.record({ kind: fc.constantFrom(...KINDS), at: fc.nat(), a: fc.nat(), b: fc.nat(), text })
const edits = fc.array(edit, { maxLength: 25, size: 'max' })

function withIds(data, ids = { last: 0 }, position = null) {
  const id = ++ids.last
  const items = data.items.map((item, index) => withIds(item, ids, index + 1))
  return { id, body: data.body, position, cover: data.cover && withIds(data.cover, ids), items }
}

/** The reference: plain objects that are edited in place, each beside the model that must agree with it. */
function mirror(data, model) {
  const items = data.items.map((item, index) => mirror(item, model.items.at(index)))
  const cover = data.cover && mirror(data.cover, model.cover)
  return { id: data.id, body: data.body, cover, items, loaded: [...items], model }
}

const everyRecord = (record) => [record, ...[record.cover ?? [], record.items].flat().flatMap(everyRecord)]
const blank = (body, model) => ({ id: undefined, body, cover: null, items: [], loaded: [], model })

/** What is on screen, of a model, of the reference or of plain data. */
const view = (record, hasIds = true) => ({
  id: hasIds ? record.id : undefined,
  body: record.body ?? null,
  cover: record.cover ? view(record.cover, hasIds) : null,
  items: [...(record.items ?? [])].map((item) => view(item, hasIds)),
})

function apply(root, { kind, at, a, b, text }) {
  const records = everyRecord(root)
  const record = records[at % records.length]
  const { model, items } = record
  const [from, to] = [a % items.length, b % items.length]
  if (kind === 'set') model.body = record.body = text
  else if (kind === 'insert') {
    const index = a % (items.length + 1)
    items.splice(index, 0, blank(text, model.items.insert(index, { body: text })))
  } else if (kind === 'cover') {
    model.set('cover', { body: text })
    record.cover = blank(text, model.cover)
  } else if (kind === 'uncover') model.cover = record.cover = null
  else if (kind === 'restore') {
    const removed = record.loaded.filter((row) => !items.includes(row))
    expect(model.items.removed.map((row) => row.id)).toEqual(removed.map((row) => row.id))
    const row = removed[a % removed.length]
    if (!row) return
    model.items.restore(row.model)
    items.splice(model.items.indexOf(row.model), 0, row)
  } else if (kind === 'clear') {
    model.items.clear()
    items.length = 0
  } else if (kind === 'reverse') model.items.replace(items.reverse().map((row) => row.model))
  else if (!items.length) return
  else if (kind === 'remove') model.items.remove(items.splice(from, 1)[0].model)
  else if (kind === 'move') {
    model.items.move(from, to)
    items.splice(to, 0, ...items.splice(from, 1))
  } else {
    model.items.swap(from, to)
    ;[items[from], items[to]] = [items[to], items[from]]
  }
}

/** Rails' nested attributes, written naively over plain data. */
function applyPayload(saved, { cover_attributes: cover, items_attributes: items = [], ...values }, ids) {
  const record = {
    id: saved?.id ?? ++ids.last,
    body: null,
    position: null,
    cover: null,
    items: [],
    ...saved,
    ...values,
  }
  if (cover?.id) expect(cover.id).toBe(record.cover.id)
  if (cover) record.cover = cover._destroy ? null : applyPayload(cover.id && record.cover, cover, ids)
  for (const item of items) {
    const old = record.items.find((row) => row.id === item.id)
    expect(old?.id).toBe(item.id)
    const next = item._destroy ? [] : [applyPayload(old, item, ids)]
    record.items = old ? record.items.flatMap((row) => (row === old ? next : row)) : [...record.items, ...next]
  }
  return { ...record, items: record.items.toSorted((a, b) => a.position - b.position) }
}

const unordered = (tree) => ({
  ...tree,
  cover: tree.cover && unordered(tree.cover),
  items: tree.items.map((item) => JSON.stringify(unordered(item))).sort(),
})

describe.each([{ position: 'position' }, { position: undefined }])(
  'over random trees, position: $position',
  (options) => {
    class Item extends Model.define({
      body: field.string(),
      position: field.integer(),
      get cover() {
        return hasOne(() => Item)
      },
      get items() {
        return hasMany(() => Item, options)
      },
    }) {}

    // Without a position the server keeps no order.
    const stored = (record) => (options.position ? view(record, false) : unordered(view(record, false)))
    const state = (model) => [model.toJSON(), model.toJSON({ nested: true }), model.isDirty]

    function check(run) {
      const property = fc.property(recordData, edits, edits, (shape, first, second) => {
        const ids = { last: 0 }
        const data = withIds(shape, ids)
        const model = new Item(data)
        const reference = mirror(data, model)
        const play = (steps) => {
          for (const step of steps) apply(reference, step)
        }
        run({ data, model, reference, play, first, second, ids })
      })
      fc.assert(property, settings)
    }

    test('the tree and an observer of isDirty agree with the reference after each edit', () => {
      check(({ data, model, reference, play, first }) => {
        let observed: boolean | undefined
        const stop = autorun(() => {
          observed = model.isDirty
        })
        for (const step of first) {
          play([step])
          expect(view(model)).toEqual(view(reference))
          expect(observed).toBe(JSON.stringify(view(reference)) !== JSON.stringify(view(data)))
        }
        stop()
      })
    })

    test('undo gives the loaded state, on the same row objects', () => {
      check(({ model, play, first }) => {
        const [loaded, rows] = [state(model), [model.cover ?? [], model.items.toArray()].flat()]
        play(first)
        model.undo()
        expect(state(model)).toEqual(loaded)
        expect([model.cover ?? [], model.items.toArray()].flat().map((row) => row.cid)).toEqual(
          rows.map((row) => row.cid),
        )
      })
    })

    test('undo gives the state of the last saveState', () => {
      check(({ model, play, first, second }) => {
        play(first)
        model.saveState()
        const checkpoint = state(model)
        play(second)
        model.undo()
        expect(state(model)).toEqual(checkpoint)
      })
    })

    test('undoing every history step and redoing them is the identity', () => {
      check(({ model, play, first }) => {
        const history = createHistory(model)
        const loaded = state(model)
        play(first)
        const edited = state(model)
        while (history.canUndo) history.undo()
        expect(state(model)).toEqual(loaded)
        while (history.canRedo) history.redo()
        expect(state(model)).toEqual(edited)
      })
    })

    test('a failed transaction changes nothing', () => {
      check(({ model, play, first, second }) => {
        play(first)
        const before = state(model)
        const failing = () => {
          play(second)
          throw new Error('stop')
        }
        expect(() => model.transaction(failing)).toThrow('stop')
        expect(state(model)).toEqual(before)
      })
    })

    test.each([false, true])('the payload turns the original into the edited tree, changedOnly: %s', (changedOnly) => {
      check(({ data, model, reference, play, first, ids }) => {
        play(first)
        const payload = model.toJSON({ nested: true, changedOnly })
        expect(stored(applyPayload(data, payload, ids))).toEqual(stored(reference))
        const copy = new Item(data)
        copy.set(payload)
        expect(stored(copy)).toEqual(stored(reference))
      })
    })

    test('a clone, and a draft restored over the same data, equal the edited tree', () => {
      check(({ data, model, play, first }) => {
        play(first)
        expect(state(model.clone())).toEqual(state(model))
        const reopened = new Item(data)
        restoreDraft(reopened, JSON.stringify(serializeDraft(model)))
        expect(view(reopened)).toEqual(view(model))
        expect(reopened.conflicts).toEqual([])
        expect(reopened.toJSON({ nested: true, changedOnly: true })).toEqual(
          model.toJSON({ nested: true, changedOnly: true }),
        )
      })
    })

    test('edits made during a save stay, and the next save stores them', () => {
      check(({ data, model, reference, play, first, second, ids }) => {
        play(first)
        const submission = model.beginSave()
        const once = applyPayload(data, submission.payload, ids)
        play(second)
        submission.succeed(once)
        expect(stored(model)).toEqual(stored(reference))
        const twice = applyPayload(once, model.toJSON({ nested: true, changedOnly: true }), ids)
        expect(stored(twice)).toEqual(stored(reference))
        model.markSaved(twice)
        expect([view(model), model.isDirty]).toEqual([view(twice), false])
      })
    })

    test.each([
      ['arrived', true, false],
      ['arrived, after a refetch from before it', true, true],
      ['did not arrive', false, false],
    ])('after a lost save that %s, the next one stores what is on screen', (_, hasArrived, isRefetched) => {
      check(({ data, model, reference, play, first, second, ids }) => {
        play(first)
        const submission = model.beginSave()
        const held = hasArrived ? applyPayload(data, submission.payload, ids) : data
        submission.cancel()
        if (isRefetched) model.merge(data)
        play(second)
        model.merge(held)
        expect([stored(model), model.conflicts.length]).toEqual([stored(reference), 0])
        expect(stored(applyPayload(held, model.toJSON({ nested: true }), ids))).toEqual(stored(reference))
      })
    })

    test('an undo holds, though the lost save before it did arrive', () => {
      check(({ data, model, play, first, ids }) => {
        play(first)
        const submission = model.beginSave()
        const held = applyPayload(data, submission.payload, ids)
        submission.cancel()
        model.undo()
        model.merge(held)
        expect(stored(applyPayload(held, model.toJSON({ nested: true }), ids))).toEqual(stored(data))
      })
    })

    test('history survives a save: undoing everything and saving again stores the original', () => {
      check(({ data, model, play, first, ids }) => {
        const history = createHistory(model)
        play(first)
        const once = applyPayload(data, model.toJSON({ nested: true }), ids)
        model.markSaved(once)
        while (history.canUndo) history.undo()
        expect(stored(model)).toEqual(stored(data))
        expect(stored(applyPayload(once, model.toJSON({ nested: true }), ids))).toEqual(stored(data))
      })
    })

    test('a merge of the work of another person loses no typing, and leaves a payload that the server takes', () => {
      check(({ data, model, reference, play, first, second, ids }) => {
        const other = new Item(data)
        const theirs = mirror(data, other)
        for (const step of second) apply(theirs, step)
        const newer = applyPayload(data, other.toJSON({ nested: true }), ids)
        play(first)
        const typed = everyRecord(reference).filter((record) => !record.id || record.model.isChanged('body'))
        model.merge(newer)
        const onScreen = everyRecord(mirror(view(model), model)).map((record) => record.model)
        for (const record of typed)
          expect([onScreen.includes(record.model), record.model.body]).toEqual([true, record.body])
        expect(stored(applyPayload(newer, model.toJSON({ nested: true }), ids))).toEqual(stored(model))
      })
    })
  },
)
