import { describe, expect, test } from 'vitest'
import { errorList, Post, payload, postData } from '../blog.test.fixture.js'
import { createHistory, permitList, restoreDraft, serializeDraft } from '../index.js'
import { find, openOutline, outline } from './outline.test.fixture.js'

const FIRST = 'root(a(a1(deep) a2) b(b1))'
const MOVED = 'root(a(a2) b(a1(deep) b1))'

describe('on screen', () => {
  test('a moved row is the same object with the same id, and nothing is removed', () => {
    const { root, a, a1, b } = openOutline()
    const { id } = a1
    expect(b.children.insert(0, a1)).toBe(a1)
    expect([outline(root), a1.id, a1.parentModel, a.children.removed]).toEqual([MOVED, id, b, []])
    expect(b.children.map(({ position }) => position)).toEqual([1, 2])
  })

  test('a move is one step of the history', () => {
    const { root, a1, b } = openOutline()
    const history = createHistory(root)
    b.children.insert(0, a1)
    history.undo()
    expect([outline(root), root.isDirty, history.canUndo]).toEqual([FIRST, false, false])
    history.redo()
    expect(outline(root)).toBe(MOVED)
  })

  test('undo, and moving it back, leave the record clean', () => {
    const { root, a, a1, b } = openOutline()
    b.children.insert(0, a1)
    root.undo()
    expect([outline(root), root.isDirty]).toEqual([FIRST, false])
    b.children.insert(0, a1)
    a.children.insert(0, a1)
    expect([outline(root), root.isDirty]).toEqual([FIRST, false])
  })

  test('a row cannot go into itself', () => {
    const { root, a, deep } = openOutline()
    expect(() => deep.children.add(a)).toThrow('cannot hold a row that contains it')
    expect([outline(root), root.isDirty]).toEqual([FIRST, false])
  })

  test('without foreignKey the message names it, and nothing has changed', () => {
    const comments = [1, 2].map((id) => ({ id, body: 'A', replies: [{ id: id * 10 }] }))
    const post = new Post(postData({ comments }))
    expect(() => post.comments.at(1).replies.add(post.comments.at(0).replies.at(0))).toThrow('foreignKey')
    expect(post.isDirty).toBe(false)
  })

  test('a row of another tree does not move', () => {
    const { Heading, table, root, a1 } = openOutline()
    expect(() => new Heading({ ...table.show(), id: 99, children: [] }).children.add(a1)).toThrow('nestform')
    expect(outline(root)).toBe(FIRST)
  })
})

describe('saving', () => {
  test('the row goes under its old parent, with the id of its new one', () => {
    const { root, a, a1, a2, b, b1 } = openOutline()
    b.children.insert(0, a1)
    expect(payload(root, { changedOnly: true }).children_attributes).toEqual([
      {
        id: a.id,
        children_attributes: [
          { id: a1.id, parent_id: b.id },
          { id: a2.id, position: 1 },
        ],
      },
      { id: b.id, children_attributes: [{ id: b1.id, position: 2 }] },
    ])
  })

  test('the permit list has the foreign key', () => {
    expect(permitList(openOutline().Heading)).toContain(':parent_id')
  })

  test.each([
    ['a saved parent', ({ a1, b }) => b.children.insert(0, a1), MOVED, 1],
    ['the root', ({ root, deep }) => root.children.add(deep), 'root(a(a1 a2) b(b1) deep)', 1],
    [
      'a new parent',
      ({ b, a1 }) => b.children.build({ text: 'n' }).children.add(a1),
      'root(a(a2) b(b1 n(a1(deep))))',
      2,
    ],
    [
      'another parent, from a removed one',
      ({ root, a, a1, b }) => [b.children.add(a1), root.children.remove(a)],
      'root(b(b1 a1(deep)))',
      2,
    ],
    [
      'its own former child',
      ({ root, a, a1 }) => root.children.add(a1).children.add(a),
      'root(b(b1) a1(deep a(a2)))',
      1,
    ],
  ])('a move to %s keeps the id and the rows below', async (_, move, expected, writes) => {
    const opened = openOutline()
    const { table, root, deep } = opened
    const { id } = deep
    move(opened)
    expect(await root.save()).toBe(true)
    expect([outline(table.show()), outline(root), root.isDirty]).toEqual([expected, expected, false])
    expect([find(root, 'deep'), deep.id, table.rows.find((row) => row.id === id).text]).toEqual([deep, id, 'deep'])
    expect(table.requests.filter((method) => method !== 'GET')).toHaveLength(writes)
  })

  test('a move that takes two requests cannot be had as one payload', () => {
    const { root, a1, b } = openOutline()
    b.children.build({ text: 'n' }).children.add(a1)
    expect(() => payload(root)).toThrow('save()')
    expect(() => root.beginSave()).toThrow('save()')
  })

  test('a server that drops the foreign key is found out before the old parent is destroyed', async () => {
    const { table, root, a, a1, b } = openOutline()
    table.permitsMoves = false
    b.children.add(a1)
    root.children.remove(a)
    await expect(root.save()).rejects.toThrow(':parent_id is permitted')
    expect([outline(root), root.isDirty]).toEqual(['root(b(b1 a1(deep)))', true])
    expect(table.rows.map(({ text }) => text)).toContain('deep')
  })

  test('an error lands on the moved row', async () => {
    const { root, a1, b } = openOutline()
    b.children.add(a1).text = 'spam'
    expect(await root.save()).toBe(false)
    expect(errorList(root)).toEqual(['children[1].children[1].text spam'])
  })

  test('a move made while a save is in flight waits for the next', async () => {
    const { table, root, a, a1, b } = openOutline()
    b.children.insert(0, a1)
    const saving = root.save()
    a.children.add(a1)
    await saving
    expect([outline(root), root.isDirty]).toEqual(['root(a(a2 a1(deep)) b(b1))', true])
    await root.save()
    expect(outline(table.show())).toBe(outline(root))
  })

  test('undoing a saved move moves the row back', async () => {
    const { table, root, a1, b } = openOutline()
    const history = createHistory(root)
    const { id } = a1
    b.children.insert(0, a1)
    await root.save()
    history.undo()
    await root.save()
    expect([outline(table.show()), a1.id]).toEqual([FIRST, id])
  })

  test('a part of the tree cannot be saved or destroyed alone across a move', async () => {
    const { root, a, a1, b } = openOutline()
    b.children.insert(0, a1)
    await expect(b.save()).rejects.toThrow('Save the whole record first')
    await expect(a.destroy()).rejects.toThrow('Save the whole record first')
    expect(outline(root)).toBe(MOVED)
  })
})

describe('other data', () => {
  test('a refetch leaves a move in place, and updates the row', () => {
    const { table, root, a1, b } = openOutline()
    b.children.insert(0, a1)
    table.rows.find(({ text }) => text === 'deep').text = 'deeper'
    root.merge(table.show())
    expect([outline(root), root.conflicts]).toEqual([MOVED.replace('deep', 'deeper'), []])
  })

  test("a colleague's move takes the row along, with its edits", () => {
    const { table, root, a1, b } = openOutline()
    a1.text = 'edited'
    Object.assign(table.rows[a1.id - 1], { parent_id: b.id, position: 0 })
    root.merge(table.show())
    expect([outline(root), a1.parentModel, root.conflicts]).toEqual([MOVED.replace('a1', 'edited'), b, []])
  })

  test('a draft holds the move', async () => {
    const { Heading, table, root, a1, b } = openOutline()
    b.children.build({ text: 'n' }).children.add(a1).text = 'edited'
    const reopened = new Heading(table.show())
    restoreDraft(reopened, JSON.stringify(serializeDraft(root)))
    expect([outline(reopened), find(reopened, 'edited').id]).toEqual([outline(root), a1.id])
    await reopened.save()
    expect(outline(table.show())).toBe(outline(root))
  })
})
