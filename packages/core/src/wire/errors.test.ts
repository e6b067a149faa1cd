import { beforeEach, describe, expect, test, vi } from 'vitest'
import { comments, errorList, Post, postData, postOn } from '../blog.test.fixture.js'
import { belongsTo, field, Model, prettyApi, rails } from '../index.js'

const warned = vi.spyOn(console, 'warn').mockImplementation(() => {})
beforeEach(() => void warned.mockClear())

function editedPost() {
  const post = new Post(postData({ author: { id: 9, name: 'Ann' }, cover: { id: 3, caption: 'Cover' } }))
  post.comments.at(1).set({ body: 'B2', replies: [{ body: 'R' }] })
  return post
}

function placed(body, post = editedPost()) {
  post.setErrors(body)
  return errorList(post)
}

describe('shapes', () => {
  const flat = { 'comments[1].body': ['is bad'] }
  const pointer = '/data/attributes/comments/1/body'
  test.each([
    ['flat keys', flat],
    ['a message outside a list', { 'comments[1].body': 'is bad' }],
    ['an errors wrapper', { errors: flat }],
    ['a root key', { post: flat }],
    ['both', { post: { errors: flat } }],
    ['dotted keys beside a summary', { message: 'The data is invalid.', errors: { 'comments.1.body': ['is bad'] } }],
    ['the name of an input', { 'post[comments_attributes][1][body]': ['is bad'] }],
    ['a tree with index keys', { comments: { 1: { body: ['is bad'] } } }],
    ['a padded list', { comments: [{}, { body: ['is bad'] }, {}] }],
    ['details with a message', { 'comments[1].body': [{ error: 'invalid', message: 'is bad' }] }],
    ['JSON:API', { errors: [{ status: '422', title: 'Invalid', detail: 'is bad', source: { pointer } }] }],
    ['a key without an index, when one row changed', { 'comments.body': ['is bad'] }],
  ])('reads %s', (_, body) => expect(placed(body)).toEqual(['comments[1].body is bad']))

  test('reads errors.details, through the messages of the class', () => {
    const post = new (Post.define({}, { messages: { too_long: (count) => `over ${count}` } }))(postData())
    const title = [{ error: 'blank' }, { error: 'too_long', count: 5 }, { error: 'too_short', count: 2 }]
    expect(placed({ title }, post)).toEqual(["title can't be blank", 'title over 5', 'title too short 2'])
  })

  test.each([
    [['Title is bad']],
    [{ errors: ['Title is bad'] }],
    [{ error: 'Title is bad' }],
    [{ errors: [], error: 'Title is bad' }],
    ['Title is bad'],
  ])('puts the full messages of %j on the record', (body) => expect(placed(body)).toEqual(['base Title is bad']))

  test('reaches every depth, a has-one, a belongsTo and the base of a row', () => {
    const keys = ['comments[1].base', 'comments[1].replies[0].body', 'author.name', 'cover.caption', 'comments', 'base']
    const post = editedPost()
    post.setErrors(Object.fromEntries(keys.map((key) => [key, [key]])))
    expect(post.errors.all.map(({ path, message }) => path === message)).toEqual(keys.map(() => true))
    expect(post.comments.at(1).errors.base).toEqual(['comments[1].base'])
  })

  test('shows an error on author and one on author_id on the same input', () => {
    const body = { author: ['must exist'], author_id: ['is taken'] }
    const post = editedPost()
    const entry = new (Model.define({ author: belongsTo(() => Post), authorId: field.integer() }))()
    for (const model of [post, entry]) model.setErrors(body)
    const both = ['must exist', 'is taken']
    expect([post.errors.get('author'), entry.errors.get('author'), entry.errors.get('authorId')]).toEqual([
      both,
      both,
      both,
    ])
  })
})

describe('errorIndex', () => {
  /** B is removed, D is edited, N is new, and the screen shows N D A C. */
  function movedPost(server) {
    const post = postOn(server, postData({ comments: comments('A', 'B', 'C', 'D') }))
    post.comments.remove(post.comments.get(2))
    post.comments.get(4).rating = 1
    post.comments.move(2, 0)
    post.comments.insert(0, { body: 'N' })
    return post
  }

  test.each([
    ['payload', rails(), [3, 4]],
    ['payload, changedOnly', rails({ changedOnly: true }), [1, 2]],
    ['changed', rails({ errorIndex: 'changed' }), [1, 2]],
    ['association, changedOnly', rails({ errorIndex: 'association', changedOnly: true }), [3, 4]],
    ['pretty-api', prettyApi(), [3, 4]],
  ])('%s', (_, server, [d, n]) => {
    const post = movedPost(server)
    post.setErrors({ [`comments[${d}].body`]: ['D'], [`comments[${n}].body`]: ['N'] })
    expect(post.comments.map((row) => row.errors.get('body').join())).toEqual(['N', 'D', '', ''])
    expect(warned).not.toHaveBeenCalled()
  })

  test('warns of an index that points at a row that the server would not have validated', () => {
    movedPost(rails()).setErrors({ 'comments[2].body': ['is bad'] })
    expect(warned.mock.calls).toEqual([[expect.stringContaining("errorIndex, which is 'payload'")]])
  })

  test('guesses no row for a key without an index, or for a removed row', () => {
    const post = movedPost(rails())
    post.setErrors({ 'comments.body': ['one', 'two'], 'comments[1].body': ['removed'] })
    expect(post.errors.get('comments')).toEqual(['one', 'two', 'removed'])
    expect(errorList(post)).toEqual(['comments.body one', 'comments.body two', 'comments[1].body removed'])
  })
})

describe('keys that lead nowhere stay visible', () => {
  test.each([
    ['comments[99999999999999999999].body', 'comments'],
    ['comments[1].replies[7].body', 'replies'],
    ['comments[1].colour', null],
    ['widgets[0].size', null],
    ['__proto__.polluted', null],
    ['constructor.prototype.polluted', null],
  ])('%s', (path, field) => {
    const post = editedPost()
    post.setErrors(JSON.parse(`{ "${path}": ["is bad"] }`))
    expect(post.errors.all).toMatchObject([{ path, field, message: 'is bad' }])
    expect([{}.polluted, post.comments.length]).toEqual([undefined, 3])
  })

  test('a refusal with no message gets one', () => {
    const post = editedPost()
    post.beginSave().fail({ errors: {} })
    expect(errorList(post)).toEqual(['base is invalid'])
  })
})

describe('a server error', () => {
  test('clears when its own value changes, and not before', () => {
    const post = editedPost()
    post.setErrors({ title: ['is taken'], 'comments[1].body': ['is bad'] })
    post.comments.at(1).rating = 3
    post.comments.swap(0, 1)
    post.title = 'Other'
    expect(errorList(post)).toEqual(['comments[0].body is bad'])
  })

  test('makes the record invalid, but never blocks a retry', async () => {
    const post = editedPost()
    post.setErrors({ title: ['is taken'] })
    expect([post.isValid, await post.validate(), errorList(post)]).toEqual([false, true, ['title is taken']])
  })

  test('is replaced by the next answer, which leaves client errors alone', async () => {
    const post = editedPost()
    post.comments.build()
    await post.validate()
    post.setErrors({ title: ['is taken'] })
    expect(placed({}, post)).toEqual(["comments[3].body can't be blank"])
  })
})
