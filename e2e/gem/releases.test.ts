import { join } from 'node:path'
import * as currentClient from 'nestform'
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest'
import { GEM_TEST_GEMFILE } from '../../test/support/ruby.mjs'
import { root } from '../../test/tools.ts'
import { startTestServer } from '../servers/test-server.ts'
import { extractRelease } from './releases/old-release.ts'

// A tab outlives a deploy, and a deploy can be rolled back. Both gems run on one database, which the old one has made.
const OLD_RELEASE = 'e2307fd'

const clients = { new: currentClient, old: undefined }
const gems = {}

beforeAll(async () => {
  const { folder, client } = await extractRelease(OLD_RELEASE)
  clients.old = client
  const data = inject('runFolder')
  const env = { DATABASE_URL: `sqlite3:${join(data, 'releases.sqlite3')}`, FILES: join(data, 'releases-files') }
  for (const [age, RELEASE] of Object.entries({ old: folder, new: root })) {
    const cwd = join(root, 'e2e/gem/releases')
    gems[age] = await startTestServer({ gemfile: GEM_TEST_GEMFILE, cwd, env: { ...env, RELEASE }, variation: {} })
  }
})
afterAll(() => Promise.all(Object.values(gems).map((gem) => gem.stop())))

/** A key is tied to its URL, so both gems are reached as one host. */
function sendTo(gem, path, init = {}) {
  const headers = new Headers(init.headers)
  headers.set('X-Forwarded-Host', 'localhost')
  return fetch(gems[gem].url + path, { ...init, headers })
}

const get = async (path) => (await sendTo('new', path)).json()
const titled = async (title) => (await get('/posts')).filter((post) => post.title === title)

function outline({ id, title, comments }) {
  const replies = (comment) => [...comment.replies].map((reply) => [reply.id, reply.body])
  return { id, title, comments: [...comments].map((comment) => [comment.id, comment.body, replies(comment)]) }
}

const bodies = (post) => outline(post).comments.map(([, body, replies]) => [body, ...replies.map(([, text]) => text)])

/** A new post in a tab. Its requests go to `tab.gem`, and the next one through `tab.next`, if that is set. */
function openTab(client, gem, options = {}) {
  const { Model, field, hasMany, hasOne, nestformRails } = clients[client]
  const tab = { gem, next: undefined, requests: [], post: undefined }
  const send = (path, init) => {
    const { next = sendTo } = tab
    tab.next = undefined
    tab.requests.push(new Headers(init.headers).has('Nestform-Settle') ? 'settle' : init.method)
    return next(tab.gem, path, init)
  }
  class Reply extends Model.define({ body: field.string(), position: field.integer() }) {}
  class Cover extends Model.define({ caption: field.string(), image: field.file() }) {}
  class Comment extends Model.define({
    body: field.string(),
    position: field.integer(),
    replies: hasMany(() => Reply, { position: 'position' }),
  }) {}
  class Post extends Model.define(
    { title: field.string(), cover: hasOne(() => Cover), comments: hasMany(() => Comment, { position: 'position' }) },
    { name: 'post', url: '/posts', server: nestformRails({ fetch: send }), ...options },
  ) {}
  // Only their keys tell twins apart.
  const comments = [{ body: 'twin', replies: [{ body: 'reply' }] }, { body: 'twin' }]
  tab.post = new Post({ title: crypto.randomUUID(), comments })
  return tab
}

async function save(post, expected = bodies(post)) {
  expect(await post.save(), JSON.stringify(post.errors)).toBe(true)
  expect((await titled(post.title)).map(outline)).toEqual([outline(post)])
  expect(bodies(post)).toEqual(expected)
  expect([post.isDirty, post.conflicts]).toEqual([false, []])
}

async function saveAndLoseAnswer(tab) {
  tab.next = async (...request) => {
    expect((await sendTo(...request)).ok).toBe(true)
    throw new TypeError('The connection was lost.')
  }
  await expect(tab.post.save()).rejects.toMatchObject({ kind: 'network' })
  tab.requests.length = 0
}

function editRows(post) {
  post.comments.remove(post.comments.at(1))
  post.comments.insert(0, { body: 'twin', replies: [{ body: 'new reply' }] })
  post.comments.at(1).body = 'edited'
}

const EDITED = [
  ['twin', 'new reply'],
  ['edited', 'reply'],
]

test('the old gem and the old client are not the new ones', async () => {
  const init = { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: '{"post":{"title":"A"}}' }
  const header = async (gem) => (await sendTo(gem, '/posts', init)).headers.get('Nestform-Answer')
  expect([await header('old'), await header('new')]).toEqual([null, 'own'])
  const checksAnswers = (client) => 'takeAnswer' in clients[client].nestformRails()['~protocol']
  expect([checksAnswers('old'), checksAnswers('new')]).toEqual([false, true])
})

test('a commit that the clone lacks is reported with the way out', () =>
  expect(extractRelease('0000000')).rejects.toThrow('git fetch --unshallow'))

describe.for([
  { client: 'old', gem: 'new' },
  { client: 'new', gem: 'old' },
])('the $client client on the $gem gem', ({ client, gem }) => {
  test('creates a record, and then adds, edits and removes rows, in a request each', async () => {
    const { post, requests } = openTab(client, gem)
    await save(post)
    editRows(post)
    await save(post, EDITED)
    expect(requests).toEqual(['POST', 'PATCH'])
  })

  test('shows an error on its row, whether saved or new', async () => {
    const { post, requests } = openTab(client, gem)
    await save(post)
    const comment = post.comments.at(1)
    comment.body = 'spam 1'
    const reply = post.comments.at(0).replies.insert(0, { body: 'spam 2' })
    expect(await post.save()).toBe(false)
    expect([comment.errors.get('body'), reply.errors.get('body'), post.errors.all.length]).toEqual([
      ['looks like spam: spam 1'],
      ['looks like spam: spam 2'],
      2,
    ])
    comment.body = reply.body = 'ham'
    await save(post)
    expect(requests).toEqual(['POST', 'PATCH', 'PATCH'])
  })

  test('uploads a file with new rows', async () => {
    const { post } = openTab(client, gem)
    post.set('cover', { caption: 'Cover', image: new File(['picture'], 'cover.txt') })
    await save(post)
    const { cover } = await get(`/posts/${post.id}`)
    expect(await (await sendTo(gem, cover.image_url)).text()).toBe('picture')
  })
})

describe.for([
  { client: 'old', first: 'new', second: 'new' },
  { client: 'new', first: 'old', second: 'old' },
  { client: 'old', first: 'old', second: 'new' },
  { client: 'new', first: 'old', second: 'new' },
  { client: 'old', first: 'new', second: 'old' },
  { client: 'new', first: 'new', second: 'old' },
])(
  'a key of the $client client, stored by the $first gem and then read by the $second',
  ({ client, first, second }) => {
    test('settles a lost create', async () => {
      const tab = openTab(client, first)
      await saveAndLoseAnswer(tab)
      tab.gem = second
      editRows(tab.post)
      await save(tab.post, EDITED)
      expect(tab.requests.filter((request) => request !== 'GET')).toEqual(['settle', 'PATCH'])
    })

    test('settles a lost update', async () => {
      const tab = openTab(client, first)
      await save(tab.post)
      editRows(tab.post)
      await saveAndLoseAnswer(tab)
      tab.gem = second
      tab.post.comments.at(0).body = 'typed since'
      await save(tab.post, [['typed since', 'new reply'], EDITED[1]])
      expect(tab.requests).toEqual(['settle', 'PATCH'])
    })

    test.for(['JSON', 'form data'])('replays a repeated create and update in %s', async (format) => {
      const tab = openTab(client, first)
      const repeat = async (_gem, path, init) => {
        expect((await sendTo(first, path, init)).ok).toBe(true)
        return sendTo(second, path, init)
      }
      for (const edit of [() => {}, editRows]) {
        edit(tab.post)
        if (format === 'form data') tab.post.set('cover', { image: new File(['picture'], 'cover.txt') })
        tab.next = repeat
        await save(tab.post)
      }
      expect(bodies(tab.post)).toEqual(EDITED)
    })

    test('refuses a request that comes after it was settled as void', async () => {
      const tab = openTab(client, first)
      let late
      tab.next = async (_gem, path, init) => {
        late = () => sendTo(second, path, init)
        throw new TypeError('The connection was lost.')
      }
      await expect(tab.post.save()).rejects.toMatchObject({ kind: 'network' })
      await save(tab.post)
      const response = await late()
      expect([response.status, (await response.json()).error]).toEqual([400, expect.stringContaining('void')])
      expect(await titled(tab.post.title)).toHaveLength(1)
    })
  },
)

test.for(['JSON', 'form data'])('a class with detectConflicts saves to the old gem in %s', async (format) => {
  const { post } = openTab('new', 'old', { detectConflicts: true })
  await save(post)
  editRows(post)
  post.title = crypto.randomUUID()
  if (format === 'form data') post.set('cover', { image: new File(['picture'], 'cover.txt') })
  await save(post, EDITED)
})
