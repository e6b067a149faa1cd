import { field, hasMany, Model } from 'nestform'
import { describe, expect, it } from 'vitest'
import { connect } from './connect.ts'

const { stock, server } = connect(() => ({ page: Page, profile: Profile, track: Track, checklist: Checklist }))

class Page extends Model.define(
  { title: field.string(), body: field.string(), slug: field.string({ readonly: true }) },
  { name: 'page', url: '/pages', recordUrl: (page) => `/pages/${page.slug}`, server },
) {}
class Profile extends Model.define(
  { name: field.string() },
  { name: 'profile', url: '/profile', recordUrl: () => '/profile', server },
) {}
class Track extends Model.define({ title: field.string() }, { name: 'track', url: '/playlists/1/tracks', server }) {}
class Item extends Model.define({ body: field.string() }, { name: 'item', url: '/items', server }) {}
class Checklist extends Model.define(
  { name: field.string(), items: hasMany(() => Item) },
  { name: 'checklist', url: '/checklists', server },
) {}

it('finds a record by its slug, and follows the slug when a save changes it', async () => {
  await stock.create('page', { title: 'Rye loaf' })
  const page = await Page.find('rye-loaf')
  expect(page.id).toBe(1)
  page.title = 'Oat loaf'
  expect(await page.save()).toBe(true)
  page.body = 'Soft'
  expect(await page.save()).toBe(true)
  expect(await stock.rows('pages')).toMatchObject([{ slug: 'oat-loaf', body: 'Soft' }])
  expect(await page.destroy()).toBe(true)
  expect(await stock.rows('pages')).toEqual([])
})

it('creates, saves and reloads a singular resource', async () => {
  const profile = new Profile({ name: 'Ann' })
  expect(await profile.save()).toBe(true)
  profile.name = 'Bea'
  expect(await profile.save()).toBe(true)
  expect(await stock.column('profiles', 'name')).toEqual(['Bea'])
  await stock.sql("UPDATE profiles SET name = 'Cleo', updated_at = now()")
  await profile.reload()
  expect(profile.name).toBe('Cleo')
})

it('creates, finds and saves under a nested route', async () => {
  await stock.create('playlist', { name: 'Mix' })
  expect(await new Track({ title: 'A' }).save()).toBe(true)
  const track = await Track.find(1)
  track.title = 'B'
  expect(await track.save()).toBe(true)
  expect(await stock.column('tracks', 'title')).toEqual(['B'])
})

describe('redirect_to', () => {
  it('after an update creates a new row once, which learns its id', async () => {
    const checklist = new Checklist(await stock.create('checklist', { name: 'Shop' }))
    const item = checklist.items.build({ body: 'Once' })
    expect(await checklist.save()).toBe(true)
    expect(await stock.column('items', 'body')).toEqual(['Once'])
    expect(item.id).toBe(1)
    expect(checklist.isDirty).toBe(false)
  })

  it("after a row's destroy leaves its parent", async () => {
    const items_attributes = [{ body: 'A' }, { body: 'B' }]
    const checklist = new Checklist(await stock.create('checklist', { name: 'Shop', items_attributes }))
    expect(await checklist.items.at(0).destroy()).toBe(true)
    expect(await stock.column('checklists', 'name')).toEqual(['Shop'])
    expect(await stock.column('items', 'body')).toEqual(['B'])
    expect(checklist.items.map((item) => item.body)).toEqual(['B'])
  })
})
