import fc from 'fast-check'
import { expect, test } from 'vitest'
import { belongsTo, createHistory, field, Model, rails, restoreDraft, serializeDraft } from '../index.js'

// One link under every way in which a server shows it, through edits, undos, lost answers, reloads and drafts.

class User extends Model.define({ name: field.string() }, { typeName: 'User' }) {}
class Team extends Model.define({ name: field.string() }, { typeName: 'Team' }) {}

const CLASSES = { User, Team }

/** A link is written `User 1`, or `none`. */
const linkOf = (id, type) => (id == null ? 'none' : `${type} ${id}`)

const setups = fc.record({
  page: fc.constantFrom('key', 'record', 'both'),
  answer: fc.constantFrom('key', 'record', 'both'),
  first: fc.constantFrom('User 1', 'none'),
  isPolymorphic: fc.boolean(),
  declaresKey: fc.boolean(),
  changedOnly: fc.boolean(),
  answersEmpty: fc.boolean(),
})

const steps = fc.oneof(
  fc.tuple(fc.constant('pick'), fc.constantFrom('User 1', 'User 2', 'User 3', 'Team 1', 'none')),
  fc.tuple(fc.constant('save'), fc.constantFrom('answered', 'request lost', 'answer lost', 'in flight')),
  fc.tuple(fc.constantFrom('type', 'step back', 'reload', 'reopen')),
)

class Server {
  title = 'First'
  fault

  constructor(setup) {
    this.setup = setup
    this.link = setup.first
  }

  show(shape) {
    const [type, text] = this.link.split(' ')
    const id = text ? Number(text) : null
    return {
      id: 1,
      title: this.title,
      ...(shape !== 'record' && { owner_id: id }),
      ...(shape !== 'key' && { owner: id && { id, name: this.link } }),
      ...(this.setup.isPolymorphic && { owner_type: id && type }),
    }
  }

  fetch = async (_url, { body }) => {
    const { fault, setup } = this
    if (!body) return Response.json(this.show(setup.answer))
    this.fault = undefined
    if (fault === 'request lost') throw new TypeError('Failed to fetch')
    const {
      title = this.title,
      owner_id,
      owner_type = this.link === 'none' ? 'User' : this.link.split(' ')[0],
    } = JSON.parse(body).post
    this.title = title
    if (owner_id !== undefined) this.link = linkOf(owner_id, owner_type)
    if (fault === 'answer lost') throw new TypeError('Failed to fetch')
    return setup.answersEmpty ? new Response(null, { status: 204 }) : Response.json(this.show(setup.answer))
  }
}

async function play(setup, sequence) {
  const server = new Server(setup)
  const Post = Model.define(
    {
      title: field.string(),
      owner: belongsTo(() => (setup.isPolymorphic ? [User, Team] : User), { only: [] }),
      ...(setup.declaresKey && { ownerId: field.integer() }),
    },
    { name: 'post', url: '/posts', server: rails({ fetch: server.fetch, changedOnly: setup.changedOnly }) },
  )
  let post = new Post(server.show(setup.page))
  let history = createHistory(post)
  let wanted = setup.first
  /** What the link was before the last step, while that step was a pick that changed it. */
  let before
  let saving

  for (const [step, detail] of sequence) {
    if (step === 'pick' && (setup.isPolymorphic || detail !== 'Team 1')) {
      const [type, id] = detail.split(' ')
      post.set('owner', id ? new CLASSES[type]({ id: Number(id) }) : null)
      before = detail === wanted ? undefined : wanted
      wanted = detail
    } else if (step === 'step back' && before) {
      history.undo()
      ;[wanted, before] = [before, undefined]
    } else if (step === 'type') {
      post.title += '!'
      before = undefined
    } else if (step === 'save') {
      await saving
      server.fault = detail
      saving = post.save().catch((error) => expect(error.kind).toBe('network'))
      if (detail !== 'in flight') await saving
    } else if (step === 'reload') await post.reload()
    else if (step === 'reopen') {
      const draft = JSON.stringify(serializeDraft(post))
      await saving
      post = new Post(server.show(setup.page))
      restoreDraft(post, draft)
      history = createHistory(post)
      before = undefined
    }
    expect(post.conflicts).toEqual([])
  }

  await saving
  server.fault = undefined
  expect(await post.save()).toBe(true)
  expect([server.link, server.title, post.isDirty]).toEqual([wanted, post.title, false])
  if (post.owner) expect(linkOf(post.owner.id, post.owner.constructor.name)).toBe(wanted)
}

test('the link that was last chosen is the one that is stored', async () => {
  const { RUNS = 2000, SEED = 1 } = process.env
  await fc.assert(fc.asyncProperty(setups, fc.array(steps, { maxLength: 8 }), play), {
    numRuns: Number(RUNS),
    seed: Number(SEED),
  })
})
