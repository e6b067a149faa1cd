import { autorun } from 'mobx'
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { draftOf, field, hasMany, Model } from '../index.js'

class Page extends Model.define({ text: field.string(), scan: field.file() }) {}
class Letter extends Model.define(
  {
    kind: field.string(),
    stamps: field.integer({ when: (letter) => letter.kind === 'paper' }),
    envelope: field.file({ when: (letter) => letter.kind === 'paper' }),
    photo: field.file(),
    passport: field.file({ sensitive: true }),
    extras: field.attachments(),
    pages: hasMany(() => Page),
  },
  { name: 'letter' },
) {}

const DATA = { id: 1, kind: 'mail', stamps: 1, photo: '/old.png', pages: [{ id: 1, text: 'One' }] }
const file = (name) => new File(['x'], name)

let stored
let stop
beforeEach(() => {
  stored = new Map()
  stop = undefined
})

/** Leaves the form that is open, and opens another. */
async function open(data = DATA) {
  stop?.()
  const storage = {
    getItem: (key) => stored.get(key),
    setItem: (key, text) => stored.set(key, text),
    removeItem: (key) => stored.delete(key),
  }
  const letter = new Letter(data)
  const draft = draftOf(letter)
  stop = draft.start(() => ({ storage }))
  onTestFinished(stop)
  // Read by a reaction, so that a change that nobody is told of fails.
  let files
  const read = ({ field, name, isMissing }) => `${field} ${name} ${isMissing ? 'missing' : 'picked'}`
  onTestFinished(
    autorun(() => {
      files = draft.leftOutFiles.map(read)
    }),
  )
  await new Promise(setImmediate)
  return { letter, draft, files: () => files }
}

describe('a picked file', () => {
  test('is named while the form is open, and after each restore, also as the only edit', async () => {
    const first = await open()
    first.letter.photo = file('me.png')
    expect(first.files()).toEqual(['photo me.png picked'])
    for (const _ of [1, 2]) {
      const { letter, draft, files } = await open()
      expect([files(), letter.photo, letter.isDirty]).toEqual([['photo me.png missing'], '/old.png', false])
      expect([draft.isRestored, draft.leftOutFiles[0].model === letter]).toEqual([false, true])
    }
  })

  test('is named in saved rows, new rows and lists, and has no name where it is sensitive', async () => {
    const first = await open()
    first.letter.set({ passport: file('secret.png'), extras: [file('a.txt'), file('b.txt')] })
    first.letter.pages.at(0).scan = file('one.png')
    first.letter.pages.insert(0, { scan: file('new.png') })
    const { letter, draft, files } = await open()
    expect(files().toSorted()).toEqual(
      ['extras a.txt', 'extras b.txt', 'passport ', 'scan new.png', 'scan one.png'].map((each) => `${each} missing`),
    )
    const rowOf = (name) => letter.pages.indexOf(draft.leftOutFiles.find((each) => each.name === name).model)
    expect([rowOf('new.png'), rowOf('one.png')]).toEqual([0, 1])
    expect([...stored.values()].join()).not.toContain('secret')
  })

  test.each([
    ['it is picked again', ({ row }) => row.set('scan', file('again.png')), ['scan again.png picked']],
    ['its row is removed', ({ letter, row }) => letter.pages.remove(row), []],
    ['the record is saved', ({ letter }) => letter.beginSave().succeed(), []],
    ['its row is saved', ({ row }) => row.beginSave().succeed(), []],
    ['the draft is discarded', ({ draft }) => draft.discard(), []],
    ['the form is reset', ({ letter }) => letter.undo(), []],
  ])('is missing until %s', async (_, act, left) => {
    const first = await open()
    first.letter.kind = 'fax'
    first.letter.pages.at(0).scan = file('one.png')
    const form = await open()
    form.letter.beginSave().fail({ kind: ['is odd'] })
    expect(form.files()).toEqual(['scan one.png missing'])
    act({ ...form, row: form.letter.pages.at(0) })
    expect(form.files()).toEqual(left)
  })

  test.each([
    ['a save', ({ letter }) => letter.beginSave().succeed()],
    ['a discard', ({ draft }) => draft.discard()],
  ])('that was the only edit leaves no draft after %s', async (_, act) => {
    ;(await open()).letter.photo = file('me.png')
    const form = await open()
    act(form)
    expect([form.files(), stored.size]).toEqual([[], 0])
  })

  test.each([
    ['has arrived', '/new.png', []],
    ['has not arrived', '/old.png', ['photo me.png missing']],
  ])('in a lost save that %s', async (_, photo, missing) => {
    const { letter } = await open()
    letter.photo = file('me.png')
    letter.beginSave().cancel()
    expect((await open({ ...DATA, photo })).files()).toEqual(missing)
  })

  test("is missing though the server's URL has changed, and not once it has been saved", async () => {
    ;(await open()).letter.photo = file('me.png')
    const { letter, files } = await open({ ...DATA, photo: '/old.png?signed=2' })
    expect(files()).toEqual(['photo me.png missing'])
    letter.photo = file('me.png')
    letter.beginSave().succeed()
    letter.kind = 'fax'
    expect(files()).toEqual([])
  })

  test('of a hidden member is named once that is shown', async () => {
    ;(await open()).letter.envelope = file('front.png')
    const { letter, files } = await open()
    expect(files()).toEqual([])
    letter.kind = 'paper'
    expect(files()).toEqual(['envelope front.png missing'])
  })
})

describe('an edit to a hidden member', () => {
  async function hidden(data = DATA) {
    const form = await open(data)
    form.letter.set({ kind: 'paper', stamps: 7 })
    form.letter.kind = 'mail'
    return form
  }

  test.each([DATA, { kind: 'mail' }])('is kept as the only edit, until it is discarded: %j', async (data) => {
    await hidden(data)
    await open(data)
    const { letter, draft } = await open(data)
    expect([letter.stamps, letter.isDirty, draft.isRestored]).toEqual([7, false, true])
    draft.discard()
    expect([draft.isRestored, stored.size]).toEqual([false, 0])
  })

  test('outlasts a save that fails, and leaves no draft after one that succeeds', async () => {
    const { letter } = await hidden()
    letter.beginSave().withdraw()
    expect(stored.size).toBe(1)
    letter.beginSave().succeed()
    expect([letter.stamps, stored.size]).toEqual([7, 0])
  })

  test.each(['during', 'after'])('that is made %s a save is kept', async (when) => {
    const { letter } = await hidden()
    const submission = letter.beginSave()
    if (when === 'during') letter.stamps = 8
    submission.succeed()
    if (when === 'after') letter.stamps = 8
    expect((await open()).letter.stamps).toBe(8)
  })
})
