import { field, hasMany, Model } from 'nestform'
import { describe, expect, it } from 'vitest'
import { connect } from './connect.ts'

const { stock, server } = connect(() => ({ album: Album, playlist: Playlist }))

class Album extends Model.define({ title: field.string() }, { name: 'album', url: '/albums', server }) {}
class Track extends Model.define({ title: field.string() }) {}
class Playlist extends Model.define(
  { tracks: hasMany(() => Track) },
  { name: 'playlist', url: '/playlists', server },
) {}

describe.each([false, true])('under params.expect, with changedOnly: %s', (changedOnly) => {
  it('gets the errors of an empty record', async () => {
    const album = new Album()
    expect(await album.save({ changedOnly })).toBe(false)
    expect(album.errors.get('title')).toEqual(["can't be blank"])
  })

  it('creates an empty record that has only rows', async () => {
    expect(await new Playlist().save({ changedOnly })).toBe(true)
    expect(await stock.rows('playlists')).toHaveLength(1)
  })

  it('saves an unchanged record, and alters nothing', async () => {
    const album = new Album(await stock.create('album', { title: 'Loaf' }))
    const before = await stock.rows('albums')
    expect(await album.save({ changedOnly })).toBe(true)
    expect(await stock.rows('albums')).toEqual(before)
  })
})
