import { field, hasMany, Model } from 'nestform'
import { describe, expect, it } from 'vitest'
import { connect } from './connect.ts'

const { stock, server } = connect(() => ({ book: Book }))

class Footnote extends Model.define({ body: field.string() }, { idAttribute: 'uuid' }) {}
class Chapter extends Model.define({ body: field.string() }, { idAttribute: ['book_id', 'id'] }) {}
class Edition extends Model.define(
  { code: field.string(), body: field.string() },
  { name: 'edition', url: '/editions', idAttribute: ['book_id', 'code'], server },
) {}
class TextBlock extends Model.define({ body: field.string() }, { typeName: 'TextBlock' }) {}
class PhotoBlock extends Model.define({ body: field.string(), source: field.string() }, { typeName: 'PhotoBlock' }) {}
class Book extends Model.define(
  {
    title: field.string(),
    footnotes: hasMany(() => Footnote),
    chapters: hasMany(() => Chapter),
    editions: hasMany(() => Edition),
    blocks: hasMany(() => [TextBlock, PhotoBlock]),
  },
  { name: 'book', url: '/books', server },
) {}

describe.each([
  { key: 'a uuid', name: 'footnotes', row: (body) => ({ body }) },
  { key: '[book_id, id]', name: 'chapters', row: (body) => ({ body }) },
  { key: '[book_id, code]', name: 'editions', row: (body) => ({ body, code: body }) },
])('rows whose key is $key', ({ name, row }) => {
  async function createAndEdit() {
    const book = new Book({ title: 'Loaves', [name]: [row('A'), row('B')] })
    expect(await book.save()).toBe(true)
    book[name].at(0).body = 'A2'
    book[name].remove(book[name].at(1))
    book[name].build(row('C'))
    return book
  }

  it('are edited, removed and added, and never doubled', async () => {
    const book = await createAndEdit()
    expect(await book.save()).toBe(true)
    book[name].at(1).body = 'C2'
    expect(await book.save()).toBe(true)
    expect(await stock.column(name, 'body')).toEqual(['A2', 'C2'])
    expect(book.isDirty).toBe(false)
  })

  it('are found in form data too', async () => {
    const book = await createAndEdit()
    expect((await stock.request('PATCH', '/books/1', book.toFormData())).status).toBe(200)
    expect(await stock.column(name, 'body')).toEqual(['A2', 'C'])
  })
})

it('finds, saves and destroys a record by its composite id', async () => {
  await stock.create('book', { editions_attributes: [{ code: 'x', body: 'A' }] })
  const edition = await Edition.find([1, 'x'])
  expect(edition.id).toEqual([1, 'x'])
  edition.body = 'B'
  expect(await edition.save()).toBe(true)
  expect(await stock.column('editions', 'body')).toEqual(['B'])
  expect(await edition.destroy()).toBe(true)
  expect(await stock.rows('editions')).toEqual([])
})

describe('single-table inheritance, with no type in the response', () => {
  it('creates each row once, and keeps its class', async () => {
    const book = new Book({ title: 'Loaves' })
    const photo = book.blocks.add(new PhotoBlock({ source: 'rye.png' }))
    book.blocks.add(new TextBlock({ body: 'Rye' }))
    expect(await book.save()).toBe(true)
    photo.source = 'oat.png'
    expect(await book.save()).toBe(true)
    expect(book.blocks.at(0)).toBe(photo)
    expect(await stock.rows('blocks')).toMatchObject([{ type: 'PhotoBlock', source: 'oat.png' }, { type: 'TextBlock' }])
  })

  it("leaves a loaded row's class as it is", async () => {
    class Block extends Model.define({ body: field.string() }, { typeName: 'Block' }) {}
    class Photo extends Block.define({ source: field.string() }, { typeName: 'PhotoBlock' }) {}
    class Shelved extends Model.define(
      { blocks: hasMany(() => [Block, Photo]) },
      { name: 'book', url: '/books', server },
    ) {}
    await stock.create('book', { blocks_attributes: [{ type: 'PhotoBlock', source: 'rye.png' }] })
    const book = await Shelved.find(1)
    book.blocks.at(0).body = 'Caption'
    expect(await book.save()).toBe(true)
    expect(await stock.rows('blocks')).toMatchObject([{ type: 'PhotoBlock', body: 'Caption', source: 'rye.png' }])
  })
})
