import { belongsTo, createHistory, field, hasMany, Model } from 'nestform'
import { expect, it } from 'vitest'
import { textFile } from '../contract/serve-stock.ts'
import { connect } from './connect.ts'

// A track gets files, and a link that its reject_if reads.
const TRACKS = `
  ActiveRecord::Migration.add_reference :tracks, :album
  Track.belongs_to :album
  Track.has_one_attached :sheet
  Track.has_many_attached :takes
  Playlist.accepts_nested_attributes_for :tracks, allow_destroy: true, reject_if: proc { |row| row[:album_id].blank? }
  PlaylistsController.define_method(:render) do |*, **|
    tracks = @playlist.tracks.reload.map do |track|
      sheet = url_for(track.sheet) if track.sheet.attached?
      { **track.slice(:id, :title, :album_id), sheet:, takes: track.takes.map { url_for(_1) } }
    end
    super(json: { id: @playlist.id, tracks: })
  end`

const { stock, server } = connect(() => ({ album: Album, playlist: Playlist }), TRACKS)

class Album extends Model.define(
  { title: field.string(), cover: field.file(), photos: field.attachments() },
  { name: 'album', url: '/albums', server },
) {}

class Track extends Model.define({
  title: field.string(),
  sheet: field.file(),
  takes: field.attachments(),
  album: belongsTo(() => Album, { only: [] }),
}) {}

class Playlist extends Model.define(
  { tracks: hasMany(() => Track) },
  { name: 'playlist', url: '/playlists', server },
) {}

async function loadPlaylist() {
  await stock.create('album', { title: 'Loaf' })
  const track = { title: 'A', album: 1, sheet: textFile('sheet'), takes: [textFile('take')] }
  expect(await new Playlist({ tracks: [track] }).save()).toBe(true)
  return Playlist.find(1)
}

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

it('gives a row the untouched link that reject_if reads, in JSON and beside a file', async () => {
  const playlist = await loadPlaylist()
  for (const edit of [{ title: 'B' }, { title: 'C', sheet: textFile('new') }]) {
    playlist.tracks.at(0).set(edit)
    expect(await playlist.save()).toBe(true)
    expect(await stock.rows('tracks')).toMatchObject([{ title: edit.title, album_id: '1' }])
  }
})

it("stores a duplicated row's files, which outlast the original", async () => {
  const playlist = await loadPlaylist()
  const [original] = playlist.tracks
  const { sheet, takes } = original
  playlist.tracks.add(original.duplicate())
  expect(await playlist.save()).toBe(true)
  playlist.tracks.remove(original)
  expect(await playlist.save()).toBe(true)
  expect((await Playlist.find(1)).tracks.toArray()).toMatchObject([{ id: 2, sheet, takes }])
  expect(await stock.column('active_storage_blobs', 'filename')).toHaveLength(2)
})

it('tells of the purged files of a row whose saved removal is undone', async () => {
  const playlist = await loadPlaylist()
  const history = createHistory(playlist)
  const [track] = playlist.tracks
  playlist.tracks.remove(track)
  expect(await playlist.save()).toBe(true)
  history.undo()
  expect(await playlist.save()).toBe(false)
  expect(['sheet', 'takes'].map((name) => track.errors.get(name).length)).toEqual([1, 1])
  // What Rails would say without that check.
  const unchecked = await stock.request('PATCH', '/playlists/1', playlist.toJSON({ nested: true, root: true }))
  expect(unchecked.status).toBe(404)

  track.set({ sheet: textFile('again'), takes: [] })
  expect(await playlist.save()).toBe(true)
  expect(await stock.column('active_storage_blobs', 'filename')).toEqual(['again'])
})
