import { field, hasMany, hasOne, Model, rails } from 'nestform'
import { describe, expect, it } from 'vitest'
import { serveStock } from '../contract/serve-stock.ts'

const source = `
  Playlist.class_eval do
    accepts_nested_attributes_for :tracks, reject_if: ->(row) { row[:title] == "Rejected" }
    has_one :opener, -> { order(:position) }, class_name: "Track"
    accepts_nested_attributes_for :opener
    def as_json(*) = super(only: %i[id name], include: %i[tracks opener].index_with({ only: %i[id title position] }))
  end
  PlaylistsController.class_eval do
    def show = render(json: @playlist)

    def update
      # As a service object would, this saves another instance than the one that is rendered.
      saved = request.headers["X-Style"] == "service" ? Playlist.find(@playlist.tap(&:as_json).id) : @playlist
      saved.update!(playlist_params)
      case request.headers["X-Style"]
      when "redirect" then saved.update!(name: saved.name.parameterize) && redirect_to(saved, status: :see_other)
      when "no content" then head :no_content
      else render json: @playlist
      end
    end
  end`
const permit = { playlist: ':name, opener_attributes: [:id, :title], tracks_attributes: [[:id, :title, :_destroy]]' }
const stock = serveStock(() => ({ source, permit }))

async function playlistOn(style: string, hasOpener = false) {
  class Track extends Model.define({ title: field.string(), position: field.integer() }) {}
  class Playlist extends Model.define(
    {
      name: field.string(),
      tracks: hasMany(() => Track, { position: 'position' }),
      ...(hasOpener && { opener: hasOne(() => Track) }),
    },
    { name: 'playlist', url: '/playlists', server: rails({ baseUrl: stock.url(), headers: { 'X-Style': style } }) },
  ) {}
  await stock.create('playlist', { name: 'Old', tracks_attributes: [{ title: 'A' }, { title: 'B' }] })
  await stock.sql('UPDATE tracks SET position = id')
  return Playlist.find(1)
}

const errorsOf = (model) => model.errors.all.map(({ path, message }) => `${path} ${message}`)

describe.each(['render', 'service', 'no content'])('an action of the style "%s"', (style) => {
  it('reports what it drops, and keeps the rest', async () => {
    const playlist = await playlistOn(style)
    const { tracks } = playlist
    playlist.name = 'New'
    tracks.at(1).title = 'Rejected'
    tracks.build({ title: 'Rejected' })
    expect(await playlist.save()).toBe(false)
    expect(errorsOf(playlist)).toEqual(['tracks[1].title was not saved', 'tracks[2].base was not saved'])
    expect([playlist.changes, await stock.column('playlists', 'name')]).toEqual([{}, ['New']])

    tracks.at(1).title = 'C'
    tracks.at(2).title = 'D'
    expect([await playlist.save(), playlist.isDirty, errorsOf(playlist)]).toEqual([true, false, []])
    expect(await stock.column('tracks', 'title')).toEqual(['A', 'C', 'D'])
  })
})

it('reports an order that is not permitted, and a removal that is not allowed', async () => {
  const playlist = await playlistOn('render')
  playlist.tracks.move(1, 0)
  expect([await playlist.save(), errorsOf(playlist)]).toEqual([false, ['tracks was not saved']])
  playlist.undo()
  playlist.tracks.remove(playlist.tracks.at(1))
  expect([await playlist.save(), playlist.tracks.length, errorsOf(playlist)]).toEqual([
    false,
    2,
    ['tracks was not saved'],
  ])
})

it('takes a 303 after a rewritten value for a success', async () => {
  const playlist = await playlistOn('redirect')
  playlist.name = 'Road & Trip'
  expect([await playlist.save(), playlist.name, playlist.conflicts]).toEqual([true, 'road-trip', []])
})

it('keeps an edit to a row that is also a has-one', async () => {
  const playlist = await playlistOn('render', true)
  playlist.tracks.at(0).title = 'Edited'
  expect([await playlist.save(), playlist.opener.title]).toEqual([true, 'Edited'])
  playlist.name = 'New'
  expect([await playlist.save(), await stock.column('tracks', 'title')]).toEqual([true, ['Edited', 'B']])
})
