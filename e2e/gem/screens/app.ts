import { mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { FieldBinding, fullMessage, type Model } from 'nestform'
import { afterAll, afterEach, beforeAll, beforeEach, expect, vi } from 'vitest'
import { railsGemfile } from '../../../test/support/ruby.mjs'
import { root } from '../../../test/tools.ts'
import { startTestServer, type TestServer } from '../../servers/test-server.ts'

/** The first two belong to one organisation, and `neighbor` is the admin of the other. */
type Login = 'admin' | 'staff' | 'neighbor'

let rails: TestServer<object>
let headers: Record<string, string> = {}
let serial = 0

/** The classes that the gem has written. */
export let forms: Record<'Donation' | 'Product', typeof Model>
/** The URLs that the client has asked for in this test. */
export const requests: URL[] = []

/** Serves apps/rails-api/with_gem/screens to the tests of a file. Each begins as the admin, in English. */
export function serveScreens() {
  beforeAll(async () => {
    const folder = join(root, 'e2e/.cache/gem-screens')
    rmSync(folder, { recursive: true, force: true })
    mkdirSync(folder, { recursive: true })
    rails = await startTestServer({
      gemfile: railsGemfile('7.2'),
      cwd: join(root, 'e2e/servers/screens'),
      env: { TYPES_PATH: join(folder, 'forms.ts') },
      variation: {},
    })
    forms = await import(join(folder, 'forms.ts'))
    const { server } = await import(join(folder, 'forms-server.ts'))
    Object.assign(server, { baseUrl: rails.url, headers: () => headers, fetch: notingFetch })
  })
  afterAll(() => rails?.stop())
  beforeEach(() => {
    actAs('admin')
    requests.length = 0
    vi.spyOn(console, 'warn').mockClear()
  })
  afterEach(() => expect(console.warn).not.toHaveBeenCalled())
}

function notingFetch(url: string, init: RequestInit) {
  requests.push(new URL(url))
  return fetch(url, init)
}

export function actAs(login: Login | 'nobody', language = 'en') {
  headers = { 'X-User': login, 'Accept-Language': language }
}

/** A request without the client. The body goes as JSON, unless it is form data. */
export async function send(method: string, path: string, body?: object, more: Record<string, string> = {}) {
  const isJson = body && !(body instanceof FormData)
  const response = await fetch(rails.url + path, {
    method,
    headers: { ...headers, ...(isJson && { 'Content-Type': 'application/json' }), ...more },
    body: isJson ? JSON.stringify(body) : body,
  })
  const text = await response.text()
  const json = text && response.headers.get('Content-Type')?.includes('json') ? JSON.parse(text) : undefined
  return { status: response.status, headers: response.headers, text, json }
}

/** A body as Rails' own form would send it. */
export function asFormData(body: object, data = new FormData(), prefix = ''): FormData {
  for (const [key, value] of Object.entries(body)) {
    const name = prefix ? `${prefix}[${key}]` : key
    if (key === '_was') data.append(name, JSON.stringify(value))
    else if (value && typeof value === 'object') asFormData(value, data, name)
    else data.append(name, `${value ?? ''}`)
  }
  return data
}

export const ENCODINGS = [
  { encoding: 'JSON', encode: (body: object) => body },
  { encoding: 'form data', encode: (body: object) => asFormData(body) },
]

/** What the database holds. With `changes`, after writing those as no form or model would. */
export async function stored(table: string, where = {}, changes?: object) {
  return (await send(changes ? 'PATCH' : 'GET', `/tables/${table}?${new URLSearchParams(where)}`, changes)).json
}

export const idOf = async (table: string, name: string): Promise<number> => (await stored(table, { name }))[0].id

/** For what must be unique, since the tests share a database. */
export const unique = (stem: string) => `${stem}-${++serial}`

export const type = (model, name: string, input: unknown) => new FieldBinding(model, name).set(input)
export const shown = (model, name: string) => new FieldBinding(model, name).read().text
export const summaryOf = (model): string[] => model.errors.all.map((error) => fullMessage(error))
export const labelsOf = (choices): string[] => choices.map(({ label }) => label)

/** Fails with the errors, which `false` would not show. */
export async function save(model) {
  expect({ isSaved: await model.save(), errors: summaryOf(model) }).toEqual({ isSaved: true, errors: [] })
}

/** A saved product with two variants. The first costs 61.75, which nothing else in an answer could be taken for. */
export async function createProduct() {
  const sku = unique('MUG')
  const variant = (size: string, cost: string) => ({ sku: `${sku}-${size}`, cost, prices_attributes: [{ amount: 90 }] })
  const product = {
    name: sku,
    sku,
    price: 80,
    shipping_category_id: 1,
    variants_attributes: [variant('S', '61.75'), variant('L', '70')],
  }
  const { status, json } = await send('POST', '/products', { product }, { 'X-User': 'admin' })
  expect(status).toBe(201)
  return json
}

/** A saved donation of 5 bars of soap to the warehouse. */
export async function createDonation(values = {}) {
  const lines = [{ item_id: await idOf('items', 'Soap'), quantity: 5 }]
  const donation = { source: 'Misc. Donation', storage_location_id: 1, line_items_attributes: lines, ...values }
  const { status, json } = await send('POST', '/donations', { donation })
  expect(status).toBe(201)
  return json
}
