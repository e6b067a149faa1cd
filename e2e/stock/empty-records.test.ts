import { field, hasMany, Model } from 'nestform'
import { describe, expect, it } from 'vitest'
import { connect } from './connect.ts'

const { stock, server } = connect(() => ({ album: Album, playlist: Playlist, account: Password }))

class Album extends Model.define({ title: field.string() }, { name: 'album', url: '/albums', server }) {}
class Track extends Model.define({ title: field.string() }) {}
class Playlist extends Model.define(
  { tracks: hasMany(() => Track) },
  { name: 'playlist', url: '/playlists', server },
) {}
class Password extends Model.define(
  { password: field.string({ writeOnly: true }) },
  { name: 'account', url: '/accounts', server },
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

  it('saves a form that has only a password, and keeps the old one', async () => {
    const account = new Password(await stock.create('account', { password: 'rye' }))
    const before = await stock.rows('accounts')
    expect(await account.save({ changedOnly })).toBe(true)
    expect(await stock.rows('accounts')).toEqual(before)
  })

  it('saves an unchanged record, and alters nothing', async () => {
    const album = new Album(await stock.create('album', { title: 'Loaf' }))
    const before = await stock.rows('albums')
    expect(await album.save({ changedOnly })).toBe(true)
    expect(await stock.rows('albums')).toEqual(before)
  })
})
