import { describe, expect, test } from 'vitest'
import { caught } from '../blog.test.fixture.js'
import { createHistory, draftOf, field, hasMany, Model, rails, restoreDraft, serializeDraft } from '../index.js'
import { openOutline, outline } from '../tree/outline.test.fixture.js'
import { collectWarnings } from '../wire/stock.test.fixture.js'

const FIRST = 'root(a(a1(deep) a2) b(b1))'
const lost = () => Promise.reject(new TypeError('Failed to fetch'))
collectWarnings()

/** Saves, and gives the outline that the screen and the table then agree on. */
async function saved({ root, table }) {
  expect(await root.save()).toBe(true)
  expect([outline(table.show()), root.isDirty]).toEqual([outline(root), false])
  return outline(root)
}

describe('a moved row goes back where it was when its new parent', () => {
  test('has been deleted by a colleague', async () => {
    const opened = openOutline()
    const { root, table, a1, b } = opened
    b.children.add(a1)
    table.delete('b')
    await root.reload()
    root.conflicts[0].resolve('theirs')
    expect(await saved(opened)).toBe('root(a(a1(deep) a2))')
  })

  test('has been deleted, and held its old parent too', async () => {
    const opened = openOutline()
    const { root, table, a, a1, b } = opened
    b.children.add(a)
    b.children.add(a1)
    table.delete('b')
    await root.reload()
    root.conflicts[0].resolve('theirs')
    expect(await saved(opened)).toBe('root(a(a1(deep) a2))')
  })

  test('turns out to be a double', async () => {
    const opened = openOutline()
    const { root, table, a1 } = opened
    root.children.build({ text: 'n' }).children.add(a1)
    table.once((send) => send().then(lost))
    await caught(root.save())
    table.row('n').text = 'rewritten'
    await root.reload()
    root.conflicts[0].resolve('theirs')
    expect(await saved(opened)).toBe('root(a(a1(deep) a2) b(b1) rewritten)')
  })

  test('was being destroyed', async () => {
    const opened = openOutline()
    const { table, a1, b } = opened
    table.once(async () => {
      b.children.add(a1)
      table.delete('b')
      return new Response(null, { status: 204 })
    })
    await b.destroy()
    expect(await saved(opened)).toBe('root(a(a1(deep) a2))')
  })

  test('is gone by the time that a draft is opened, which also brings back its removed parent', async () => {
    const { Heading, root, table, a, a1, b } = openOutline()
    b.children.add(a1).text = 'typed'
    root.children.remove(a)
    const draft = JSON.stringify(serializeDraft(root))
    table.delete('b')
    const reopened = new Heading(table.show())
    restoreDraft(reopened, draft)
    expect(await saved({ root: reopened, table })).toBe('root(a(typed(deep) a2))')
  })
})

test("a row does not follow a colleague's move into a parent that we have removed", async () => {
  const opened = openOutline()
  const { root, table, a1, b } = opened
  root.children.remove(b)
  table.row('a1').parent_id = b.id
  await root.reload()
  expect([await saved(opened), table.row('a1').id]).toEqual(['root(a(a1(deep) a2))', a1.id])
})

test('a move that commits late does not undo its taking back', async () => {
  const opened = openOutline()
  const { root, table, a, a1, b } = opened
  let commit = null
  table.once(async (send) => {
    commit = send
    return new Response(null, { status: 504 })
  })
  b.children.add(a1)
  await caught(root.save())
  await root.reload()
  a.children.insert(0, a1)
  await commit()
  expect(await saved(opened)).toBe(FIRST)
})

test("a colleague's move is followed after an earlier time-out", async () => {
  const { root, table, a1, b } = openOutline()
  table.once(async () => new Response(null, { status: 504 }))
  b.children.add(a1)
  await caught(root.save())
  await root.save()
  Object.assign(table.row('a1'), { parent_id: 1, position: 3 })
  await root.reload()
  expect([outline(root), root.isDirty]).toEqual(['root(a(a2) b(b1) a1(deep))', false])
})

test('undoing a saved move leaves the row where it is, once its old parent is deleted', async () => {
  const opened = openOutline()
  const { root, table, a1, b } = opened
  const history = createHistory(root)
  b.children.add(a1)
  await root.save()
  table.delete('a')
  await root.reload()
  history.undo()
  expect(await saved(opened)).toBe('root(b(b1 a1(deep)))')
})

test('discarding a move whose answer was lost shows what the server has', async () => {
  const { root, table, a1, b } = openOutline()
  table.once((send) => send().then(lost))
  b.children.add(a1)
  await caught(root.save())
  draftOf(root).discard()
  await root.reload()
  expect([outline(root), root.isDirty]).toEqual(['root(a(a2) b(b1 a1(deep)))', false])
})

test('a row moves to a new parent whose id the client has made', async () => {
  const opened = openOutline()
  const { root, table, a1 } = opened
  root.children.add({ id: 100, text: 'n', children: [] }).children.add(a1)
  table.rows.push({ id: 100, parent_id: 1 })
  expect(await saved(opened)).toBe('root(a(a2) b(b1) n(a1(deep)))')
})

test('without foreignKey, the history removes no saved row under allowDestroy: false', async () => {
  const { root, a, b } = openOutline({ relation: { allowDestroy: false, foreignKey: undefined } })
  const history = createHistory(root)
  b.children.add(a.children.build({ text: 'n' }))
  await root.save()
  history.undo()
  expect(b.children.removed).toEqual([])
})

test('rows that are put back while their move is saved keep their order', async () => {
  const opened = openOutline()
  const { root, a, a1, a2, b } = opened
  b.children.insert(0, a1)
  b.children.insert(0, a2)
  const saving = root.save()
  a.children.replace([a1, a2])
  await saving
  expect(await saved(opened)).toBe(FIRST)
})

test('a declared foreign key follows the move, though the answer leaves it out', async () => {
  const opened = openOutline({ fields: { parentId: field.integer() } })
  const { table, a1, b } = opened
  table.answersStale = false
  table.once(async (send) => new Response((await (await send()).text()).replace(/"parent_id":\w+,/g, '')))
  b.children.add(a1)
  await saved(opened)
  expect([a1.parentId, await saved(opened)]).toEqual([b.id, 'root(a(a2) b(b1 a1(deep)))'])
})

test('a list that was not loaded takes no saved row', () => {
  const { Heading } = openOutline()
  const [from, to] = new Heading({ id: 1, children: [{ id: 2, children: [{ id: 3 }] }, { id: 4 }] }).children
  expect(() => to.children.add(from.children.at(0))).toThrow('was not loaded')
  expect(from.children.length).toBe(1)
})

test('allowDestroy: false lets a move be redone, and keeps its new parent from being removed', () => {
  const { root, a1 } = openOutline({ relation: { allowDestroy: false } })
  const parent = root.children.build({ text: 'n' })
  const history = createHistory(root)
  parent.children.add(a1)
  history.undo()
  history.redo()
  expect(() => root.children.remove(parent)).toThrow('allowDestroy')
  expect(outline(root)).toBe('root(a(a2) b(b1) n(a1(deep)))')
})

test('a new parent that is never sent ends the save after one request', async () => {
  const { root, table, a1 } = openOutline({ relation: { rejectIf: (row) => !row.text } })
  root.children.build().children.add(a1)
  await expect(root.save()).rejects.toThrow('Check rejectIf')
  expect(table.requests).toEqual(['PATCH'])
})

test('a moved row that is then removed is destroyed, though the list that it left is hidden', async () => {
  const { root, table, a, a1, b } = openOutline({
    fields: { leaf: field.boolean() },
    relation: { when: (each) => !each.leaf },
  })
  b.children.add(a1)
  a.leaf = true
  b.children.remove(a1)
  expect([await root.save(), root.isDirty, table.row('a1')]).toEqual([true, false, undefined])
  expect(outline(table.show())).toBe(outline(root))
})

test('rows move below a form object', async () => {
  const { Heading, table } = openOutline()
  const options = { name: 'heading', url: '/bulk', idAttribute: false, server: rails({ fetch: table.fetch }) }
  const bulk = new (Model.define({ children: hasMany(() => Heading) }, options))({ children: table.show().children })
  const [a, b] = bulk.children
  b.children.add(a.children.at(0))
  expect([await bulk.save(), outline(table.show())]).toEqual([true, 'root(a(a2) b(b1 a1(deep)))'])
})

describe('a new row that has become a removed one by uniqueBy', () => {
  test('leaves a row that was moved out of that one where it is', async () => {
    const opened = openOutline({ relation: { uniqueBy: 'text' } })
    const { root, a, a1, b } = opened
    b.children.add(a1)
    root.children.remove(a)
    root.children.build().text = 'a'
    expect(await saved(opened)).toBe('root(b(b1 a1(deep)) a(a2))')
  })

  test.each([
    ['remove', 'saved'],
    ['remove', 'spam'],
    ['add', 'saved'],
    ['add', 'spam'],
  ])('gives the record and its rows back when the history is undone (%s first, %s)', async (first, text) => {
    const opened = openOutline({ relation: { uniqueBy: 'text' } })
    const { root, table, a, b } = opened
    const history = createHistory(root)
    const edits = [() => root.children.remove(a), () => root.children.build().set('text', 'a')]
    for (const edit of first === 'remove' ? edits : edits.reverse()) edit()
    b.text = text
    expect(await root.save()).toBe(text === 'saved')
    while (history.canUndo) history.undo()
    expect([await saved(opened), table.lastId]).toEqual([FIRST, 7])
  })
})
