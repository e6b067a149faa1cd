import fc from 'fast-check'
import { autorun } from 'mobx'
import { afterEach, describe, expect, test, vi } from 'vitest'
import {
  Comment,
  caught,
  comments,
  connectedPost,
  json,
  Post,
  postData,
  tick,
  waitingServer,
} from '../blog.test.fixture.js'
import {
  belongsTo,
  field,
  hasMany,
  hasOne,
  inspect,
  Model,
  nestformRails,
  onChange,
  rails,
  serializeDraft,
} from '../index.js'

const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 200) }

const line = ({ kind, place, field }) => `${kind} ${place.path}${field ? `.${field}` : ''}`
const everything = (inspection) => Object.values(inspection).map((ask) => ask())

const stops = []
/** The latest answer that a reaction has seen. */
function follow(ask) {
  const seen = { value: undefined }
  stops.push(autorun(() => (seen.value = ask()), { onError: (error) => (seen.value = error) }))
  return seen
}

afterEach(() => {
  for (const stop of stops.splice(0)) stop()
  vi.useRealTimers()
})

describe('edits', () => {
  test('follow each kind of change, and are empty again after an undo', () => {
    const post = new Post(postData({ tags: [{ id: 4 }], comments: comments('A', 'B', 'C') }))
    const edits = follow(inspect(post).edits)
    post.title = 'Changed'
    post.set('tags', [5])
    post.comments.remove(post.comments.at(0))
    post.comments.swap(0, 1)
    post.comments.at(0).body = 'Edited'
    post.comments.build({ body: 'New' })

    expect(edits.value.map(line)).toEqual([
      'changed post.title',
      'linked post.tags',
      'unlinked post.tags',
      'added post.comments[2]',
      'removed post.comments[removed]',
      'reordered post.comments',
      'changed post.comments[0].body',
    ])
    expect(edits.value[4].place).toMatchObject({ id: '1', title: 'A' })
    expect(edits.value[6]).toMatchObject({ from: 'C', to: 'Edited', place: { id: '3' } })
    post.undo()
    expect(edits.value).toEqual([])
  })

  test('say why a save leaves one out', () => {
    class Line extends Model.define({ name: field.string(), size: field.integer() }) {}
    class Order extends Model.define({
      note: field.string({ when: () => false }),
      isOpen: field.boolean({ virtual: true }),
      count: field.integer(),
      lines: hasMany(() => Line, { rejectIf: 'allBlank', only: ['name'] }),
    }) {}
    const order = new Order({ id: 1, lines: [{ id: 2 }] })
    order.set({ note: 'x', isOpen: true, count: 'many' })
    order.lines.at(0).size = 3
    order.lines.build()

    expect(inspect(order).edits()).toMatchObject([
      { field: 'note', unsent: expect.stringContaining('when') },
      { field: 'isOpen', unsent: expect.stringContaining('virtual') },
      { field: 'count', to: 'many', unsent: expect.stringContaining('cannot be read') },
      { kind: 'added', unsent: expect.stringContaining('rejectIf') },
      { field: 'size', unsent: expect.stringContaining('only') },
    ])
  })

  test('show a move once, and from either parent', () => {
    class Card extends Model.define({ name: field.string() }) {}
    class Column extends Model.define({ cards: hasMany(() => Card, { foreignKey: 'column_id' }) }) {}
    class Board extends Model.define({ columns: hasMany(() => Column) }, { name: 'board' }) {}
    const board = new Board({
      id: 1,
      columns: [
        { id: 1, cards: [{ id: 7 }] },
        { id: 2, cards: [] },
      ],
    })
    const [first, second] = board.columns
    second.cards.add(first.cards.at(0))

    const move = { kind: 'moved', place: { id: '7' }, from: 'board.columns[0].cards', to: 'board.columns[1].cards' }
    for (const model of [board, first, second]) expect(inspect(model).edits()).toMatchObject([move])
    expect(inspect(first).obstacles()[0]).toMatchObject({ kind: 'blocked', message: expect.stringContaining('moved') })
  })

  test('explain a record that is dirty only because an answer was lost', async () => {
    const { post, calls } = connectedPost()
    const edits = follow(inspect(post).edits)
    post.title = 'Changed'
    const saving = caught(post.save())
    calls[0].fail(new TypeError('Failed to fetch'))
    await saving
    post.title = 'Hello'

    expect(post.isDirty).toBe(true)
    expect(edits.value.map(line)).toEqual(['unconfirmed post'])
  })
})

describe('obstacles', () => {
  test('hold the failures of rules that nobody has run, and show none of them', async () => {
    const post = new Post(postData())
    const obstacles = follow(inspect(post).obstacles)
    post.comments.at(1).body = ''
    const blank = { kind: 'invalid', place: { path: 'post.comments[1]' }, field: 'body', message: "can't be blank" }

    expect(obstacles.value).toMatchObject([{ ...blank, isShown: false }])
    expect(post.errors.all).toEqual([])
    await post.validate()
    expect(obstacles.value).toMatchObject([{ ...blank, isShown: true }])
    post.comments.remove(post.comments.at(1))
    expect(obstacles.value).toEqual([])
  })

  test('hold what would make save() throw', () => {
    const post = new Post({ id: 1 })
    const obstacles = follow(inspect(post).obstacles)
    post.tags.add(4)
    post.markReadonly()

    expect(obstacles.value).toMatchObject([
      { kind: 'blocked', message: expect.stringContaining('read-only') },
      { kind: 'blocked', message: expect.stringContaining('was not loaded') },
    ])
    expect(inspect(post).request()).toMatchObject({ body: undefined, notes: [expect.stringContaining('not loaded')] })
    expect(inspect(new (Model.define({ name: field.string() }))()).obstacles()).toMatchObject([
      { kind: 'setup', message: expect.stringContaining('root key') },
      { kind: 'setup', message: expect.stringContaining('no url') },
    ])
  })

  test('hold both sides of a conflict', () => {
    const post = new Post(postData())
    const obstacles = follow(inspect(post).obstacles)
    post.title = 'Mine'
    post.merge(postData({ title: 'Theirs' }))
    expect(obstacles.value).toMatchObject([{ kind: 'conflict', field: 'title', mine: 'Mine', theirs: 'Theirs' }])
    post.conflicts[0].resolve('mine')
    expect(obstacles.value).toEqual([])
  })

  test('never ask an async rule, ask a promising one once, and report one that throws', () => {
    const asked = []
    const Slow = Post.define({
      first: field.string({ validate: async () => void asked.push('async') }),
      second: field.string({ validate: () => Promise.resolve(void asked.push('promise')) }),
      third: field.string({ validate: (value) => value.missing.length }),
    })
    const post = new Slow(postData({ first: 'a', second: 'a', third: 'a' }))
    const obstacles = follow(inspect(post).obstacles)
    post.set({ first: 'b', second: 'b' })

    expect(asked).toEqual(['promise'])
    expect(obstacles.value).toMatchObject([{ field: 'third', message: expect.stringContaining('throws TypeError') }])
  })

  test("ask one row's rules for a keystroke among 1,000 rows, and make no model for a row without a rule", () => {
    const rule = vi.fn()
    const Checked = Post.define({ comments: hasMany(() => Comment.define({ body: field.string({ validate: rule }) })) })
    const post = new Checked(postData({ comments: comments(...Array(1000).fill('Text')) }))
    follow(inspect(post).obstacles)
    rule.mockClear()
    post.comments.at(500).body = 'Typed'
    expect(rule).toHaveBeenCalledTimes(1)

    let made = 0
    class Counted extends Comment {
      number = made++
    }
    everything(inspect(new (Post.define({ comments: hasMany(() => Counted) }))(postData())))
    expect(made).toBe(0)
  })
})

describe('the request', () => {
  test.each([
    ['rails', rails],
    ['the gem', nestformRails],
  ])('is the one that save() then makes, on %s', (_, dialect) => {
    const { server, calls } = waitingServer()
    const post = new (Post.define({}, { server: dialect({ fetch: server.fetch, baseUrl: '/api' }) }))(postData())
    const request = follow(inspect(post).request)
    post.comments.remove(post.comments.at(0))
    post.comments.build({ body: 'New' })
    const { method, url, body } = request.value
    post.save()

    expect(calls).toMatchObject([{ method, url }])
    expect(calls[0].body).toEqual(body)
  })

  test('names a file, and says that it goes as form data', () => {
    const post = new Post({ cover: { image: new File(['x'], 'loaf.png') } })
    expect(inspect(post).request()).toMatchObject({
      method: 'POST',
      isMultipart: true,
      body: { post: { cover_attributes: { image: '(file) loaf.png' } } },
    })
  })

  test('folds long runs of unchanged rows', () => {
    const post = new Post(postData({ comments: comments(...Array(100).fill('Text')) }))
    post.comments.at(98).body = 'Edited'
    expect(inspect(post).request({ fold: true }).body.post.comments_attributes).toEqual([
      '(98 unchanged rows)',
      { id: 99, body: 'Edited' },
      { id: 100, body: 'Text' },
    ])
  })
})

describe('server errors', () => {
  test('keep the key that the server used, beside the place where the row is now', () => {
    const post = new Post(postData())
    const errors = follow(inspect(post).serverErrors)
    post.comments.at(2).body = 'Spam'
    const submission = post.beginSave()
    post.comments.move(2, 0)
    submission.fail({ 'comments[2].body': ['is spam'], slug: ['is taken'] })

    expect(errors.value).toMatchObject([
      { key: 'slug', place: { path: 'post' }, field: null, isExact: false, foundBy: undefined },
      { key: 'comments[2].body', place: { path: 'post.comments[0]', id: '3' }, isExact: true, foundBy: 'payload' },
    ])
    post.comments.move(0, 1)
    expect(errors.value.at(-1).place.path).toBe('post.comments[1]')
  })

  test('say when the gem has named the row', () => {
    const post = new (Post.define({}, { server: nestformRails() }))(postData())
    post.setErrors({ errors: [{ path: ['comments', { id: 2 }, 'body'], message: 'is spam' }] })
    expect(inspect(post).serverErrors()).toMatchObject([{ key: 'comments.body', place: { id: '2' }, foundBy: 'name' }])
  })
})

describe('waits', () => {
  const texts = (waits) => waits.value.map(({ kind, message }) => `${kind}: ${message}`)

  test('follow a save from the queue to an unknown outcome, and to its settling', async () => {
    const { post, calls } = connectedPost()
    const waits = follow(inspect(post).waits)
    post.comments.build({ body: 'New' })
    const first = caught(post.save())
    expect(texts(waits)).toEqual([expect.stringMatching(/^sending: A save with 1 new row waits/)])
    calls[0].answer(json({}, 504))
    await first
    expect(texts(waits)).toEqual([expect.stringMatching(/^unknown: .* may still be running .* must find out first/)])

    const second = post.save()
    await vi.waitFor(() => expect(waits.value.map(({ kind }) => kind)).toEqual(['preparing', 'unknown']))
    const saved = postData({ comments: comments('A', 'B', 'C', 'New') })
    calls[1].answer(json(saved))
    await tick()
    calls[2].answer(json(saved))
    await second
    expect(waits.value).toEqual([])
  })

  test('show a reload and the save behind it, and leave no timer behind', () => {
    vi.useFakeTimers()
    const { post } = connectedPost()
    const waits = follow(inspect(post).waits)
    post.reload()
    post.save()
    vi.advanceTimersByTime(250)
    expect(texts(waits)).toEqual([
      'sending: A reload waits for its answer.',
      'queued: A save waits for the call before it.',
    ])
    stops.pop()()
    expect(vi.getTimerCount()).toBe(0)
  })

  test("name a slow rule, the app's own send, and a row without an id", async () => {
    const never = () => new Promise(() => {})
    const slow = new (Post.define({ title: field.string({ validate: never }) }))(postData())
    slow.save()
    expect(inspect(slow).waits()).toMatchObject([{ message: 'A save waits for the slow rule of post.title.' }])

    const lent = new Post(postData())
    lent.save({ send: never })
    expect(inspect(lent).waits()).toMatchObject([{ message: expect.stringContaining('own `send`') }])

    const post = new Post(postData())
    post.comments.build({ body: 'New' })
    post.beginSave().succeed()
    expect(inspect(post).waits().map(line)).toEqual(['unnamed post.comments[3]'])
    expect(inspect(post).obstacles().map(line)).toEqual(['blocked post.comments[3]'])
  })
})

describe.each([['sensitive'], ['writeOnly']])('a %s value', (option) => {
  const secret = { [option]: true }
  class Card extends Model.define({
    cardNumber: field.string({ ...secret, alwaysSend: true }),
    name: field.string(),
  }) {}
  class GiftCard extends Card.define({ pin: field.integer(secret) }) {}
  class Account extends Model.define(
    {
      password: field.string({ ...secret, wireName: 'pw', validate: (value) => `${value} is too short` }),
      codes: field.array(field.string(secret)),
      keys: field.json(secret),
      name: field.string(),
      cards: hasMany(() => Card),
      spare: hasOne(() => Card, { inline: true }),
    },
    { name: 'account', recordUrl: (account) => `/accounts/${encodeURIComponent(account.password)}` },
  ) {}
  const data = (word) => ({
    id: 1,
    name: 'Ada',
    pw: `${word}/ SECRET`,
    codes: [`${word} SECRET code`],
    keys: { api: `${word} SECRET key` },
    cards: [1, 2].map((id) => ({ id, card_number: `${word} SECRET ${id}` })),
    spare: { card_number: `${word} SECRET spare` },
  })

  test.each([[rails()], [rails({ wireNames: 'declared' })], [{ ...rails(), nestedSuffix: '', rootKey: false }]])(
    'is in no answer, under dialect %#',
    (server) => {
      const account = new (Account.define({}, { server }))(data('old'))
      const inspection = inspect(account)
      const seen = []
      stops.push(autorun(() => seen.push(everything(inspection))))
      account.set({ password: 'my SECRET', codes: ['my SECRET code'], keys: { api: 'my SECRET key' }, name: 'Grace' })
      account.cards.at(0).cardNumber = 'my SECRET 1'
      account.spare.cardNumber = 'my SECRET spare'
      account.cards.remove(account.cards.at(1))
      account.cards.add(new GiftCard({ pin: 987654 }))
      account.cards.at(1).set('pin', 'unreadable SECRET')
      account.merge(data('their'))
      account.setErrors({ base: ['my SECRET code was used'], 'cards[0].card_number': ['my SECRET 1 has expired'] })

      expect(JSON.stringify(seen)).not.toMatch(/SECRET|987654/)
      const [edits, obstacles, request, errors] = seen.at(-1)
      expect(edits).toContainEqual(expect.objectContaining({ field: 'codes', to: '(hidden)' }))
      expect(obstacles).toContainEqual(expect.objectContaining({ kind: 'conflict', mine: '(hidden)' }))
      expect(request.body.account ?? request.body).toMatchObject({ pw: '(hidden)', name: 'Grace' })
      expect(errors.map(({ message }) => message)).toEqual(['(hidden) was used', '(hidden) has expired'])
    },
  )

  test('that is short does not garble the words of a message', () => {
    const account = new Account({ password: 't' })
    expect(inspect(account).obstacles()[0].message).toBe('(hidden) is too short')
  })

  test('is hidden when it is the id, or only fills an empty request', () => {
    const options = { name: 'invite', url: '/invites', server: rails({ changedOnly: true }) }
    const Invite = Model.define({ token: field.string(secret) }, options)
    const Keyed = Invite.define({}, { idAttribute: 'token' })
    for (const invite of [new Invite({ id: 1, token: 'SECRET' }), new Keyed({ token: 'SECRET' })]) {
      invite.setErrors(['is invalid'])
      expect(inspect(invite).request().url).toMatch(/^\/invites\//)
      expect(JSON.stringify(everything(inspect(invite)))).not.toContain('SECRET')
    }
  })
})

describe('over random edits', () => {
  const ACTIONS = [
    (post, n) => post.set('title', ['Hello', 'Other'][n % 2]),
    (post, n) => post.comments.at(n % 4)?.set('body', ['A', '', 'B'][n % 3]),
    (post, n) => post.comments.at(n % 4)?.set('rating', ['1', 'bad', null][n % 3]),
    (post, n) => post.comments.at(n % 4)?.replies.build(),
    (post, n) => post.comments.build({ body: ['New', ''][n % 2] }),
    (post, n) => post.comments.at(n % 4) && post.comments.remove(post.comments.at(n % 4)),
    (post) => post.comments.removed[0] && post.comments.restore(post.comments.removed[0]),
    (post, n) => post.comments.length && post.comments.move(0, n % post.comments.length),
    (post, n) => post.set('cover', [null, { caption: 'New' }][n % 2]),
    (post, n) => post.set('author', [null, { id: 9 }, { name: 'New' }][n % 3]),
    (post, n) => post.set('tags', [[], [1, 2], [2, 1]][n % 3]),
    (post, n) => post.merge(postData({ title: `Theirs ${n}`, comments: comments('A', `Theirs ${n}`) })),
    (post) => post.setErrors({ title: ['is taken'] }),
    (post) => post.validate(),
    (post) => post.undo(),
  ]
  const steps = fc.array(fc.tuple(fc.nat(ACTIONS.length - 1), fc.nat(11)), { maxLength: 12, size: 'max' })
  const stateOf = (post) => ({
    draft: serializeDraft(post),
    payload: post.toJSON({ nested: true }),
    errors: post.errors.all.map(({ path, message }) => path + message),
    conflicts: post.conflicts.length,
  })

  test('the answers agree with the model, a reaction sees them all, and looking changes nothing', () => {
    const property = fc.property(steps, (steps) => {
      const [watched, twin] = [new Post(postData()), new Post(postData())]
      const heard = [watched, twin].map((post) => {
        const listener = vi.fn()
        onChange(post, listener)
        return listener.mock.calls
      })
      const inspection = inspect(watched)
      const seen = Object.values(inspection).map(follow)
      for (const [action, n] of steps) {
        for (const post of [watched, twin]) ACTIONS[action](post, n)
        expect(seen.map(({ value }) => value)).toEqual(everything(inspect(watched)))
        expect(inspection.edits().length > 0).toBe(twin.isDirty)
        expect(inspection.obstacles().some(({ kind }) => kind === 'invalid' || kind === 'refused')).toBe(!twin.isValid)
      }
      expect(stateOf(watched)).toEqual(stateOf(twin))
      expect(heard[0].length).toBe(heard[1].length)
      for (const stop of stops.splice(0)) stop()
    })
    fc.assert(property, settings)
  })
})

test('a refusal such as a 401 is an obstacle until the next save', async () => {
  const { post, calls } = connectedPost()
  const obstacles = follow(() => inspect(post).obstacles())
  const saving = caught(post.save())
  calls[0].answer(json({}, 401))
  await saving
  expect(obstacles.value).toMatchObject([{ kind: 'refused', message: expect.stringContaining('answered 401') }])
  post.save()
  expect(obstacles.value).toEqual([])
})

test('a sensitive foreign key is hidden in the edit of its link', () => {
  const Account = Model.define({})
  const Payment = Model.define({ accountId: field.string({ sensitive: true }), account: belongsTo(() => Account) })
  const payment = new Payment({ id: 1, account_id: 'old' })
  payment.set('account', 'secret')
  expect(
    inspect(payment)
      .edits()
      .find(({ kind }) => kind === 'linked').to,
  ).toBe('(hidden)')
})
