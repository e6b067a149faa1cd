import fc from 'fast-check'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { Browser, Page, settled, storageOn } from './tabs.test.fixture.js'

const KEY = 'nestform:post:1'

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }))
afterEach(() => void vi.useRealTimers())

async function tabsWith(browser, ...bodies) {
  const tabs = []
  for (const _ of bodies) tabs.push(await browser.open())
  for (const [index, body] of bodies.entries()) await tabs[index].add(body)
  return tabs
}

test('one tab uses one key, holds a lock only while it has work, and needs no timer to restore', async () => {
  const browser = new Browser()
  const first = await browser.open()
  expect(browser.locks.size).toBe(0)
  await first.add('A')
  expect([[...browser.stored.keys()], browser.locks.size, first.session.size]).toEqual([[KEY], 1, 0])
  await first.close()
  const second = new Page(browser, first.session)
  await new Promise(setImmediate)
  expect(second.unsaved).toEqual(['A'])
  await second.save()
  expect([browser.stored.size, browser.locks.size]).toEqual([0, 0])
})

test.each(['locks', 'channels'])('a reload gets its own draft before those of closed tabs, with %s', async (means) => {
  const [a, b, c] = await tabsWith(new Browser({ means }), 'A', 'B', 'C')
  await a.close()
  await c.close()
  expect((await b.reload()).unsaved).toEqual(['B'])
})

test('a draft is found beyond places that have been emptied', async () => {
  const browser = new Browser()
  const [a, b, c, d] = await tabsWith(browser, 'A', 'B', 'C', 'D')
  d.crash()
  for (const tab of [a, b, c]) await tab.save()
  expect((await browser.open()).unsaved).toEqual(['D'])
})

test("a tab's own storage is not held up by another tab's lock", async () => {
  const browser = new Browser()
  const tabs = [await browser.open(), await browser.open()]
  for (const [index, tab] of tabs.entries()) {
    tab.showForm({ storage: storageOn(tab.session) })
    await settled()
    await tab.add(`Row ${index}`)
  }
  const reloaded = await tabs[1].reload()
  reloaded.showForm({ storage: storageOn(reloaded.session) })
  await settled()
  expect(reloaded.unsaved).toEqual(['Row 1'])
})

test.each([false, true])('two tabs that begin a draft at once both keep theirs, async: %s', async (isAsync) => {
  const browser = new Browser({ isAsync })
  const tabs = [await browser.open(), await browser.open()]
  await Promise.all([tabs[0].add('A'), tabs[1].add('B')])
  for (const tab of tabs) await tab.close()
  const rows = [...(await browser.open()).unsaved, ...(await browser.open()).unsaved]
  expect(rows.toSorted()).toEqual(['A', 'B'])
})

test('a draft is held before an async storage has said that it is written', async () => {
  const browser = new Browser()
  const tab = await browser.open()
  const setItem = (key, text) => new Promise(() => browser.stored.set(key, text))
  tab.showForm({ storage: { ...storageOn(browser.stored), setItem } })
  await settled()
  await tab.add('A')
  expect(browser.stored.get(KEY)).toContain('"A"')
  expect((await browser.open()).unsaved).toEqual([])
})

test('a save clears a draft that was the last thing to fit the storage', async () => {
  const browser = new Browser()
  await tabsWith(browser, 'A')
  const second = await browser.open()
  const setItem = (key, text) => {
    if (!browser.stored.has(key) && browser.stored.size === 2) throw new Error('QuotaExceededError')
    browser.stored.set(key, text)
  }
  second.showForm({ storage: { ...storageOn(browser.stored), setItem } })
  await settled()
  await second.add('B')
  expect(second.draft.error.message).toBe('QuotaExceededError')
  await second.save()
  expect([...browser.stored.keys()]).toEqual([KEY])
})

test("a record that gets its id while a new record's draft is looked for leaves that, and opens its own", async () => {
  const browser = new Browser({ means: 'channels' })
  await (await tabsWith(browser, 'Of post 1'))[0].close()
  browser.isNew = true
  await (await tabsWith(browser, 'Of a new post'))[0].close()
  const page = new Page(browser, new Map())
  await new Promise(setImmediate)
  page.post.merge({ id: 1, comments: [] })
  await settled()
  expect([page.unsaved, page.draft.error]).toEqual([['Of post 1'], undefined])
  expect((await browser.open()).unsaved).toEqual(['Of a new post'])
})

test('a cached page gives up work that another has restored, also from before a checkpoint', async () => {
  const browser = new Browser()
  const [first] = await tabsWith(browser, 'A')
  first.post.saveState()
  await first.close(true)
  const second = await browser.open()
  await first.comeBack()
  expect([first.unsaved, second.unsaved]).toEqual([[], ['A']])
})

describe('a form that is hidden while its page is cached', () => {
  async function hideAndCache() {
    const browser = new Browser()
    const [tab] = await tabsWith(browser, 'A')
    tab.stop()
    await settled()
    await tab.close(true)
    return { browser, tab }
  }

  async function comeBackAndShow(tab) {
    await tab.comeBack()
    tab.draft.start()
    await settled()
  }

  test('gives up work that another tab has restored', async () => {
    const { browser, tab } = await hideAndCache()
    const other = await browser.open()
    await comeBackAndShow(tab)
    expect([tab.unsaved, other.unsaved]).toEqual([[], ['A']])
  })

  test('keeps what was added to it after its draft was written', async () => {
    const { browser, tab } = await hideAndCache()
    await browser.open()
    await tab.add('B')
    await comeBackAndShow(tab)
    expect(tab.unsaved).toContain('B')
  })

  test('otherwise keeps its work, and keeps other tabs from it again', async () => {
    const { browser, tab } = await hideAndCache()
    await comeBackAndShow(tab)
    expect([tab.unsaved, (await browser.open()).unsaved]).toEqual([['A'], []])
  })
})

test('a draft is restored where a stub of Web Locks never calls back', async () => {
  const browser = Object.assign(new Browser(), { lock: async () => {} })
  const [tab] = await tabsWith(browser, 'A')
  expect((await tab.reload()).unsaved).toEqual(['A'])
})

describe('a tab of 0.2', () => {
  const theirs = JSON.stringify({ nestform: 2, record: { id: 1, base: {} } })

  test('that writes over our draft keeps its own, and we keep ours', async () => {
    const browser = new Browser()
    const [tab] = await tabsWith(browser, 'A')
    browser.store(KEY, theirs)
    await settled()
    expect(browser.stored.get(`${KEY}#1`)).toContain('"A"')
    await tab.save()
    expect([...browser.stored]).toEqual([[KEY, theirs]])
  })

  test('that removes our draft loses us nothing', async () => {
    const browser = new Browser()
    const [tab] = await tabsWith(browser, 'A')
    browser.store(KEY, undefined)
    await settled()
    tab.crash()
    expect((await browser.open()).unsaved).toEqual(['A'])
  })

  test('that writes over the draft of a cached page does not take its work', async () => {
    const browser = new Browser()
    const [tab] = await tabsWith(browser, 'A')
    await tab.close(true)
    browser.store(KEY, theirs)
    await tab.comeBack()
    expect([tab.unsaved, browser.stored.get(KEY)]).toEqual([['A'], theirs])
  })
})

/** One person with several tabs. Each row that they add has its own text. */
class Person {
  tabs = []
  cached = []
  added = []
  discarded = new Set()

  constructor(setUp) {
    this.browser = new Browser(setUp)
  }

  open = () => this.tabs.push(new Page(this.browser, new Map()))
  openTwo = () => [this.open(), this.open()]
  duplicate = (tab) => this.tabs.push(new Page(this.browser, new Map(tab.session)))
  add = (tab) => tab.add(this.added[this.added.push(`Row ${this.added.length}`) - 1])
  save = (tab) => tab.save()
  close = (tab) => this.without(tab).close()
  crash = (tab) => this.without(tab).crash()
  reload = async (tab) => this.tabs.push(await this.without(tab).reload())
  cache = (tab) => this.cached.push(tab) && this.without(tab).close(true)

  async comeBack() {
    const tab = this.cached.pop()
    if (tab) await tab.comeBack(this.tabs.push(tab))
  }

  async goAwayHidden(tab) {
    tab.stop()
    await settled()
    await tab.close(true)
    this.open()
    await settled()
    await tab.comeBack()
    tab.stop = tab.draft.start()
  }

  async reopenForm(tab) {
    const before = tab.unsaved
    tab.showForm()
    await settled()
    if (before.length && this.browser.means !== 'nothing') expect(tab.unsaved).toEqual(before)
  }

  discard(tab) {
    for (const body of tab.unsaved) this.discarded.add(body)
    tab.draft.discard()
  }

  without(tab) {
    this.tabs.splice(this.tabs.indexOf(tab), 1)
    return tab
  }

  /** Closes every tab, and then saves each draft that comes up. */
  async finish() {
    for (const tab of this.tabs) await tab.close()
    for (let left = this.browser.stored.size; left >= 0; left--) {
      const tab = await this.browser.open()
      if (tab.unsaved.length) await tab.save()
      await tab.close()
    }
  }
}

const kinds =
  'open openTwo duplicate add add add add save close crash reload cache comeBack goAwayHidden reopenForm discard'

test.each(['locks', 'refusing locks', 'channels', 'nothing'])('tabs lose no work, with %s', async (means) => {
  const setUps = fc.record({ isAsync: fc.boolean(), isNew: fc.boolean() })
  const step = fc.tuple(fc.constantFrom(...kinds.split(' ')), fc.nat(59))
  const steps = fc.array(fc.noBias(step), { maxLength: 30, size: 'max' })
  const property = fc.asyncProperty(fc.noBias(setUps), fc.noBias(steps), async (setUp, each) => {
    const person = new Person({ ...setUp, means })
    const { saved, stored } = person.browser
    for (const [kind, index] of each) {
      await person[person.tabs.length ? kind : 'open'](person.tabs[index % person.tabs.length])
      await settled()
      expect(person.tabs.flatMap((tab) => tab.draft.error ?? [])).toEqual([])
      // With no way to ask, a tab takes an open tab's draft for that of a closed one.
      const rows = means === 'nothing' ? [] : [...saved, ...person.tabs.flatMap((tab) => tab.unsaved)]
      expect(rows).toEqual([...new Set(rows)])
    }
    await person.finish()
    const wanted = person.added.filter((body) => !person.discarded.has(body))
    if (means === 'nothing') expect(saved).toEqual(expect.arrayContaining(wanted))
    else expect(saved.toSorted()).toEqual(wanted.toSorted())
    expect([...stored.keys()]).toEqual([])
  })
  await fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 20) })
})
