import { createHash } from 'node:crypto'
import { describe, expect, it } from 'vitest'
import type { Answered } from './raw-api.ts'
import { formData, serveStock, textFile } from './serve-stock.ts'

// Active Storage and Action Text, with nestform out of the picture. A leaflet has the scaffold's JSON, and an album
// has the JSON that the docs give.
const source = 'AlbumsController.define_method(:index) { render json: Album.all, methods: :notes }'
const stock = serveStock(() => ({ source }))

const NOTES = '<div>Rye &amp; <strong>oat</strong></div>'

function create(name: string) {
  const photos = ['a', 'b', 'c'].map((each): [string, File] => [`${name}[photos][]`, textFile(each)])
  return stock.create(
    name,
    formData([`${name}[title]`, 'Loaf'], [`${name}[notes]`, NOTES], [`${name}[cover]`, textFile('cover')], ...photos),
  )
}
const update = (name: string, values: object) => stock.request('PATCH', `/${name}s/1`, { [name]: values })
const names = (album: Answered) => album.photos.map((photo: Answered) => photo.name)
const signedIds = (album: Answered) => album.photos.map((photo: Answered) => photo.signed_id)
const signedIdIn = (url: string) => url.split('/').at(-2)

describe("the scaffold's JSON", () => {
  it('has no rows', async () => {
    await create('leaflet')
    const { body } = await update('leaflet', { panels_attributes: [{ body: 'A' }] })
    expect(body).not.toHaveProperty('panels')
    expect(await stock.column('panels', 'body')).toEqual(['A'])
  })

  it('is a 500 without a cover, after the record was saved', async () => {
    expect((await stock.request('POST', '/leaflets', { leaflet: { title: 'Loaf' } })).status).toBe(500)
    expect(await stock.column('leaflets', 'title')).toEqual(['Loaf'])
  })

  it('is a 500 once has_many_attached holds a file, after the record was saved', async () => {
    expect((await stock.request('POST', '/posters', formData(['poster[photos][]', textFile('a')]))).status).toBe(500)
    expect(await stock.rows('posters')).toHaveLength(1)
  })

  it('wraps rich text in a div, which nests when it is sent back', async () => {
    const { notes } = await create('leaflet')
    expect(notes).toBe(`<div class="trix-content">\n  ${NOTES}\n</div>\n`)
    expect((await update('leaflet', { notes })).body.notes.match(/trix-content/g)).toHaveLength(2)
  })

  it('gives an attachment an id and a URL, and Rails takes neither back', async () => {
    const [photo] = (await create('leaflet')).photos
    expect(photo).toEqual({ id: expect.any(Number), url: expect.stringMatching(/\/blobs\/redirect\/[^/]+\/a$/) })
    for (const value of [photo.id, photo.url]) expect((await update('leaflet', { photos: [value] })).status).toBe(500)
    expect((await update('leaflet', { photos: [signedIdIn(photo.url)] })).body.photos).toEqual([photo])
  })

  it('ignores a new order of attachments', async () => {
    const { photos } = await create('leaflet')
    const { body } = await update('leaflet', {
      photos: photos.toReversed().map(({ url }: Answered) => signedIdIn(url)),
    })
    expect(body.photos).toEqual(photos)
    expect((await stock.request('GET', '/leaflets/1')).body.photos).toEqual(photos)
  })
})

describe('the JSON that the docs give', () => {
  it('renders a record that has nothing attached', async () => {
    expect(await stock.create('album', { title: 'Loaf' })).toMatchObject({ notes: null, cover: null, photos: [] })
  })

  it('gives rich text that can be sent back', async () => {
    const { notes } = await create('album')
    expect(notes).toBe(NOTES)
    await update('album', { notes })
    expect(await stock.column('action_text_rich_texts', 'body')).toEqual([NOTES])
  })

  it('keeps the order of attachments, with a new file among signed ids', async () => {
    const [a, , c] = signedIds(await create('album'))
    const form = formData(['album[photos][]', c], ['album[photos][]', textFile('new')], ['album[photos][]', a])
    const { body } = await stock.request('PATCH', '/albums/1', form)
    expect(signedIds(body)).toEqual([c, expect.any(String), a])
    await update('album', { title: 'New' })
    expect(names((await stock.request('GET', '/albums/1')).body)).toEqual(['c', 'new', 'a'])
  })
})

describe('as_json', () => {
  it('gives rich text as a record', async () => {
    await create('album')
    const [{ notes }] = (await stock.request('GET', '/albums')).body
    expect(notes).toMatchObject({ name: 'notes', body: NOTES, record_type: 'Album', record_id: 1 })
  })
})

describe('has_many_attached', () => {
  it('is left as it is by null', async () => {
    await create('album')
    expect(names((await update('album', { title: 'New', photos: null })).body)).toEqual(['a', 'b', 'c'])
  })

  it('replaces every attachment', async () => {
    await create('album')
    const { body } = await stock.request('PATCH', '/albums/1', formData(['album[photos][]', textFile('new')]))
    expect(names(body)).toEqual(['new'])
  })

  it.each([
    ['[] in JSON', { album: { photos: [] } }],
    ['one blank in form data', formData(['album[photos][]', ''])],
  ])('is emptied by %s', async (_, body) => {
    await create('album')
    expect(names((await stock.request('PATCH', '/albums/1', body)).body)).toEqual([])
  })

  it('stores no file of a save that is refused', async () => {
    await create('album')
    const form = formData(['album[title]', ''], ['album[photos][]', textFile('new')])
    expect((await stock.request('PATCH', '/albums/1', form)).status).toBe(422)
    expect((await stock.column('active_storage_blobs', 'filename')).toSorted()).toEqual(['a', 'b', 'c', 'cover'])
  })

  it('answers 404 to the signed id of a file that has been removed', async () => {
    const [a] = signedIds(await create('album'))
    await update('album', { photos: [] })
    expect((await update('album', { photos: [a] })).status).toBe(404)
  })

  it('takes the signed id of a direct upload', async () => {
    const checksum = createHash('md5').update('Crumb').digest('base64')
    const blob = { filename: 'crumb.txt', content_type: 'text/plain', byte_size: 5, checksum }
    const { signed_id, direct_upload } = (await stock.request('POST', '/rails/active_storage/direct_uploads', { blob }))
      .body
    await fetch(direct_upload.url, { method: 'PUT', headers: direct_upload.headers, body: 'Crumb' })
    const { photos } = await stock.create('album', { title: 'Loaf', photos: [signed_id] })
    expect(photos).toMatchObject([{ signed_id, name: 'crumb.txt' }])
    expect(await (await fetch(stock.url() + photos[0].url)).text()).toBe('Crumb')
  })
})

describe('has_one_attached', () => {
  it('takes a signed id', async () => {
    const [a] = signedIds(await create('album'))
    expect(signedIdIn((await update('album', { cover: a })).body.cover)).toBe(a)
  })

  it('fails on its own URL, and is removed by null', async () => {
    const { cover } = await create('album')
    expect((await update('album', { cover })).status).toBe(500)
    expect((await update('album', { cover: null })).body.cover).toBeNull()
  })
})
