import assert from 'node:assert/strict'
import { isDeepStrictEqual } from 'node:util'
import { vi } from 'vitest'
import { Page } from './browser.test.fixture.js'
import { Database } from './database.test.fixture.js'
import { Gem } from './gem.test.fixture.js'
import { FAULTS, Network } from './network.test.fixture.js'
import { colleagueEdits, editsOf, isTheirs, keyOf } from './person.test.fixture.js'

export const EDITS = Object.keys(editsOf())

/** Lets promises and React's scheduler run. The clock stands still. */
async function settled() {
  for (let turns = 0; turns < 2; turns++) await new Promise(setImmediate)
}

/**
 * One person at one post. The oracle is the screen as they left it: nothing but their own edits, and a colleague's,
 * may change it, and in the end the database must hold it.
 */
export class Sequence {
  stored = new Map()
  edits = editsOf()
  /** Data that the page has fetched, and may be given at any later time. */
  fetched = []
  theirRows = []
  notices = []
  /** The keys of rows that the person has asked to destroy, and the texts of those that a colleague has deleted. */
  mayVanish = new Set()
  /** How often the person has pressed Save on a new record. */
  creates = 0
  /** After a reset, the screen may once become what the database holds. */
  isReset = false
  wasTold = false
  wasAsked = false
  wasRetyped = false
  wasOverwritten = false
  wasMistaken = false

  constructor(setUp) {
    this.setUp = setUp
    this.database = new Database(setUp)
    this.network = new Network(this.database, setUp.hasGem ? new Gem(this.database) : undefined)
    this.page = new Page(setUp, this.network, this.stored)
  }

  get post() {
    return this.page.hooks.form.model
  }

  async run(steps) {
    const rows = (...keys) => keys.map((key, index) => ({ body: `${key}x-0`, position: index + 1 }))
    const comments = rows('a', 'b').map((row, index) => ({ ...row, replies_attributes: rows(index ? 'c' : 'd') }))
    const links = [{ body: 'ex-0' }, { body: 'fx-0' }]
    const post = {
      title: 'titlex-0',
      tag_ids: [1],
      links,
      cover_attributes: { body: 'gx-0' },
      comments_attributes: comments,
    }
    try {
      await this.open(this.setUp.isNew ? undefined : this.database.handle({ url: '/posts', body: { post } }).body.id)
      this.intent = this.picture(this.post)
      for (const step of steps) await this.step(step)
      await this.finish()
    } finally {
      this.page.close()
      this.network.hangUp('lostRequest')
      await settled()
      vi.clearAllTimers()
    }
  }

  async step({ kind, a = 0, b = 0 }) {
    if (kind in this.edits) {
      this.edits[kind]({ ...this.page.hooks, post: this.post, a, b })
      this.intent = this.picture(this.post)
      if (kind === 'reset') this.isReset = true
      // That gives up a create of unknown outcome, so what is typed next is another post.
      if (kind === 'reset' && this.post.isNew) this.creates++
    } else await this[kind](a, b)
    await settled()
    this.check()
  }

  submit() {
    if (this.post.isNew) this.creates++
    this.page.hooks.form.submit().then((isSaved) => {
      this.isSaved = isSaved
    })
  }

  wait = (a) => vi.advanceTimersByTime([100, 300, 1000, 1000][a % 4])
  deliver = () => this.network.deliver()
  fault = (a) => this.network.deliver(FAULTS[a % FAULTS.length])
  commitLate = () => this.network.commitLate()
  reload = () => void (this.post.isNew || this.post.reload().catch(() => {}))
  refetch = () => void (this.post.isNew || this.fetched.push(this.network.read(this.post.id)))

  land(a, b) {
    const data = this.fetched.at(-1 - (a % (this.fetched.length || 1)))
    if (!data) return
    this.network.newIds.offer(data)
    this.page.show(b % 2 ? data : structuredClone(data))
  }

  resolve() {
    for (const conflict of this.post.conflicts) conflict.resolve('mine')
  }

  /** The fields that are said not to be saved, since the server has rewritten the edit to what it had before. */
  get retyped() {
    const isRetyped = ({ model, field }) => {
      if (field === 'links') return isDeepStrictEqual(this.picture(model).links, this.storedPicture.links)
      const [before, now] = model.changes[field] ?? []
      return typeof now === 'string' && this.database.tidy(now) === before
    }
    return this.notSaved.filter(isRetyped)
  }

  get notSaved() {
    return this.post.errors.all.filter(({ message }) => message === 'was not saved')
  }

  takeBackRetyped() {
    for (const { model, field } of this.retyped) model.resetField(field)
  }

  colleague(a, b) {
    if (this.post.isNew || !this.setUp.hasColleague) return
    const { added, deleted } = colleagueEdits(this.database, this.post.id, a, b)
    if (added) this.theirRows.push(added)
    if (deleted) this.mayVanish.add(`stored ${keyOf(deleted.body)}`)
  }

  alone(a, b) {
    const rows = this.post.comments.filter((row) => !isTheirs(row))
    const row = rows[a % (rows.length || 1)]
    if (!row || this.post.isNew) return
    if (b % 3 === 0) this.mayVanish.add(keyOf(row.body))
    row[b % 3 ? 'save' : 'destroy']().catch(() => {
      this.wasTold = true
    })
  }

  // Only stored sequences have the next five steps.

  /** Types into the write-only field of a set-up that `hasNotice`. */
  notice() {
    this.notices.push(`notice${this.notices.length}`)
    this.post.set('notice', this.notices.at(-1))
  }

  expectNoConflict() {
    assert.ok(!this.wasAsked, 'the person was asked for no reason')
  }

  expectNoOverwrite() {
    assert.ok(!this.wasOverwritten, 'a late commit has changed the screen')
  }

  expectNoRequest() {
    const requests = this.network.waiting.map(({ method, url }) => `${method} ${url}`)
    assert.deepEqual(requests, [], 'a request is needless')
  }

  /** The picture leaves out a colleague's work, which the screen may as a rule be late to show. */
  expectTheirWork() {
    const theirs = ({ status, comments }) => [status, ...[...comments].filter(isTheirs).map(({ body }) => body)]
    assert.deepEqual(theirs(this.post), theirs(this.database.show(this.post.id)), "a colleague's work is not on screen")
  }

  /** Goes to another route of the app, and comes back. */
  async navigate(a) {
    const { post, network, setUp } = this
    const isAutosaved = setUp.autosaves && !post.conflicts.length && !JSON.stringify(post).includes('spam')
    const wasDirty = post.isDirty
    this.page.leave()
    await settled()
    // Without a draft, the next form knows only what it is given. A record has no route until it has an id.
    if (!setUp.drafts || post.isNew || a % 2) await this.drain()
    if (!setUp.drafts) {
      const isExcused = setUp.hasColleague || setUp.tidy === 'rewrite' || network.hasLateCommit || post.isNew
      if (isAutosaved && wasDirty && !isExcused && !this.isReset && !post.conflicts.length)
        this.compare(this.database.show(post.id))
      this.forgetRequests()
    }
    await this.open(post.id)
  }

  async reloadPage(a) {
    const { id } = this.post
    this.page.close()
    this.network.hangUp(['lostRequest', 'lostResponse', 'timesOut'][a % 3])
    if (!this.setUp.drafts) this.forgetRequests()
    this.page = new Page(this.setUp, this.network, this.stored)
    await settled()
    await this.open(id)
  }

  /** The person has abandoned their work. */
  forgetRequests() {
    this.network.running = []
    this.intent = undefined
    if (!this.post.isNew) return
    this.database.posts = []
    this.creates = 0
  }

  async open(id) {
    this.fetched = id ? [this.network.read(id)] : []
    if (id) this.network.newIds.show(this.fetched[0])
    this.page.show(this.fetched[0])
    await settled()
    // A draft comes up once the gem has said what became of its saves.
    if (this.setUp.hasGem && id) await this.drain()
  }

  async drain() {
    for (let count = 0; this.network.waiting.length; count++) {
      assert.ok(count < 50, 'the requests do not end')
      this.network.deliver()
      await settled()
    }
  }

  /** The person's part of a post, from a model or from the database. */
  picture(post) {
    const text = (value) => (value == null ? null : this.database.tidy(value))
    const rows = (list, isOrdered) => {
      const own = [...list].filter((row) => !isTheirs(row))
      const pictures = own.map((row) =>
        [text(row.body), ...(row.replies ? rows(row.replies, isOrdered) : [])].join('|'),
      )
      return isOrdered ? pictures : pictures.sort()
    }
    return {
      title: text(post.title),
      author: post.author?.id ?? null,
      tags: [...post.tags].map((tag) => tag.id).sort(),
      cover: text(post.cover?.body),
      links: rows(post.links, true),
      comments: rows(post.comments, this.setUp.hasPositions),
    }
  }

  check() {
    const { post, network, setUp } = this
    const { submitError, autosave, draft } = this.page.hooks
    assert.equal(draft.error, undefined)
    for (const error of [submitError, autosave.error]) if (error && !error.kind) throw error
    this.wasTold ||= !!(submitError?.mayBeSaved || autosave.error?.mayBeSaved || draft.mayBeSaved)
    assert.ok(
      this.database.posts.length <= Math.max(this.creates + (setUp.autosaves ? 1 : 0), 1),
      'a create was repeated unasked',
    )
    assert.ok(this.database.posts.length < 2 || network.hasLostCreate, 'the post is doubled')

    const asked = post.conflicts.filter(
      ({ kind, model }) => kind !== 'deleted' || !this.mayVanish.has(keyOf(model.body)),
    )
    const isAlone = !setUp.hasColleague && (setUp.hasGem || setUp.tidy !== 'rewrite') && !network.hasLateCommit
    assert.ok(!isAlone || !asked.length, 'a person who is alone has a conflict')
    this.wasAsked ||= asked.length > 0
    // This server drops nothing. But someone else may have undone a save before its reload.
    const isUndisturbed = !setUp.hasColleague && !network.hasLateCommit
    if (isUndisturbed && setUp.tidy !== 'rewrite')
      assert.deepEqual(
        this.notSaved.map(({ path }) => path),
        [],
      )
    this.wasRetyped ||= this.retyped.length > 0
    if (this.isReset && this.showsDatabase()) this.intent = this.picture(post)
    this.isReset &&= network.waiting.length > 0
    if (post.conflicts.some(({ kind }) => kind === 'doubled')) this.judgeDoubles()
    else this.compare(post)
    this.intent = this.picture(post)
  }

  get storedPicture() {
    return this.picture(this.database.show(this.post.id))
  }

  showsDatabase() {
    const { post } = this
    return !post.isNew && !post.isDirty && isDeepStrictEqual(this.picture(post), this.storedPicture)
  }

  /** Nothing may be missing. The person removes each reported row that they see once too often. */
  judgeDoubles() {
    const texts = ({ comments, links }) => [...comments, ...links].join('|').split('|').filter(Boolean)
    const meant = texts(this.intent)
    const count = (all, key) => all.filter((text) => keyOf(text) === key).length
    const isExtra = (key) => count(texts(this.picture(this.post)), key) > count(meant, key)
    const shown = texts(this.picture(this.post))
    const lost = this.mayVanish.size ? [] : meant.filter((text) => !shown.includes(text))
    this.unlessLate(() => assert.deepEqual(lost, [], 'text is lost'))
    for (const { kind, model, resolve } of this.post.conflicts) {
      if (kind === 'doubled') resolve(!isTheirs(model) && isExtra(keyOf(model.body)) ? 'theirs' : 'mine')
    }
    // The server's copy of a row comes with the replies that it was sent with, and one of those may be its twin.
    const tops = ({ comments, links }) => [...comments, ...links]
    const left = tops(this.picture(this.post))
    const extra = left.map(keyOf).filter((key) => isExtra(key) && count(left, key) > count(tops(this.intent), key))
    if (!this.network.hasLateCommit) assert.deepEqual(extra, [], 'a row is doubled in silence')
  }

  compare(post) {
    const { intent, database, mayVanish } = this
    if (!intent) return
    const shown = this.picture(post)
    const meant = { ...intent }
    const isStored = (text) => text === null || text.startsWith('theirs') || database.texts.has(text)
    // A colleague may replace or delete only what the server has had.
    if ([shown.title, meant.title].some((title) => title?.startsWith('theirs')) && isStored(meant.title))
      meant.title = shown.title
    const unmatched = [...shown.comments]
    meant.comments = meant.comments.filter((row) => {
      if (unmatched.includes(row)) return unmatched.splice(unmatched.indexOf(row), 1)
      return !(mayVanish.has(keyOf(row)) || (mayVanish.has(`stored ${keyOf(row)}`) && row.split('|').every(isStored)))
    })
    if (isDeepStrictEqual(shown, meant)) return
    // The mistake is made once. What it leaves on screen is judged as ever from then on.
    if (this.excuses(!this.wasMistaken && this.network.newIds.explains(shown, meant))) return
    this.unlessLate(() => assert.deepEqual(shown, meant))
  }

  /** What the limit on new ids has cost is counted apart. */
  excuses(isAtLimit) {
    if (!isAtLimit || process.env.STRICT) return false
    this.wasMistaken = true
    return true
  }

  /** What a late commit has written over is counted apart. */
  unlessLate(check) {
    try {
      check()
    } catch (error) {
      if (!this.network.hasLateCommit || process.env.STRICT) throw error
      this.wasOverwritten = true
    }
  }

  /** The network is well again, and the person does what the manual says until the post is saved. */
  async finish() {
    const { network, database } = this
    const calmly = async (kind) => {
      await this.step({ kind })
      for (let count = 0; network.waiting.length; count++) {
        assert.ok(count < 50, 'the requests do not end')
        await this.step({ kind: 'deliver' })
      }
    }
    while (network.running.length) await this.step({ kind: 'commitLate' })
    await calmly('deliver')
    for (let tries = 0; !tries || !this.isSaved || this.post.isDirty; tries++) {
      assert.ok(tries < 4, 'the post cannot be saved')
      if (tries) await calmly('reload')
      for (const kind of ['resolve', 'correct', 'takeBackRetyped', 'submit']) await calmly(kind)
    }
    const { post } = this
    const saved = database.show(post.id)
    assert.deepEqual(this.picture(saved), this.picture(post), 'the database differs from the screen')
    const ids = (record) =>
      [...record.comments].flatMap((row) => [row.id, ...[...row.replies].map(({ id }) => id)]).sort()
    assert.deepEqual(ids(saved), ids(post), 'a row has the wrong id')
    const theirRows = saved.comments.filter(isTheirs).map(({ body }) => body)
    const isDue = (body) => theirRows.includes(body) || !this.excuses(network.newIds.standIns.has(body))
    assert.deepEqual(theirRows.sort(), this.theirRows.filter(isDue).sort())
    const theirLinks = saved.links.filter(isTheirs).map(({ body }) => body)
    assert.equal(new Set(theirLinks).size, theirLinks.length, "a colleague's link is doubled")
    assert.deepEqual(database.notices, this.notices, 'a notice is not mailed just once')
    assert.deepEqual([...this.stored.keys()], [], 'a draft has outlived its save')
    assert.ok(database.posts.length < 2 || this.wasTold, 'the person was not told of a lost create')
  }
}
