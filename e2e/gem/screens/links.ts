import { descriptionOf, loadForm, searchChoices } from 'nestform'
import { describe, expect, test } from 'vitest'
import { actAs, createDonation, ENCODINGS, forms, idOf, labelsOf, requests, save, send, stored, type } from './app.ts'

const OUT_OF_SCOPE = [
  { link: 'site', retired: 'Old Depot', foreign: 'Valley School' },
  { link: 'drive', retired: 'Jubilee Drive', foreign: 'Valley Drive' },
  { link: 'manufacturer', retired: 'Closed Mills', foreign: 'Valley Cotton' },
  { link: 'storage_location', retired: 'Flooded Cellar', foreign: 'Valley Barn' },
]

function search(query: string, more = {}, path = '/donations/new') {
  return send('GET', `${path}?${new URLSearchParams({ _choices: 'line_items.item', _query: query, ...more })}`)
}

const found = async (query: string) => labelsOf((await search(query)).json.choices)

export function linkTests() {
  test('searches by name and by SKU, a page at a time', async () => {
    const line = (await loadForm(forms.Donation)).lineItems.at(0)
    const first = await searchChoices(line, 'item', 'HATS, red')
    const second = await searchChoices(line, 'item', 'HATS, red', { page: 2 })

    expect([first.choices.length, first.hasMore, second.choices.length, second.hasMore]).toEqual([25, true, 5, false])
    expect(new Set(labelsOf([...first.choices, ...second.choices])).size).toBe(30)
    expect((await searchChoices(line, 'item', 'H-0001')).choices).toEqual([
      { value: await idOf('items', 'Bibs, black, size 1'), label: 'Bibs, black, size 1' },
    ])
  })

  test('makes one request for 40 rows that search', async () => {
    const donation = await loadForm(forms.Donation, 1)
    const lines = Array.from({ length: 40 }, () => donation.lineItems.build())
    requests.length = 0
    const results = await Promise.all(lines.map((line) => searchChoices(line, 'item', 'soap')))

    expect(results.map(({ choices }) => labelsOf(choices))).toEqual(Array(40).fill(['Soap']))
    expect(requests).toHaveLength(1)
  })

  test("does not give one organisation's form what another's has found", async () => {
    const soaps = async () => {
      const line = (await loadForm(forms.Donation)).lineItems.at(0)
      return labelsOf((await searchChoices(line, 'item', 'soap')).choices)
    }
    expect(await soaps()).toEqual(['Soap'])
    actAs('neighbor')
    expect(await soaps()).toEqual(['Valley Soap'])
  })

  test('keeps the title of a link that has left the scope, and saves around it', async () => {
    const [site, item] = [await idOf('sites', 'Old Depot'), await idOf('items', 'Recalled Soap')]
    const { id, line_items: lines } = await createDonation()
    await stored('donations', { id }, { source: 'Donation Site', site_id: site })
    await stored('line_items', { id: lines[0].id }, { item_id: item })
    const donation = await loadForm(forms.Donation, id)
    const line = donation.lineItems.at(0)
    type(line, 'quantity', '6')
    await save(donation)

    expect(descriptionOf(donation, 'site').choices).toContainEqual({ value: site, label: 'Old Depot' })
    expect(descriptionOf(line, 'item').choices).toContainEqual({ value: item, label: 'Recalled Soap' })
    expect(labelsOf(descriptionOf(donation.lineItems.build(), 'item').choices ?? [])).not.toContain('Recalled Soap')
    expect(await stored('line_items', { id: line.id })).toMatchObject([{ item_id: item, quantity: 6 }])
  })

  test('describes only the active records of the organisation', async () => {
    const { text } = await send('GET', '/donations/new?_describe=1')

    expect(text).toContain('Town Hall')
    for (const { retired, foreign } of OUT_OF_SCOPE) expect(text).not.toMatch(new RegExp(`${retired}|${foreign}`))
  })

  describe.for(ENCODINGS)('in $encoding', ({ encode }) => {
    test.for(['retired', 'foreign'])('refuses every link to a %s record, and does not name it', async (kind) => {
      const { id, line_items: lines } = await createDonation()
      const itemId = await idOf('items', kind === 'retired' ? 'Recalled Soap' : 'Valley Soap')
      const donation = {
        line_items_attributes: [
          { id: lines[0].id, item_id: itemId },
          { _key: 'k', item_id: itemId, quantity: 1 },
        ],
      }
      for (const each of OUT_OF_SCOPE) donation[`${each.link}_id`] = await idOf(`${each.link}s`, each[kind])
      const before = [await stored('donations', { id }), await stored('line_items')]
      const { status, json, text } = await send('PATCH', `/donations/${id}?_describe=1`, encode({ donation }))

      expect(status).toBe(422)
      expect(json.errors.map(({ path }) => path.at(-1)).sort()).toEqual(
        ['item', 'item', ...OUT_OF_SCOPE.map(({ link }) => link)].sort(),
      )
      expect(text).not.toMatch(/Valley|Recalled|Old Depot/)
      expect([await stored('donations', { id }), await stored('line_items')]).toEqual(before)
    })
  })

  test("neither shows nor searches another organisation's donation", async () => {
    expect((await search('soap', {}, '/donations/1')).status).toBe(200)
    actAs('neighbor')
    expect((await send('GET', '/donations/1?_describe=1')).status).toBe(404)
    expect((await search('soap', {}, '/donations/1')).status).toBe(404)
    actAs('nobody')
    expect((await search('soap')).status).toBe(401)
  })

  test('takes wildcards and quotes as text', async () => {
    expect(await found('%')).toEqual(['Wipes, 100% cotton'])
    for (const query of ['_', 'S_ap', '\\', "'", '"', "' OR 1=1 --", "soap') OR ('1'='1"])
      expect(await found(query), query).toEqual([])
  })

  test('refuses a search that is too long, and has no 500 for an odd one', async () => {
    expect((await search('x'.repeat(200))).status).toBe(200)
    expect((await search('x'.repeat(201))).status).toBe(400)
    expect((await search('x'.repeat(10_000))).status).toBe(400)

    const pages = ['0', '-1', 'x', '9'.repeat(30)].map((page) => `_page=${page}`)
    for (const odd of [...pages, '_page[]=1', '_query[]=a', '_query[a]=b', '_query=a%00b', '_query=%FF'])
      expect([200, 400], odd).toContain((await send('GET', `/donations/new?_choices=line_items.item&${odd}`)).status)
  })

  test.for([
    ['/donations/1', 'organization'],
    ['/donations/1', 'line_items'],
    ['/donations/1', 'line_items.itemizable'],
    ['/donations/1', 'line_items.item.organization'],
    ['/donations/1', 'comment'],
    ['/products/1', 'master'],
    ['/products/1', 'variants.cost'],
    ['/products/1', 'variants.prices'],
  ])('has no choices at %s for %s', async ([path, member]) => {
    actAs('staff')
    expect((await search('', { _choices: member }, path)).status).toBe(404)
  })
}
