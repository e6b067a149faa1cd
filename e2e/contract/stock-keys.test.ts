import { describe, expect, it } from 'vitest'
import { formData, serveStock } from './serve-stock.ts'

// How the generated app names records, in bodies and in URLs, with nestform out of the picture.
const stock = serveStock()

const updateBook = (book: object) => stock.request('PATCH', '/books/1', { book })

describe('a row whose primary key is not id', () => {
  it('is rendered without an id, and found only by one', async () => {
    const [footnote] = (await stock.create('book', { footnotes_attributes: [{ body: 'A' }] })).footnotes
    expect(footnote).not.toHaveProperty('id')
    await updateBook({ footnotes_attributes: [{ id: footnote.uuid, body: 'B' }] })
    expect(await stock.column('footnotes', 'body')).toEqual(['B'])
    await updateBook({ footnotes_attributes: [{ uuid: footnote.uuid, body: 'C' }] })
    expect(await stock.column('footnotes', 'body')).toEqual(['B', 'C'])
  })
})

describe('a composite key', () => {
  const create = () =>
    stock.create('book', { chapters_attributes: [{ body: 'A' }], editions_attributes: [{ code: 'x', body: 'A' }] })

  it('is rendered as an array, which nested attributes take', async () => {
    expect(await create()).toMatchObject({ chapters: [{ id: [1, 1] }], editions: [{ id: [1, 'x'] }] })
    await updateBook({
      chapters_attributes: [{ id: [1, 1], body: 'B' }],
      editions_attributes: [{ id: [1, 'x'], _destroy: true }],
    })
    expect(await stock.column('chapters', 'body')).toEqual(['B'])
    expect(await stock.rows('editions')).toEqual([])
  })

  it('goes in form data as id[]', async () => {
    await create()
    const row = 'book[editions_attributes][0]'
    await stock.request(
      'PATCH',
      '/books/1',
      formData([`${row}[id][]`, '1'], [`${row}[id][]`, 'x'], [`${row}[body]`, 'B']),
    )
    expect(await stock.column('editions', 'body')).toEqual(['B'])
  })

  it('is joined by an underscore in a URL', async () => {
    await create()
    const { body } = await stock.request('PATCH', '/editions/1_x', { edition: { body: 'B' } })
    expect(body).toMatchObject({ id: [1, 'x'], body: 'B', url: `${stock.url()}/editions/1_x.json` })
  })

  it('is not found by a URL when a part of it has an underscore', async () => {
    await stock.create('book', { editions_attributes: [{ code: 'x_y' }] })
    expect((await stock.request('GET', '/editions/1_x_y')).status).toBe(404)
  })

  describe('under a filter of :id', () => {
    const stock = serveStock(() => ({ permit: { book: 'chapters_attributes: [[:id, :body]]' } }))

    it('is dropped, and the row is created again', async () => {
      await stock.create('book', { chapters_attributes: [{ body: 'A' }] })
      await stock.request('PATCH', '/books/1', { book: { chapters_attributes: [{ id: [1, 1], body: 'B' }] } })
      expect(await stock.column('chapters', 'body')).toEqual(['A', 'B'])
    })
  })
})

describe('single-table inheritance', () => {
  it("leaves the type out of as_json, and changes a row's class when one is sent", async () => {
    const { blocks } = await stock.create('book', { blocks_attributes: [{ type: 'PhotoBlock' }] })
    expect(blocks[0]).not.toHaveProperty('type')
    await updateBook({ blocks_attributes: [{ id: 1, type: 'TextBlock' }] })
    expect(await stock.column('blocks', 'type')).toEqual(['TextBlock'])
  })
})

describe('URLs', () => {
  it('move with a slug, and never take the id', async () => {
    await stock.create('page', { title: 'Rye loaf' })
    const { body } = await stock.request('PATCH', '/pages/rye-loaf', { page: { title: 'Oat loaf' } })
    expect(body).toMatchObject({ id: 1, slug: 'oat-loaf' })
    const statusOf = async (slug: string) => (await stock.request('GET', `/pages/${slug}`)).status
    expect([await statusOf('oat-loaf'), await statusOf('rye-loaf'), await statusOf('1')]).toEqual([200, 404, 404])
  })

  it('have no id for a singular resource', async () => {
    expect((await stock.request('PATCH', '/profile', { profile: { name: 'Ann' } })).body).toMatchObject({
      id: 1,
      name: 'Ann',
    })
    expect((await stock.request('GET', '/profile/1')).status).toBe(404)
  })

  it('reach a row only under its parent on a nested route', async () => {
    await stock.create('playlist', { name: 'Mix' })
    expect((await stock.request('POST', '/playlists/1/tracks', { track: { title: 'A' } })).status).toBe(201)
    expect((await stock.request('GET', '/playlists/1/tracks/1')).body).toMatchObject({ id: 1, title: 'A' })
    expect((await stock.request('GET', '/tracks/1')).status).toBe(404)
  })
})

describe('redirect_to', () => {
  it('is a 302, on which fetch repeats a PATCH until it gives up', async () => {
    await stock.create('checklist', { name: 'Shop' })
    const checklist = { items_attributes: [{ body: 'Once' }] }
    await expect(stock.request('PATCH', '/checklists/1', { checklist })).rejects.toThrow('fetch failed')
    expect(await stock.rows('items')).toHaveLength(21)
  })

  it("has fetch delete the parent after a row's destroy", async () => {
    await stock.create('checklist', { items_attributes: [{ body: 'A' }] })
    expect((await stock.request('DELETE', '/items/1')).status).toBe(204)
    expect(await stock.rows('checklists')).toEqual([])
  })

  it("is a 303 in the scaffold's HTML branch", async () => {
    await stock.create('page', { title: 'Loaf' })
    const response = await fetch(`${stock.url()}/pages/loaf`, { method: 'DELETE', redirect: 'manual' })
    expect(response.status).toBe(303)
  })
})

describe('Alba', () => {
  it('wraps the record in its root key, with keys in camel case', async () => {
    expect(await stock.create('invoice', { total: '1.50', charges_attributes: [{ unit_price: '2' }] })).toMatchObject({
      invoice: { id: 1, total: '1.5', dueAt: null, charges: [{ id: 1, unitPrice: '2.0' }] },
    })
  })
})
