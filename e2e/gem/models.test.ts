import { join } from 'node:path'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest'
import type { RubyServer } from '../../test/support/ruby.mjs'
import { root } from '../../test/tools.ts'
import { startPlanner } from './planner.ts'

// Models that do more than store what they are given: see app/invoices.rb and app/sign_ups.rb.
let rails: RubyServer
let forms
/** Stands in for `fetch`, for one request. */
let nextRequest: typeof fetch | undefined

function fetchForApp(url, init) {
  const send = nextRequest ?? fetch
  nextRequest = undefined
  return send(url, init)
}

beforeAll(async () => {
  const folder = join(root, 'e2e/.cache/gem-models')
  ;({ rails, forms } = await startPlanner({ folder, app: 'e2e/gem/app', fetch: fetchForApp }))
})
afterAll(() => rails?.stop())
beforeEach(() => void vi.spyOn(console, 'warn').mockClear())
afterEach(() => expect(console.warn).not.toHaveBeenCalled())

const get = async (path) => (await fetch(rails.url + path)).json()

/** Each makes a save reach the server. `type` runs before the client hears anything. */
const deliveries = {
  async arrives(record, type = () => {}) {
    nextRequest = (url, init) => fetch(url, init).finally(type)
    expect(await record.save()).toBe(true)
  },
  async 'is lost'(record, type = () => {}) {
    nextRequest = async (url, init) => {
      expect((await fetch(url, init).finally(type)).ok).toBe(true)
      throw new TypeError('The connection was lost.')
    }
    await expect(record.save()).rejects.toMatchObject({ kind: 'network' })
  },
  async 'is to a repeated request'(record, type = () => {}) {
    nextRequest = (url, init) => fetch(url, init).then(() => fetch(url, init).finally(type))
    expect(await record.save()).toBe(true)
  },
}

describe.for(['create', 'update'].flatMap((action) => Object.keys(deliveries).map((answer) => [action, answer])))(
  'rows that a callback rebuilds on %s, when the answer %s',
  ([action, answer]) => {
    const deliver = deliveries[answer]

    async function editedInvoice() {
      const invoice = new forms.Invoice({ number: 'A', lines: [{ name: 'nails' }] })
      if (action === 'update') expect(await invoice.save()).toBe(true)
      invoice.lines.build({ name: 'glue' })
      invoice.lines.build({ name: 'glue' })
      return invoice
    }

    async function expectSaved(invoice, names) {
      expect(await invoice.save()).toBe(true)
      const { number, lines } = await get(`/invoices/${invoice.id}`)
      expect(lines.map(({ name }) => name).sort()).toEqual(names)
      expect([invoice.number, invoice.lines.map(({ id, name }) => ({ id, name }))]).toEqual([number, lines])
      expect([invoice.isDirty, invoice.conflicts]).toEqual([false, []])
    }

    test('are not doubled', async () => {
      const invoice = await editedInvoice()
      await deliver(invoice)
      await expectSaved(invoice, ['GLUE', 'GLUE', 'NAILS'])
    })

    test('are not doubled by a field and a row that are typed meanwhile', async () => {
      const invoice = await editedInvoice()
      await deliver(invoice, () => {
        invoice.number = 'B'
        invoice.lines.build({ name: 'tape' })
      })
      await expectSaved(invoice, ['GLUE', 'GLUE', 'NAILS', 'TAPE'])
      expect(invoice.number).toBe('B')
    })

    test('keep what is typed in a new one meanwhile', async () => {
      const invoice = await editedInvoice()
      const line = invoice.lines.at(2)
      await deliver(invoice, () => line.set('name', 'paste'))
      await expectSaved(invoice, ['GLUE', 'NAILS', 'PASTE'])
    })
  },
)

test('what is typed in a saved row while a callback replaces it is a conflict', async () => {
  const invoice = new forms.Invoice({ lines: [{ name: 'nails' }] })
  expect(await invoice.save()).toBe(true)
  invoice.number = 'B'
  await deliveries.arrives(invoice, () => invoice.lines.at(0).set('name', 'screws'))
  expect(invoice.conflicts.map(({ kind, model }) => [kind, model.name])).toEqual([['deleted', 'screws']])
})

describe('a form over an Active Model object', () => {
  const newSignUp = () => new forms.SignUp({ email: `${crypto.randomUUID()}@example.com`, password: 'secret', age: 30 })
  const accountsOf = async ({ email }) => (await get('/sign_ups')).filter((each) => each === email).length

  test('saves', async () => {
    const signUp = newSignUp()
    expect(await signUp.save()).toBe(true)
    expect([await accountsOf(signUp), signUp.age, signUp.isDirty]).toEqual([1, 30, false])
  })

  test('shows its errors, and saves once they are corrected', async () => {
    const signUp = newSignUp()
    const { email } = signUp
    signUp.set({ email: 'root@example.com', age: 9 })
    expect(await signUp.save()).toBe(false)
    expect([signUp.errors.get('email'), signUp.errors.get('base')]).toEqual([
      ['is reserved'],
      ['Ask a parent to sign up'],
    ])
    expect(await accountsOf(signUp)).toBe(0)

    signUp.set({ email, age: 30 })
    expect(await signUp.save()).toBe(true)
    expect([await accountsOf(signUp), signUp.errors.all]).toEqual([1, []])
  })

  test('is not done twice after a lost answer', async () => {
    const signUp = newSignUp()
    await deliveries['is lost'](signUp)
    expect(await signUp.save()).toBe(true)
    expect([await accountsOf(signUp), signUp.isDirty]).toEqual([1, false])
  })

  test('is not done twice by a repeated request', async () => {
    const signUp = newSignUp()
    await deliveries['is to a repeated request'](signUp)
    expect([await accountsOf(signUp), signUp.age, signUp.isDirty]).toEqual([1, 30, false])
  })

  test('is done by the next save after a lost request', async () => {
    const signUp = newSignUp()
    nextRequest = () => Promise.reject(new TypeError('The connection was lost.'))
    await expect(signUp.save()).rejects.toMatchObject({ kind: 'network' })
    expect(await signUp.save()).toBe(true)
    expect(await accountsOf(signUp)).toBe(1)
  })
})
