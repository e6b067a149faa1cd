import { fileURLToPath } from 'node:url'
import * as immer from 'immer'
import * as mobx from 'mobx'
import { rolldown } from 'rolldown'
import { vi } from 'vitest'

// Each page needs its own copy of the library, with its own globals.
const bundle = await rolldown({
  input: fileURLToPath(new URL('../index.ts', import.meta.url)),
  external: ['mobx', 'immer'],
  platform: 'node',
  logLevel: 'silent',
})
const { output } = await bundle.generate({ format: 'cjs' })
const GLOBALS = 'globalThis, navigator, localStorage, sessionStorage, BroadcastChannel'
const evaluate = new Function(`exports, require, { ${GLOBALS} }`, output[0].code)

/** Lets every write and question end. It needs fake timers. */
export async function settled() {
  await new Promise(setImmediate)
  await vi.runAllTimersAsync()
}

/** What the tabs of one browser share, and the server. `means` is 'locks', 'refusing locks', 'channels' or 'nothing'. */
export class Browser {
  stored = new Map()
  /** For each name, the page that has the lock, and those that wait for it. */
  locks = new Map()
  channels = new Set()
  pages = new Set()
  /** The bodies of the saved comments. */
  saved = []

  constructor({ means = 'locks', isAsync = false, isNew = false } = {}) {
    Object.assign(this, { means, isAsync, isNew })
  }

  async open(session = new Map()) {
    const page = new Page(this, session)
    await settled()
    return page
  }

  async lock(page, name, { ifAvailable }, use) {
    if (this.means === 'refusing locks') throw new Error('SecurityError')
    await undefined
    const queue = this.locks.get(name) ?? []
    if (ifAvailable && queue.length) return use(null)
    const turn = { page }
    this.locks.set(name, [...queue, turn])
    if (queue.length) await new Promise((resolve) => Object.assign(turn, { resolve }))
    await use({ name })
    this.unlock((each) => each === turn)
  }

  unlock(hasEnded) {
    for (const [name, queue] of this.locks) {
      const rest = queue.filter((turn) => !hasEnded(turn))
      if (rest.length) this.locks.set(name, rest)
      else this.locks.delete(name)
      rest[0]?.resolve?.()
    }
  }

  /** A change of `localStorage`, by a page or by a tab of 0.2. */
  store(key, text, by) {
    if (this.stored.get(key) === text) return
    if (text === undefined) this.stored.delete(key)
    else this.stored.set(key, text)
    if (this.isAsync) return
    for (const page of this.pages) if (page !== by) setTimeout(() => page.dispatch('storage', { key }))
  }
}

/** One load of a page with a post's form. `session` is its tab's `sessionStorage`. */
export class Page {
  events = new EventTarget()

  constructor(browser, session) {
    Object.assign(this, { browser, session })
    browser.pages.add(this)
    const nestform = {}
    evaluate(nestform, (name) => ({ mobx, immer })[name], this.globals())
    const { Model, field, hasMany, draftOf } = nestform
    const Comment = Model.define({ body: field.string() })
    this.Post = Model.define({ comments: hasMany(() => Comment) }, { name: 'post' })
    this.draftOf = draftOf
    this.showForm()
  }

  get isLive() {
    return this.browser.pages.has(this)
  }

  get unsaved() {
    return this.post.comments.filter((row) => row.isNew).map((row) => row.body)
  }

  get draft() {
    return this.draftOf(this.post)
  }

  showForm(options = {}) {
    this.stop?.()
    this.post = new this.Post(this.browser.isNew ? {} : this.record())
    this.stop = this.draft.start(() => options)
  }

  add(body) {
    this.post.comments.build({ body })
    return settled()
  }

  async save() {
    const { browser, unsaved } = this
    const submission = this.post.beginSave()
    await settled()
    browser.saved.push(...unsaved)
    const { comments } = this.record()
    const own = comments.filter(({ body }) => unsaved.includes(body))
    submission.succeed(browser.isNew ? { id: 2, comments: own } : this.record())
    if (browser.isNew) this.showForm()
    await settled()
  }

  /** With `persisted`, it goes into the back/forward cache. */
  async close(persisted = false) {
    this.dispatch('pagehide', { persisted })
    this.dispatch('visibilitychange')
    await new Promise(setImmediate)
    if (persisted) this.browser.pages.delete(this)
    else this.crash()
  }

  crash() {
    this.browser.pages.delete(this)
    this.browser.unlock(({ page }) => page === this)
  }

  async reload() {
    await this.close()
    return this.browser.open(this.session)
  }

  comeBack() {
    this.browser.pages.add(this)
    this.dispatch('visibilitychange')
    this.dispatch('pageshow', { persisted: true })
    return settled()
  }

  dispatch(type, details) {
    if (this.isLive) this.events.dispatchEvent(Object.assign(new Event(type), details))
  }

  record() {
    return { id: 1, comments: this.browser.saved.map((body, index) => ({ id: index + 1, body })) }
  }

  globals() {
    const { browser, session, events } = this
    const answer = (value) => (browser.isAsync ? Promise.resolve(value) : value)
    const page = this
    class Channel {
      constructor(name) {
        browser.channels.add(Object.assign(this, { name, page }))
      }
      close = () => browser.channels.delete(this)
      postMessage(data) {
        const others = [...browser.channels].filter((each) => each !== this && each.name === this.name)
        for (const each of others) setTimeout(() => each.page.isLive && each.onmessage({ data }))
      }
    }
    return {
      globalThis: {
        addEventListener: events.addEventListener.bind(events),
        removeEventListener: events.removeEventListener.bind(events),
      },
      navigator: browser.means.endsWith('locks') ? { locks: { request: browser.lock.bind(browser, this) } } : {},
      BroadcastChannel: browser.means === 'nothing' ? undefined : Channel,
      localStorage: {
        getItem: (key) => answer(browser.stored.get(key)),
        setItem: (key, text) => answer(this.isLive && browser.store(key, text, this)),
        removeItem: (key) => answer(this.isLive && browser.store(key, undefined, this)),
      },
      sessionStorage: storageOn(session),
    }
  }
}

export function storageOn(map) {
  return {
    getItem: (key) => map.get(key),
    setItem: (key, text) => map.set(key, text),
    removeItem: (key) => map.delete(key),
  }
}
