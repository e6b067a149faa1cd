import { describe, expect, test } from 'vitest'
import { Comment, Cover, comments, Post, payload, postOn } from '../blog.test.fixture.js'
import { field, hasMany, Model, mongoid, permitList, prettyApi, rails, relationTree } from '../index.js'

const entries = (form) => [...form].map(([name, value]) => `${name}=${value.name ?? value}`)

function edit(post) {
  post.comments.remove(post.comments.at(0))
  post.comments.at(1).body = 'C2'
  post.comments.insert(0, { body: 'N' })
  return post
}

describe('dialects', () => {
  const [a, b] = comments('A', 'B')
  const [c, n] = [{ id: 3, body: 'C2' }, { body: 'N' }]

  test.each([
    ['rails', rails(), { title: 'Hello', comments_attributes: [{ ...a, _destroy: true }, b, c, n] }],
    ['rails, changedOnly', rails({ changedOnly: true }), { comments_attributes: [{ id: 1, _destroy: true }, c, n] }],
    ['pretty-api', prettyApi(), { title: 'Hello', comments: [b, c, n] }],
    ['pretty-api, changedOnly', prettyApi({ changedOnly: true }), { comments: [{ id: 2 }, c, n] }],
    [
      'one of your own',
      { ...rails(), nestedSuffix: '', removedRows: 'last' },
      { title: 'Hello', comments: [n, b, c, { ...a, _destroy: true }] },
    ],
  ])('%s', (_, server, expected) => expect(payload(edit(postOn(server)))).toEqual({ id: 1, ...expected }))

  test('mongoid reads each form of an id, and writes _id', () => {
    const post = postOn(mongoid(), { _id: { $oid: 'p' }, comments: [{ _id: 'a' }, { id: 'b' }] })
    expect(payload(post)).toEqual({ _id: 'p', comments_attributes: [{ _id: 'a' }, { _id: 'b' }] })
  })

  test('pretty-api is never sent a list that was not loaded', () => {
    const post = postOn(prettyApi(), { id: 1 })
    post.comments.build({ body: 'N' })
    expect(() => payload(post)).toThrow('comments was not loaded')
  })

  test('changedOnly still sends lock_version and alwaysSend fields', () => {
    const Page = Model.define({ a: field.string(), b: field.string({ alwaysSend: true }), c: field.string() })
    const page = new Page({ id: 1, a: '1', b: '2', c: '3', lock_version: 4 })
    page.c = '5'
    expect(payload(page, { changedOnly: true })).toEqual({ id: 1, b: '2', c: '5', lock_version: 4 })
  })
})

describe('form data', () => {
  test('numbers the rows, and uses [] for lists of scalars and files', () => {
    const Album = Model.define(
      { scores: field.array(field.integer()), scans: field.array(field.file()), comments: hasMany(() => Comment) },
      { name: 'album' },
    )
    const scans = [new File([''], 'a.png'), new File([''], 'b.png')]
    const album = new Album({ scores: [1, 2], scans, comments: [{ body: 'A' }, { replies: [{ body: 'R' }] }] })
    expect(entries(album.toFormData())).toEqual([
      'album[scores][]=1',
      'album[scores][]=2',
      'album[scans][]=a.png',
      'album[scans][]=b.png',
      'album[comments_attributes][0][body]=A',
      'album[comments_attributes][1][replies_attributes][0][body]=R',
    ])
  })

  test('empties a list of ids with one blank, and sends no saved file back', () => {
    const post = new Post({ id: 1, tags: [{ id: 2 }], cover: { id: 3, image: '/a.png' }, comments: [] })
    post.tags.clear()
    expect(entries(post.toFormData({ root: false }))).toEqual(['id=1', 'cover_attributes[id]=3', 'tag_ids[]='])
  })

  test('names a new row that has no values, so that the rows after it keep their indexes', () => {
    const post = new Post({ id: 1, comments: [{}] })
    expect(entries(post.toFormData({ root: false }))).toEqual(['id=1', 'comments_attributes[0][_destroy]=false'])
  })

  test('leaves out untouched values that it would alter', () => {
    const post = new Post({ id: 1, title: 'Two\nlines', comments: [{ id: 2, body: 'A', rating: null }] })
    expect(entries(post.toFormData()).join()).not.toMatch(/title|rating/)
  })
})

test('a new row sends a signed id for its file, but not the URL of the row that it was copied from', () => {
  expect(payload(new Cover({ image: 'eyJfcmFpbHMi--0a1b' }))).toEqual({ image: 'eyJfcmFpbHMi--0a1b' })
  expect(payload(new Cover({ id: 1, image: '/files/1' }).duplicate())).toEqual({})
})

describe('reflection', () => {
  class Folder extends Model.define({
    name: field.string(),
    size: field.integer({ readonly: true }),
    get folders() {
      return hasMany(() => Folder)
    },
  }) {}

  test('permitList writes Ruby for permit and for expect', () => {
    const inner = ':id, :name, :lock_version, :_destroy'
    expect(permitList(Folder, { depth: 2 })).toBe(`:name, :lock_version, folders_attributes: [${inner}]`)
    expect(permitList(Folder, { depth: 2, syntax: 'expect' })).toContain(`folders_attributes: [[${inner}]]`)
  })

  test('relationTree stops at a cycle', () => {
    expect(relationTree(Folder)).toEqual([
      { name: 'folders', kind: 'hasMany', wireName: 'folders', classes: [Folder], recursive: true, relations: [] },
    ])
  })
})
