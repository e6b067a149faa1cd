import { field, Model } from 'nestform'
import { expect, it } from 'vitest'
import { textFile } from '../contract/serve-stock.ts'
import { connect } from './connect.ts'

const { stock, server } = connect(() => ({ album: Album }))

class Album extends Model.define(
  { title: field.string(), cover: field.file(), photos: field.attachments() },
  { name: 'album', url: '/albums', server },
) {}

async function load() {
  expect(await new Album({ title: 'Loaf', photos: ['a', 'b', 'c'].map(textFile) }).save()).toBe(true)
  return Album.find(1)
}

/** Saves, and checks that the server and the screen have these files, in this order. */
async function expectSaved(album, names) {
  expect(await album.save()).toBe(true)
  const { photos } = (await stock.request('GET', '/albums/1')).body
  expect(photos.map((photo) => photo.name)).toEqual(names)
  expect(album.photos).toEqual(photos.map(({ signed_id, url, name }) => ({ signedId: signed_id, url, name })))
  expect(album.isDirty).toBe(false)
}

it('keeps the files through an edit to another field', async () => {
  const album = await load()
  const before = await stock.rows('active_storage_attachments')
  album.title = 'New'
  await expectSaved(album, ['a', 'b', 'c'])
  expect(await stock.rows('active_storage_attachments')).toEqual(before)
})

it('adds a file to the others, and uploads it once', async () => {
  const album = await load()
  album.photos = [...album.photos, textFile('d')]
  await expectSaved(album, ['a', 'b', 'c', 'd'])
  album.title = 'New'
  await expectSaved(album, ['a', 'b', 'c', 'd'])
  expect(await stock.sql('SELECT max(id) FROM active_storage_blobs')).toBe('4')
})

it('removes one file, and then all', async () => {
  const album = await load()
  album.photos = album.photos.toSpliced(1, 1)
  await expectSaved(album, ['a', 'c'])
  album.photos = []
  await expectSaved(album, [])
})

it('removes all when the list is set to null', async () => {
  const album = await load()
  album.photos = null
  await expectSaved(album, [])
})

it('removes all in a save that is form data', async () => {
  const album = await load()
  album.set({ photos: [], cover: textFile('cover') })
  await expectSaved(album, [])
})

it('reorders, with a new file among the stored ones', async () => {
  const album = await load()
  album.photos = album.photos.toReversed()
  await expectSaved(album, ['c', 'b', 'a'])
  album.photos = album.photos.toSpliced(1, 0, textFile('d'))
  await expectSaved(album, ['c', 'd', 'b', 'a'])
})

it('keeps the picked files through a save that is refused', async () => {
  const album = await load()
  const picked = textFile('d')
  album.set({ title: '', photos: [...album.photos, picked] })
  expect(await album.save()).toBe(false)
  expect(album.photos.at(-1)).toBe(picked)
  album.title = 'New'
  await expectSaved(album, ['a', 'b', 'c', 'd'])
})
