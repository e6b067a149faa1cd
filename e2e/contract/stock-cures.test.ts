import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { field, hasMany, Model, rails } from 'nestform'
import { describe, expect, it } from 'vitest'
import { randomFrom } from '../sequences/random-edits.ts'
import { generateStockApp } from '../servers/stock.ts'
import { documentedRuby } from './documented-ruby.ts'
import { type Stock, serveStock, textFile } from './serve-stock.ts'

/** Makes random edits to playlists, and counts the saves after which the database has another order. Each must say so. */
async function countWrongOrders(stock: Stock): Promise<number> {
  class Track extends Model.define({ title: field.string(), position: field.integer() }) {}
  class Playlist extends Model.define(
    { tracks: hasMany(() => Track, { position: 'position' }) },
    { name: 'playlist', url: '/playlists', server: rails({ baseUrl: stock.url() }) },
  ) {}

  const random = randomFrom(1)
  let wrong = 0
  for (let round = 0; round < 40; round++) {
    const tracks_attributes = [...'ABCDE'].map((title, index) => ({ title, position: index + 1 }))
    const playlist = new Playlist(await stock.create('playlist', { tracks_attributes }))
    const { tracks } = playlist
    tracks.move(random(5), random(5))
    if (random(2)) tracks.remove(tracks.at(random(5)))
    tracks.insert(random(tracks.length + 1), { title: 'N' })
    const shown = tracks.map((track) => track.title).join('')
    const isSaved = await playlist.save()
    const stored = `SELECT string_agg(title, '' ORDER BY position, id) FROM tracks WHERE playlist_id = ${playlist.id}`
    expect([isSaved, tracks.map((track) => track.title).join('')]).toEqual([(await stock.sql(stored)) === shown, shown])
    if (!isSaved) wrong++
  }
  return wrong
}

describe('acts_as_list as it comes', () => {
  const stock = serveStock(() => ({ source: 'PlaylistsController.skip_around_action :keep_positions' }))

  it('stores another order than the one that was sent', async () => {
    expect(await countWrongOrders(stock)).toBeGreaterThan(0)
  })
})

describe('acts_as_list inside acts_as_list_no_update', () => {
  const stock = serveStock()

  it('stores the order that was sent', async () => {
    expect(await countWrongOrders(stock)).toBe(0)
  })
})

describe.each([
  { rule: 'row[:audio].blank?', stored: 'A' },
  { rule: 'row[:id].blank? && row[:audio].blank?', stored: 'B' },
])('reject_if: $rule', ({ rule, stored }) => {
  const stock = serveStock(() => ({
    source: `Track.has_one_attached :audio
      Playlist.accepts_nested_attributes_for :tracks, reject_if: ->(row) { ${rule} }`,
    permit: { playlist: 'tracks_attributes: [[:id, :title, :position, :audio]]' },
  }))

  it(`leaves ${stored} in a saved row with a file, whose title is edited from A to B`, async () => {
    class Track extends Model.define({ title: field.string(), audio: field.file() }) {}
    class Playlist extends Model.define(
      { tracks: hasMany(() => Track) },
      { name: 'playlist', url: '/playlists', server: rails({ baseUrl: stock.url() }) },
    ) {}
    const playlist = new Playlist({ tracks: [{ title: 'A', audio: textFile('a') }] })
    expect(await playlist.save()).toBe(true)
    playlist.tracks.at(0).title = 'B'
    expect([await playlist.save(), playlist.tracks.at(0).title]).toEqual([stored === 'B', 'B'])
    expect(await stock.column('tracks', 'title')).toEqual([stored])
  })
})

describe('the page', () => {
  const lines = (source: string) =>
    source
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean)

  it.each(documentedRuby().filter(({ file }) => file))('prints lines that $file has', async ({ file, source }) => {
    const generated = readFileSync(join(await generateStockApp(), file), 'utf8')
    expect(lines(generated)).toEqual(expect.arrayContaining(lines(source)))
  })
})
