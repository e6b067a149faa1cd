import { autorun } from 'mobx'
import { createHistory } from 'nestform'
import { describe, expect, it } from 'vitest'
import { Comment, Comments, eventsOf, holdRequests, loadPost, Post } from './blog.test.fixture.js'
import { Collection, NestedAttributesModel } from './index.js'

const rows = [
  { id: 1, body: 'a', rating: 5 },
  { id: 2, body: 'b', rating: 3 },
  { id: 3, body: 'c', rating: 5 },
]

describe.each([
  ['a has-many', () => new Post({ id: 1, comments: rows }).get<Collection>('comments')],
  ['a collection without a parent', () => new Comments(rows)],
])('%s', (_, make) => {
  const bodies = (models: NestedAttributesModel[]): string => models.map((row) => row.get('body')).join('')

  it('reads rows by place', () => {
    const list = make()
    expect([list.length, bodies(list.models), bodies([...list])]).toEqual([3, 'abc', 'abc'])
    expect([list.first()?.id, list.at(1)?.id, list.last()?.id, list.at(3)]).toEqual([1, 2, 3, undefined])
    expect([bodies(list.first(2)), bodies(list.last(2)), bodies(list.last(0))]).toEqual(['ab', 'bc', ''])
  })

  it('gets a row by id, cid, model or attributes', () => {
    const list = make()
    const row = list.at(1) as NestedAttributesModel
    for (const key of [2, '2', row.cid, row, { id: 2 }]) expect(list.get(key)).toBe(row)
    for (const key of [4, null, {}]) expect(list.get(key)).toBeUndefined()
  })

  it('iterates and searches', () => {
    const list = make()
    const visits: unknown[] = []
    list.each(function (row, index) {
      this.push([row.id, index])
    }, visits)
    expect(visits.join(' ')).toBe('1,0 2,1 3,2')
    expect(list.map((row) => row.id)).toEqual([1, 2, 3])
    expect(list.pluck('rating')).toEqual([5, 3, 5])
    expect(bodies(list.filter((row) => row.get('rating') < 5))).toBe('b')
    expect(bodies(list.where({ rating: 5 }))).toBe('ac')
    expect([list.findWhere({ rating: 5 })?.id, list.findWhere({ rating: 1 })]).toEqual([1, undefined])
    expect(list.toJSON()).toEqual(rows.map((row) => ({ ...row, replies: [] })))
  })

  it('adds one row or several, at the end or at an index', () => {
    const list = make()
    const added = list.add({ body: 'd' })
    expect(added).toBeInstanceOf(Comment)
    expect(added.collection).toBe(list)
    expect(bodies(list.add([{ body: 'x' }, { body: 'y' }], { at: 1 }))).toBe('xy')
    expect(bodies(list.models)).toBe('axybcd')
  })

  it('adds no second row for an id, and merges only when asked to', () => {
    const list = make()
    list.add({ id: 1, body: 'x' })
    list.add({ id: 2, body: 'y' }, { merge: true })
    expect(bodies(list.models)).toBe('ayc')
  })

  it('removes by model or id, also while iterating', () => {
    const list = make()
    expect(list.remove(2)?.id).toBe(2)
    expect(list.remove(2)).toBeUndefined()
    list.each((row) => list.remove(row))
    expect(list.length).toBe(0)
  })

  it('adds, merges, removes and reorders in one set', () => {
    const list = make()
    list.set([{ id: 3 }, { body: 'n' }, { id: 1, body: 'x' }])
    expect(bodies(list.models)).toBe('cnx')
    list.set([{ id: 3, body: 'y' }, { body: 'z' }], { add: false, remove: false })
    expect(bodies(list.models)).toBe('ynx')
  })

  it('resets with one event, and destroys nothing', () => {
    const list = make()
    const events = eventsOf(list)
    list.reset([{ body: 'n' }])
    expect([bodies(list.models), list.deletedModels.length, events]).toEqual(['n', 0, ['reset']])
  })

  it('is observable', () => {
    const list = make()
    const lengths: number[] = []
    const stop = autorun(() => lengths.push(list.length))
    list.add({})
    list.remove([1, 2])
    stop()
    expect(lengths).toEqual([3, 4, 2])
  })
})

describe('deletedModels', () => {
  it('is a collection of the saved rows that were removed, each with its flag', () => {
    const { comments, first, second } = loadPost()
    comments.remove([first, comments.add({ body: 'New' })])
    expect(comments.deletedModels).toBeInstanceOf(Collection)
    expect(comments.deletedModels.length).toBe(1)
    expect(comments.deletedModels.get(5)).toBe(first)
    expect([first.get('_destroy'), second.get('_destroy')]).toEqual([true, undefined])
  })

  it('calls off the removals when it is reset', () => {
    const { post, comments, first } = loadPost()
    comments.remove(first)
    comments.deletedModels.reset()
    expect(post.toJSON({ nested: true }).comments_attributes).toMatchObject([{ id: 6 }])
  })

  it('cannot be added to', () => {
    const { comments } = loadPost()
    expect(() => comments.deletedModels.add({ id: 7 })).toThrow('Remove the row from its collection')
  })

  it('stays empty when a history redoes a reset', () => {
    const { post, comments } = loadPost()
    const history = createHistory(post)
    comments.reset()
    history.undo()
    history.redo()
    expect([comments.length, comments.deletedModels.length]).toEqual([0, 0])
  })

  it('holds a row that was reset away, added again and then removed', () => {
    const { post, comments, first } = loadPost()
    comments.reset()
    post.transaction(() => {
      comments.add(first)
      comments.remove(first)
    })
    expect(comments.deletedModels.pluck('id')).toEqual([5])
  })
})

it('makes plain models by default, and runs the initialize and methods of a subclass', () => {
  const Sized = Collection.extend({
    initialize(_: unknown, options: { unit: string }) {
      this.unit = options.unit
    },
    total(): string {
      return `${this.length} ${this.unit}`
    },
  })
  const list = new Sized([{}, {}], { unit: 'rows' })
  expect(list.total()).toBe('2 rows')
  expect(list.at(0)).toBeInstanceOf(NestedAttributesModel)
})

describe.each([
  [
    'a has-many',
    (Class = Comments) =>
      new (Post.extend({ relations: [{ key: 'comments', collectionType: () => Class }] }))({
        id: 1,
        comments: rows,
      }).get('comments'),
  ],
  ['a collection without a parent', (Class = Comments) => new Class(rows)],
])('%s', (_, make) => {
  async function fetchWith(list: Collection, json: unknown, options = {}): Promise<void> {
    const { request } = holdRequests()
    const fetching = list.fetch(options)
    ;(await request(0)).answer(json)
    await fetching
  }

  it('keeps its rows through a fetch with remove: false', async () => {
    const list = make()
    await fetchWith(list, [{ id: 4 }, { id: 2, body: 'x' }], { remove: false })
    expect([list.pluck('id'), list.get(2).get('body'), list.deletedModels.length]).toEqual([[1, 2, 3, 4], 'x', 0])
  })

  it('fires reset and nothing else for a fetch with reset: true', async () => {
    const list = make()
    const events = eventsOf(list)
    await fetchWith(list, [{ id: 4 }, { id: 2, body: 'x' }], { reset: true })
    expect([list.pluck('id'), events]).toEqual([
      [4, 2],
      ['request', 'reset', 'sync'],
    ])
  })

  it('shows again the rows that were reset away before a fetch', async () => {
    const list = make()
    list.reset()
    await fetchWith(list, rows)
    expect(list.pluck('id')).toEqual([1, 2, 3])
  })

  it('has each fetched row parse its own data, and leaves the class alone', async () => {
    const Row = Comment.extend({
      parse(item) {
        const record = Array.isArray(item) ? { id: item[0] } : item
        this.note = `${record.id} was ${this.get('body')} among ${this.collection.length}`
        return record
      },
    })
    const list = make(Comments.extend({ model: Row }))
    await fetchWith(list, [{ id: 1, body: 'x' }, { id: 4 }, [5]])
    expect(list.map(({ note }) => note)).toEqual([
      '1 was a among 3',
      '4 was undefined among 3',
      '5 was undefined among 3',
    ])
    expect('note' in Row.prototype).toBe(false)
  })

  it('updates the row whose id shows only after parse', async () => {
    const list = make(Comments.extend({ model: Comment.extend({ parse: (item) => item.comment }) }))
    const first = list.at(0)
    await fetchWith(list, [{ comment: { id: 1, body: 'x' } }])
    expect([list.length, list.at(0) === first, first.get('body')]).toEqual([1, true, 'x'])
  })

  it('creates a row without attributes', () => {
    const { requests } = holdRequests()
    const list = make()
    expect(list.create()).toBe(list.at(3))
    expect(requests).toMatchObject([{ method: 'POST', url: '/comments' }])
  })

  it('refuses an invalid row when it is told to validate', () => {
    const list = make(Comments.extend({ model: Comment.extend({ validate: ({ body }) => !body && 'is blank' }) }))
    const events = eventsOf(list)
    expect([list.add({}, { validate: true }), list.create({}, { validate: true })]).toEqual([false, false])
    expect([list.length, events]).toEqual([3, ['invalid', 'invalid']])
  })

  it('reduces, invokes and clones', () => {
    const list = make()
    expect([list.reduce((sum, row) => sum + row.get('rating'), 0), list.reduce((a) => a).id]).toEqual([13, 1])
    expect([list.invoke('get', 'body'), list.size(), list.isEmpty()]).toEqual([['a', 'b', 'c'], 3, false])
    expect(list.clone().remove(1)).toBe(list.at(0))
    expect(() => list.sort()).toThrow('needs a comparator')
  })
})

describe('a has-many with a comparator', () => {
  const ByRating = Comments.extend({ comparator: 'rating' })
  const Sorted = Post.extend({ relations: [{ key: 'comments', collectionType: () => ByRating }] })

  it('is sorted when it is loaded and after a response, and neither is an edit', async () => {
    const { request } = holdRequests()
    const post = new Sorted({ id: 1, comments: rows })
    expect([post.get('comments').pluck('id'), post.isDirty]).toEqual([[2, 1, 3], false])
    post.get('comments').add({ body: 'd', rating: 4 })
    const saving = post.save(null, { nested: true })
    ;(await request(0)).answer({ id: 1, comments: [...rows, { id: 4, body: 'd', rating: 4 }] })
    await saving
    expect([post.get('comments').pluck('id'), post.isDirty]).toEqual([[2, 4, 1, 3], false])
  })

  it('gets an error on the row that was sent at that index', async () => {
    const { request } = holdRequests()
    const post = new Sorted({ id: 1, comments: rows })
    const saving = post.save(null, { nested: true })
    ;(await request(0)).answer({ 'comments[0].body': ['is rude'] }, 422)
    await saving
    expect(post.get('comments').get(2).errors.get('body')).toEqual(['is rude'])
  })
})

it('still destroys a row that came through set, when another was reset away', async () => {
  const { request } = holdRequests()
  const { post, comments } = loadPost()
  comments.reset()
  comments.remove(comments.add({ id: 7 }))
  post.save(null, { nested: true })
  expect((await request(0)).body?.comments_attributes).toMatchObject([{ id: 7, _destroy: true }])
})
