import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { afterAll, beforeAll, beforeEach, expect, inject, test } from 'vitest'
import { root } from '../../test/tools.ts'
import { type Site, serveSite } from '../chromium/support/site.ts'
import { KEYS } from './browser.ts'
import { type Page, soon } from './page.ts'

const { backspace, down, end, enter, esc, home, left, right, tab, up } = KEYS

function file(name: string): string {
  const path = join(inject('runFolder'), name)
  writeFileSync(path, `Content of ${name}`)
  return path
}

/** Tests of the page that has every kind of input, after those in e2e/chromium/inputs. */
export function inputFlows(page: Page): void {
  let site: Site
  let requests: string[]
  let serverErrors: object | undefined
  let released: Promise<void> | undefined
  const server = createServer(async (request, response) => {
    requests.push(await text(request))
    await released
    response.writeHead(serverErrors ? 422 : 204, { 'Content-Type': 'application/json' })
    response.end(JSON.stringify(serverErrors))
  })
  const expectValues = (values) => soon(async () => JSON.parse((await page.texts('pre'))[0])).toMatchObject(values)

  function holdSaves() {
    let release = (): void => {}
    released = new Promise((resolve) => {
      release = resolve
    })
    return release
  }

  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const proxy = { '/orders': `http://127.0.0.1:${server.address().port}` }
    site = await serveSite({ root: join(root, 'e2e/chromium/inputs/page'), configFile: false }, proxy)
  })
  beforeEach(() => {
    requests = []
    serverErrors = undefined
    released = undefined
    return page.open(site.url)
  })
  afterAll(async () => {
    await site?.stop()
    server.close().closeAllConnections()
  })

  test('refuses two pasted cells in a number field', async () => {
    await page.fill('notes', `100${enter}200`)
    await page.type('ac', KEYS.control)
    // Their number inputs keep the text to themselves.
    for (const [name, error] of Object.entries({ price: 'has more than one number', weight: 'is not a number' })) {
      await page.typeIn(name, '')
      await page.type('v', KEYS.control)
      await page.type(tab)
      await page.expectError(name, error)
    }
  })

  test.each([true, false])('reads, writes and resets every kind of input, with names: %s', async (names) => {
    await page.open(`${site.url}/?names=${names}`)
    await page.expectValue('pickupAt', '2026-03-04T10:30')
    await page.fill('customer', 'Ben')
    await page.fill('notes', `Two${enter}lines`)
    await page.fill('weight', '1.5')
    await page.typeIn('quantity', up)
    await page.click('gift')
    await page.typeIn('medium', down)
    await page.click('cloth')
    await page.typeIn('carrier', down)
    await page.click('salt')
    await page.typeIn('dueOn', '12/31/2026')
    await page.upload('receipt', file('receipt.txt'))
    await expectValues({
      customer: 'Ben',
      notes: 'Two\nlines',
      weight: 1.5,
      quantity: 3,
      gift: true,
      size: 'large',
      wrapping: 'cloth',
      carrier: 'courier',
      toppings: ['salt'],
      due_on: '2026-12-31',
      receipt: 'receipt.txt',
    })

    await page.click('Reset')
    const loaded = {
      customer: 'Ann Okafor',
      weight: '',
      quantity: '2',
      carrier: 'post',
      dueOn: '2026-03-04',
      receipt: '',
    }
    for (const [name, value] of Object.entries(loaded)) await page.expectValue(name, value)
    const checked = { gift: false, medium: true, paper: true }
    for (const [name, value] of Object.entries(checked))
      expect(await page.on(name, (input) => input.checked)).toBe(value)
  })

  test('sends picked files as form data', async () => {
    await page.upload('photos', file('a.txt'), file('b.txt'))
    await page.click('Save')
    await page.expectStatus('Saves: 1')
    expect(requests[0].match(/name="[^"]+"; filename="[^"]+"/g)).toEqual([
      'name="order[photos][]"; filename="a.txt"',
      'name="order[photos][]"; filename="b.txt"',
    ])
  })

  test('takes -1.05 key by key, in a text input and a number input', async () => {
    let typed = ''
    for (const key of '-1.05') {
      await page.typeIn('price', key)
      typed += key
      await page.expectValue('price', typed)
      await page.expectNoErrors()
    }
    await page.typeIn('weight', '-1.05')
    await expectValues({ price: '-1.05', weight: -1.05 })
    await page.type(`${backspace}${backspace}5`)
    await expectValues({ weight: -1.5 })
  })

  test.each(['price', 'weight'])('accepts 1. and reports a lone minus when %s is left', async (name) => {
    await page.typeIn(name, `-${tab}`)
    await page.expectError(name, 'is not a number')
    await page.fill(name, `1.${tab}`)
    await page.expectNoErrors()
    await expectValues({ [name]: name === 'price' ? '1' : 1 })
  })

  test('keeps the caret in place when typing in the middle, and while an error comes and goes', async () => {
    await page.fill('quantity', '1005')
    const cases = [
      ['customer', 'ie', 'Annie Okafor'],
      ['notes', 'gi', 'Ringig twice'],
      ['quantity', '78', '100785'],
      ['line 1', 's!', 'Ryes!'],
    ]
    for (const [name, keys, result] of cases) {
      await page.typeIn(name, home + right.repeat(3) + keys)
      await page.expectValue(name, result)
    }
    await page.fill('price', `15${tab}`)
    await page.typeIn('price', `${end}${left}x`)
    await page.expectError('price', 'is not a number')
    await page.type(`${backspace}.2`)
    await page.expectValue('price', '1.25')
  })

  test('types a date digit by digit', async () => {
    await page.typeIn('paidOn', '12/25/2027')
    await page.typeIn('pickupAt', '01/02/2028')
    await expectValues({ paid_on: '2027-12-25', pickup_at: '2028-01-02T15:30:00.000Z' })
    await page.expectNoErrors()
  })

  test.each(['dueOn', 'pickupAt'])('does not save a half-erased %s as a blank', async (name) => {
    await page.typeIn(name, backspace)
    await page.click('Save')
    await page.expectError(name, /^is not a/)
    await page.expectFocus(name)
    expect(requests).toEqual([])

    await page.type('11')
    await soon(() => page.on(name, (input) => input.value)).toMatch(/^2026-11-04/)
    await page.expectNoErrors()
  })

  test('reports a half-typed date on Enter', async () => {
    await page.typeIn('paidOn', `12${enter}`)
    await page.expectError('paidOn', /^is not a/)
    expect(requests).toEqual([])
  })

  test.each([
    ['paidOn', '12'],
    ['weight', '-'],
  ])('clears a half-typed %s on a reset', async (name, keys) => {
    const isHalfTyped = () => page.on(name, (input) => input.validity.badInput)
    await page.typeIn(name, keys)
    await soon(isHalfTyped).toBe(true)
    await page.click('Reset')
    await page.expectNoErrors()
    await soon(isHalfTyped).toBe(false)
  })

  test('leaves the focus with someone who typed on during the save', async () => {
    serverErrors = { customer: ['is unknown'] }
    const release = holdSaves()
    await page.click('Save')
    await page.fill('notes', 'Still')
    release()
    await page.expectError('customer', 'is unknown')
    await page.type(' typing')
    await page.expectValue('notes', 'Still typing')
  })

  test('submits once on a double click', async () => {
    const release = holdSaves()
    await page.fill('customer', 'Ben')
    await page.click('Save', 2)
    await page.typeIn('customer', enter)
    release()
    await page.expectStatus('Saves: 1')
    expect(requests).toHaveLength(1)
  })

  test('focuses the first invalid input in the order of the document, for a server error too', async () => {
    await page.click('Swap lines')
    for (const name of ['line 1', 'line 2']) await page.fill(name, '')
    await page.typeIn('customer', enter)
    await page.expectFocus('line 2')
    expect(requests).toEqual([])

    serverErrors = { 'lines[0].item': ['is sold out'], 'lines[1].item': ['is unknown'] }
    await page.fill('line 1', 'Barley')
    await page.fill('line 2', 'Millet')
    await page.click('Save')
    await page.expectError('line 2', 'is unknown')
    await page.expectFocus('line 2')
  })

  test('rows directly in a form keep their order, the focus and the caret through long moves', async () => {
    const names = Array.from({ length: 100 }, (_, index) => `${index + 1}`)
    const submitted = () => page.run(() => [...new FormData(document.forms[0]).values()])
    await page.open(`${site.url}/?list`)
    await page.typeIn('item 10', `${home}${right}${esc}x`)
    await soon(submitted).toEqual(names.with(9, '1x0').reverse())
    await page.click('Reset')
    await soon(submitted).toEqual(names)
  })
}
