import { createHistory, FieldBinding } from 'nestform'
import { describe, expect, it, vi } from 'vitest'
import { eventsOf, loadPost, Person } from './blog.test.fixture.js'
import { Collection, type NestedAttributesModel } from './index.js'

describe.each([
  ['a model', () => new Person()],
  ['a collection', () => new Collection()],
])('the event methods of %s', (_, make) => {
  it('deliver the arguments, with the context', () => {
    const [target, listener, context] = [make(), vi.fn(), {}]
    target.on('open close', listener, context).trigger('open', 1, 2).trigger('close')
    expect(listener.mock.calls).toEqual([[1, 2], []])
    expect(listener.mock.contexts[0]).toBe(context)
  })

  it('take listeners by name, and call one given to once a single time', () => {
    const [target, listener] = [make(), vi.fn()]
    target.once({ open: listener }).trigger('open').trigger('open')
    expect(listener).toHaveBeenCalledOnce()
    expect(listener.mock.contexts[0]).toBe(target)
  })

  it('remove listeners by name, function or context, or all of them', () => {
    const [target, context] = [make(), {}]
    const listeners = [vi.fn(), vi.fn(), vi.fn(), vi.fn()] as const
    target.on('a', listeners[0]).on('b', listeners[1]).on('b', listeners[2], context).on('b', listeners[3])
    target.off('a').off(null, listeners[1]).off(null, null, context).trigger('a b')
    target.off().trigger('b')
    expect(listeners.map(({ mock }) => mock.calls.length)).toEqual([0, 0, 0, 1])
  })

  it('listen to another object until stopListening', () => {
    const [target, one, two, listener] = [make(), make(), make(), vi.fn()]
    target.listenTo(one, 'ping', listener).listenTo(two, 'ping', listener).stopListening(one)
    for (const each of [one, two]) each.trigger('ping', each === one)
    target.stopListening()
    two.trigger('ping')
    expect(listener.mock.calls).toEqual([[false]])
    expect(listener.mock.contexts[0]).toBe(target)
  })
})

describe('change events', () => {
  it('fire for each attribute that changed and then once, with the options', () => {
    const { post } = loadPost()
    const [events, listener] = [eventsOf(post), vi.fn()]
    post.on('change:title change', listener).set({ title: 'Hi', rank: 1, id: 1 }, { by: 'me' })
    post.set({ title: 'Hi' })
    expect(events).toEqual(['change:title', 'change:rank', 'change'])
    expect(listener.mock.calls).toEqual([
      [post, 'Hi', { by: 'me' }],
      [post, { by: 'me' }],
    ])
  })

  it('are left out by silent, at every depth and for that call only', () => {
    const { post, comments, reply } = loadPost()
    const events = eventsOf(post)
    post.set({ title: 'Hi', author: { name: 'Ben' }, comments: [{ id: 5, body: 'x' }, {}] }, { silent: true })
    reply.set('body', 'x', { silent: true })
    comments.remove(5, { silent: true })
    expect(events).toEqual([])
    post.set('title', 'Again')
    expect(events).toEqual(['change:title', 'change'])
  })

  it('fire for what a listener sets', () => {
    const { post } = loadPost()
    const events = eventsOf(post)
    post.on('change:title', () => post.set('slug', 'hi').set('seen', true, { silent: true }))
    post.set('title', 'Hi')
    expect(events.filter((name) => name !== 'change')).toEqual(['change:title', 'change:slug'])
  })

  it('fire for an input, a history step and a merge', () => {
    const { post } = loadPost()
    const history = createHistory(post)
    const titles: string[] = []
    post.on('change:title', (_: unknown, title: string) => titles.push(title))
    new FieldBinding(post, 'title').set('Typed')
    history.undo()
    post.merge({ title: 'Theirs' })
    expect(titles).toEqual(['Typed', 'Hello', 'Theirs'])
  })

  it('reach the collection, as add and remove do', () => {
    const { comments, first } = loadPost()
    const [events, listener] = [eventsOf(comments), vi.fn()]
    comments.on('add remove', listener)
    first.set('body', 'x')
    const added = comments.add({})
    comments.remove(first)
    expect(events).toEqual(['change:body', 'change', 'add', 'update', 'remove', 'update'])
    expect(listener.mock.calls.map(([row]) => row.cid)).toEqual([added.cid, first.cid])
    expect(listener.mock.calls.every(([, list]) => list === comments)).toBe(true)
  })
})

describe('nested events', () => {
  type Parts = ReturnType<typeof loadPost>

  /** Each event from now on, with the cid of its first argument. */
  function heardBy(model: NestedAttributesModel): string[] {
    const heard: string[] = []
    model.on('all', (name: string, concerned: NestedAttributesModel) => heard.push(`${name} ${concerned.cid}`))
    return heard
  }

  it.each([
    ['a change', ({ reply }: Parts) => reply.set({ body: 'x', rank: 1 })],
    ['an addition', ({ replies }: Parts) => replies.add({ body: 'x' })],
    ['a removal', ({ replies, reply }: Parts) => replies.remove(reply)],
  ])('tell each ancestor once of %s, with the model concerned', (_, edit) => {
    const parts = loadPost()
    const [atPost, atComment] = [heardBy(parts.post), heardBy(parts.first)]
    const { cid } = edit(parts) as NestedAttributesModel
    expect(atComment).toEqual([`nested:change ${cid}`, `change:replies ${cid}`])
    expect(atPost).toEqual([`nested:change ${cid}`, `change:comments ${cid}`])
  })

  it('pass through a has-one', () => {
    const { post, author } = loadPost()
    const heard = heardBy(post)
    author.set('name', 'Anna')
    expect(heard).toEqual([`nested:change ${author.cid}`, `change:author ${author.cid}`])
  })

  it('tell each ancestor once of a has-one that is added or removed', () => {
    const { post, first } = loadPost()
    const person = new Person()
    const [atPost, atComment] = [heardBy(post), heardBy(first)]
    first.set('author', person)
    first.unset('author')
    const twice = (...heard: string[]): string[] => [...heard, ...heard]
    expect(atPost).toEqual(twice(`nested:change ${person.cid}`, `change:comments ${person.cid}`))
    expect(atComment).toEqual(twice(`nested:change ${person.cid}`, `change:author ${first.cid}`, `change ${first.cid}`))
  })

  it('stop for a row that was removed or replaced', () => {
    const { post, comments, first, reply, author } = loadPost()
    comments.remove(first)
    post.set('author', { name: 'Ben' })
    const heard = heardBy(post)
    for (const row of [first, reply, author]) row.set('note', 'x')
    expect(heard).toEqual([])
  })

  it('reach the ancestors when nested:change is triggered by hand', () => {
    const { post, first, reply } = loadPost()
    const [atPost, atComment] = [heardBy(post), heardBy(first)]
    reply.trigger('nested:change')
    expect(atComment).toEqual([`nested:change ${reply.cid}`, `change:replies ${reply.cid}`])
    expect(atPost).toEqual([`nested:change ${reply.cid}`, `change:comments ${reply.cid}`])
  })

  it('are not fired on a model by its own clear, which its parent hears of', () => {
    const { post, first } = loadPost()
    first.set('author', { name: 'Ben' })
    const [atPost, atComment] = [heardBy(post), eventsOf(first)]
    first.clear()
    expect(atComment).toEqual(['change:body', 'change:author', 'change'])
    expect(atPost).toEqual([`nested:change ${first.cid}`, `change:comments ${first.cid}`])
  })

  it('end with clear', () => {
    const { post, comments, first, reply, author } = loadPost()
    post.clear()
    const heard = heardBy(post)
    for (const row of [first, reply, author]) row.set('note', 'x')
    comments.add({})
    comments.remove(first)
    expect(heard).toEqual([])
  })
})
