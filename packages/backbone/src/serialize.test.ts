import { Collection as CoreList } from 'nestform'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { Comment, loadPost, Person, Post, postData } from './blog.test.fixture.js'
import { type Attributes, NestedAttributesModel, type RelationOptions } from './index.js'

function postWith(options: Partial<RelationOptions>) {
  return loadPost(Post.extend({ relations: [{ key: 'comments', relatedModel: () => Comment, ...options }] }))
}

describe('toJSON', () => {
  it('lists the removed rows once, and not once for each of them', () => {
    const post = new Post({ id: 1, comments: Array.from({ length: 50 }, (_, index) => ({ id: index + 1 })) })
    const comments = post.get('comments')
    comments.set([])
    const removed = vi.spyOn(CoreList.prototype, 'removed', 'get')
    onTestFinished(() => removed.mockRestore())
    const rows: Attributes[] = post.toJSON({ nested: true }).comments_attributes
    expect(rows.filter((row) => row._destroy).length).toBe(50)
    expect(removed.mock.results.filter(({ value }) => value.length).length).toBe(1)
  })

  it('writes the rows on screen under their keys', () => {
    const { post, comments, second } = loadPost()
    expect(JSON.parse(JSON.stringify(post))).toEqual(postData())
    comments.remove(second)
    expect(post.toJSON().comments).toEqual([postData().comments[0]])
  })

  it('writes nested attributes at every depth, with removed rows after the kept ones', () => {
    const { post, comments, first, second } = loadPost()
    comments.remove(first)
    comments.add({ body: 'New' })
    second.get('replies').add({ body: 'Deep' })
    expect(post.toJSON({ nested: true })).toEqual({
      id: 1,
      title: 'Hello',
      author_attributes: { id: 9, name: 'Ann' },
      comments_attributes: [
        { id: 6, body: 'Second', replies_attributes: [{ body: 'Deep' }] },
        { body: 'New', replies_attributes: [] },
        { id: 5, body: 'First', _destroy: true, replies_attributes: [{ id: 50, body: 'Thanks' }] },
      ],
    })
  })

  it('lists removed rows under deleted_<key>, which the constructor and set read back', () => {
    const { post, comments, second, replies, reply } = loadPost()
    comments.remove(second)
    replies.remove(reply)
    const json = post.toJSON({ withDeleted: true })
    expect(json.deleted_comments).toMatchObject([{ id: 6, _destroy: true }])
    expect(json.comments[0].deleted_replies).toEqual([{ id: 50, body: 'Thanks', _destroy: true }])
    for (const copy of [new Post(json), new Post().set(json), new Post(postData()).set(json)]) {
      expect((copy as NestedAttributesModel).toJSON({ nested: true })).toEqual(post.toJSON({ nested: true }))
    }
  })

  it('goes through the toJSON of each row', () => {
    const Loud = NestedAttributesModel.extend({
      toJSON(): Attributes {
        return { name: this.get('name').toUpperCase() }
      },
    })
    const Team = NestedAttributesModel.extend({ relations: [{ key: 'people', relatedModel: () => Loud }] })
    expect(new Team({ people: [{ name: 'Ann' }] }).toJSON({ nested: true })).toEqual({
      people_attributes: [{ name: 'ANN' }],
    })
  })
})

describe('serialize_keys', () => {
  it('lets through exactly those keys, and the destroy flag', () => {
    const { post, comments, first } = postWith({ serialize_keys: ['body'] })
    comments.remove(first)
    expect(post.toJSON({ nested: true }).comments_attributes).toEqual([
      { body: 'Second' },
      { body: 'First', _destroy: true },
    ])
  })

  it.each(['replies', 'replies_attributes'])('lets through a relation that is listed as %s', (key) => {
    const { post } = postWith({ serialize_keys: ['id', key] })
    expect(post.toJSON({ nested: true }).comments_attributes[0]).toEqual({
      id: 5,
      replies_attributes: [{ id: 50, body: 'Thanks' }],
    })
  })

  it('applies to a has-one', () => {
    const Page = Post.extend({
      relations: [{ key: 'author', type: 'one', relatedModel: () => Person, serialize_keys: ['id'] }],
    })
    expect(new Page(postData()).toJSON({ nested: true }).author_attributes).toEqual({ id: 9 })
  })
})

it('reads and writes the flag that destroy_action names', () => {
  const { post, first } = postWith({ destroy_action: '_remove', serialize_keys: ['id'] })
  post.set({ comments: [{ id: 5, _remove: true }, { id: 6 }] })
  expect(first.get('_remove')).toBe(true)
  expect(post.toJSON({ nested: true }).comments_attributes).toEqual([{ id: 6 }, { id: 5, _remove: true }])
})
