import { describe, expect, test } from 'vitest'
import { payload } from '../blog.test.fixture.js'
import { createHistory, field, hasMany, Model } from '../index.js'
import { answering, collectWarnings, withStatus } from '../wire/stock.test.fixture.js'

collectWarnings()
const Album = Model.define(
  {
    title: field.string(),
    cover: field.file(),
    scans: field.array(field.file()),
    photos: field.attachments(),
    notes: field.richText(),
  },
  { name: 'album', url: '/albums' },
)
const urlOf = (name) => `/rails/active_storage/blobs/redirect/${name}%3D--1/${name}.txt`
const picked = new File(['c'], 'c.txt')
const UNKEPT = ['cannot be changed without losing a stored file']

describe('attachments', () => {
  test.each([
    ["the scaffold's JSON", { id: 1, url: urlOf('a') }],
    ['a URL', urlOf('a')],
    ['a signed id', { signed_id: 'a=--1', url: urlOf('a'), filename: 'a.txt' }],
    ['camel case', { signedId: 'a=--1', url: urlOf('a'), name: 'a.txt' }],
  ])('are read from %s, and kept beside a new file', (_, photo) => {
    const album = new Album({ id: 1, photos: [photo] })
    expect(album.photos).toEqual([{ signedId: 'a=--1', url: urlOf('a'), name: 'a.txt' }])
    album.photos = [...album.photos, picked]
    expect(album.toFormData().getAll('album[photos][]')).toEqual(['a=--1', picked])
  })

  test('are reordered, removed and uploaded directly by signed id', () => {
    const album = new Album({ id: 1, photos: ['a', 'b', 'c'].map(urlOf) })
    album.set('photos', [album.photos[2], album.photos[0], 'd--1'])
    expect(payload(album).photos).toEqual(['c=--1', 'a=--1', 'd--1'])
  })

  test.each([[[]], [null]])('are all removed by %j', (none) => {
    const album = new Album({ id: 1, photos: [urlOf('a')] })
    album.photos = none
    expect(payload(album).photos).toEqual([])
    expect(album.toFormData().getAll('album[photos][]')).toEqual([''])
  })

  test.each([
    ['that has no signed id', { photos: [{ url: 'https://cdn.example.com/a.png' }] }],
    ['that could not be read', { photos: [7] }],
    ['that was not loaded', {}],
  ])('refuse a change that would lose a file %s', async (_, data) => {
    const album = new Album({ id: 1, ...data })
    expect(await album.validate()).toBe(true)
    album.photos = [...(album.photos ?? []), picked]
    expect([await album.validate(), album.errors.get('photos')]).toEqual([false, UNKEPT])
  })

  test('keep a picked file through a refusal, and upload it once', async () => {
    const saved = { id: 1, title: 'A', photos: [urlOf('c')] }
    const { server, requests } = answering(withStatus(422, { title: ['is bad'] }), saved)
    const album = new (Album.define({}, { server }))({ id: 1, photos: [] })
    album.photos = [picked]
    expect([await album.save(), album.photos]).toEqual([false, [picked]])
    expect([await album.save(), await album.save()]).toEqual([true, true])
    expect(requests[2].body.album).toEqual({ id: 1, title: 'A' })
  })
})

describe('a URL is never sent', () => {
  test('in a list of files', () => {
    const album = new Album({ id: 1, scans: ['a', 'b'].map(urlOf) })
    album.scans = album.scans.slice(1)
    expect(payload(album).scans).toEqual(['b=--1'])
  })

  test.each(['https://cdn.example.com/a', '/a', 'uploads/a.png', 'uploads/a.png?v=1'])(
    'when %s is assigned',
    async (url) => {
      const album = new Album({ id: 1, cover: null })
      album.cover = url
      expect([payload(album), await album.validate(), album.errors.get('cover')]).toEqual([{ id: 1 }, false, UNKEPT])
    },
  )

  test('by a duplicate', () => {
    const album = new Album({ id: 1, cover: { url: urlOf('a') }, scans: [urlOf('b')], photos: [urlOf('c')] })
    expect(payload(album.duplicate())).toEqual({ cover: 'a=--1', scans: ['b=--1'], photos: ['c=--1'] })
  })
})

describe('a duplicate', () => {
  const CDN = 'https://cdn.example.com/a.png'

  test('sends the signed id that came beside a URL', () => {
    const copy = new Album({ id: 1, cover: { url: CDN, signed_id: 'a--1' } }).duplicate()
    expect([copy.cover, payload(copy)]).toEqual([CDN, { cover: 'a--1' }])
  })

  test('does not show a file that it cannot send', async () => {
    const copy = new Album({ id: 1, cover: CDN, photos: [CDN, urlOf('b')] }).duplicate()
    expect([copy.cover, copy.photos.length, payload(copy)]).toEqual([null, 1, { photos: ['b=--1'] }])
    expect(await copy.validate()).toBe(true)
    copy.cover = CDN
    expect([await copy.validate(), copy.errors.get('cover')]).toEqual([false, UNKEPT])
  })
})

describe('a file that comes back after its removal was saved', () => {
  const DELETED = ['has a file that was deleted, and must be chosen again']

  function shelfOf(...albums) {
    const { server } = answering(withStatus(204))
    const Shelf = Model.define({ albums: hasMany(() => Album) }, { name: 'shelf', url: '/shelves', server })
    const shelf = new Shelf({ id: 1, albums: albums.map((album, index) => ({ id: index + 1, ...album })) })
    return { shelf, album: shelf.albums.at(0), history: createHistory(shelf) }
  }

  test.each([
    ['cleared', 'cover', urlOf('a'), (album) => album.set('cover', null)],
    ['replaced', 'cover', urlOf('a'), (album) => album.set('cover', 'b--1')],
    ['taken out of its list', 'photos', ['a', 'b'].map(urlOf), (album) => album.set('photos', album.photos.slice(1))],
    ['removed with its row', 'cover', urlOf('a'), (album, shelf) => shelf.albums.remove(album)],
    ['removed with its row', 'cover', '/uploads/a.png', (album, shelf) => shelf.albums.remove(album)],
    ['removed with its row', 'photos', [urlOf('a')], (album, shelf) => shelf.albums.remove(album)],
  ])('is an error if it was %s: %s %s', async (_, name, value, remove) => {
    const { shelf, album, history } = shelfOf({ [name]: value })
    remove(album, shelf)
    history.undo()
    expect(shelf.isValid).toBe(true)
    history.redo()
    expect(await shelf.save()).toBe(true)
    history.undo()
    expect([await shelf.save(), album.errors.get(name)]).toEqual([false, DELETED])
    album.set(name, name === 'cover' ? picked : [picked])
    expect(await shelf.validate()).toBe(true)
  })

  test('is sent if another row still has it', async () => {
    const { shelf, album, history } = shelfOf({ cover: urlOf('a') }, { cover: urlOf('a') })
    album.cover = null
    await shelf.save()
    history.undo()
    expect([await shelf.validate(), payload(album)]).toEqual([true, { id: 1, cover: 'a=--1' }])
  })
})

describe('rich text', () => {
  test.each([
    '<div>Hi</div>',
    '<div class="trix-content">\n  <div>Hi</div>\n</div>\n',
    '<!-- BEGIN a.erb -->\n<!-- BEGIN b.erb --><div class="trix-content">\n<div>Hi</div>\n</div>\n<!-- END a.erb -->',
    { id: 1, name: 'notes', body: '<div>Hi</div>', record_type: 'Album' },
  ])('is read from %j, and sent once it is changed', (notes) => {
    const album = new Album({ id: 1, notes })
    expect([album.notes, payload(album)]).toEqual(['<div>Hi</div>', { id: 1 }])
    album.notes += '<div>There</div>'
    expect(payload(album).notes).toBe('<div>Hi</div><div>There</div>')
  })
})
