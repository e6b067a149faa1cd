import { field, Model } from 'nestform'
import { describe, expect, it } from 'vitest'
import { formData, textFile } from '../contract/serve-stock.ts'
import { connect } from './connect.ts'

const { stock, server } = connect(() => ({ album: define('album'), leaflet: define('leaflet') }))

function define(name) {
  const shape = { title: field.string(), notes: field.richText(), cover: field.file() }
  return Model.define(shape, { name, url: `/${name}s`, server })
}

const NOTES = '<div>Rye &amp; <strong>oat</strong></div>'

describe.each([
  { name: 'album', json: "the docs' JSON" },
  { name: 'leaflet', json: "the scaffold's JSON" },
])('rich text in $json', ({ name }) => {
  async function load() {
    const values = { title: 'Loaf', notes: NOTES, cover: textFile('cover') }
    await stock.create(name, formData(...Object.entries(values).map(([key, value]) => [`${name}[${key}]`, value])))
    return define(name).find(1)
  }

  it('is left as it is by an edit to another field, as the cover is', async () => {
    const record = await load()
    const before = await stock.rows('action_text_rich_texts')
    record.title = 'New'
    expect(await record.save()).toBe(true)
    expect(await stock.rows('action_text_rich_texts')).toEqual(before)
    expect(await stock.column('active_storage_attachments', 'name')).toEqual(['cover'])
  })

  it('gains no wrapper when it is edited', async () => {
    const record = await load()
    expect(record.notes).toBe(NOTES)
    record.notes += '<div>Spelt</div>'
    expect(await record.save()).toBe(true)
    expect(await stock.column('action_text_rich_texts', 'body')).toEqual([`${NOTES}<div>Spelt</div>`])
    expect(record.isDirty).toBe(false)
  })
})
