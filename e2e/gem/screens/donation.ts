import { descriptionOf, loadForm } from 'nestform'
import { expect, test } from 'vitest'
import { actAs, createDonation, forms, idOf, labelsOf, save, send, shown, stored, summaryOf, type } from './app.ts'

/** A new donation that can be saved as it is, and has no lines. */
async function newDonation(location = 'Warehouse') {
  const donation = await loadForm(forms.Donation)
  donation.lineItems.remove(donation.lineItems.at(0))
  type(donation, 'source', 'Misc. Donation')
  type(donation, 'storageLocation', await idOf('storage_locations', location))
  return donation
}

async function addLine(donation, item: string, quantity: string) {
  const line = donation.lineItems.build()
  type(line, 'item', await idOf('items', item))
  type(line, 'quantity', quantity)
  return line
}

async function storedLines({ id }) {
  const lines = await stored('line_items', { itemizable_type: 'Donation', itemizable_id: id })
  return lines.map((line) => [line.item_id, line.quantity])
}

export function donationTests() {
  test.for([
    ['en-US,en;q=0.9', 'Money raised', 'In US dollars', 'Quantity', 'Misc. Donation'],
    ['fr-CH, de;q=0.8, en;q=0.5', 'Geldbetrag', 'In US-Dollar', 'Menge', 'Sonstige Spende'],
  ])('describes itself to someone who reads %s', async ([language, label, hint, quantity, source]) => {
    actAs('staff', language)
    const donation = await loadForm(forms.Donation)

    expect(descriptionOf(donation, 'dollars')).toMatchObject({ label, hint, isRequired: false, isReadonly: false })
    expect(descriptionOf(donation, 'source').choices).toHaveLength(4)
    expect(descriptionOf(donation, 'source').choices).toContainEqual({ value: 'Misc. Donation', label: source })
    expect(descriptionOf(donation, 'comment').kind).toBe('textarea')
    expect(descriptionOf(donation, 'storageLocation')).toMatchObject({ isRequired: true, isSearched: false })
    expect(labelsOf(descriptionOf(donation, 'storageLocation').choices).sort()).toEqual(['Closet', 'Warehouse'])
    const line = donation.lineItems.at(0)
    expect(descriptionOf(line, 'item').isSearched).toBe(true)
    expect(descriptionOf(line, 'quantity')).toMatchObject({ label: quantity, limits: { min: 1, max: 1_000_000 } })
  })

  test("starts with the server's time, and saves it untouched", async () => {
    const donation = await newDonation()
    const started = donation.issuedAt
    await save(donation)

    const [row] = await stored('donations', { id: donation.id })
    expect(new Date(`${row.issued_at}Z`)).toEqual(started)
  })

  test('starts with a blank line, which reject_if drops if nobody types in it', async () => {
    const donation = await loadForm(forms.Donation)
    expect(donation.lineItems.length).toBe(1)
    type(donation, 'source', 'Misc. Donation')
    type(donation, 'storageLocation', await idOf('storage_locations', 'Warehouse'))
    await save(donation)

    expect(await storedLines(donation)).toEqual([])
  })

  test('is not dirty when it has just been loaded', async () => {
    expect((await loadForm(forms.Donation)).isDirty).toBe(false)
    expect((await loadForm(forms.Donation, 1)).isDirty).toBe(false)
  })

  test.for([
    ['2026-07-04T22:00', '2026-07-05 02:00:00'],
    ['2026-01-04T22:00', '2026-01-05 03:00:00'],
  ])('stores %s, typed in Los Angeles, as that time in New York', async ([typed, utc]) => {
    expect(new Date('2026-01-04T22:00').getTimezoneOffset()).toBe(480)
    const donation = await newDonation()
    type(donation, 'issuedAt', typed)
    await save(donation)

    expect(await stored('donations', { id: donation.id })).toMatchObject([{ issued_at: utc }])
    expect(shown(await loadForm(forms.Donation, donation.id), 'issuedAt')).toBe(typed)
  })

  test.for([
    { language: 'de', typed: '1.234,50', cents: 123_450, text: /^1\.?234,50?$/ },
    { language: 'de', typed: '1.234', cents: 123_400, text: /^1\.?234(,00?)?$/ },
    { language: 'en', typed: '1,234.50', cents: 123_450, text: /^1,?234\.50?$/ },
  ])('stores $typed, typed in $language, as $cents cents', async ({ language, typed, cents, text }) => {
    actAs('staff', language)
    const donation = await newDonation()
    type(donation, 'dollars', typed)
    await save(donation)

    expect(await stored('donations', { id: donation.id })).toMatchObject([{ money_raised: cents }])
    expect(shown(await loadForm(forms.Donation, donation.id), 'dollars')).toMatch(text)
  })

  test.for([
    ['en', 'Money raised must be greater than or equal to 0', 'Line item 2: Quantity must be greater than 0'],
    ['de', 'Geldbetrag muss größer oder gleich 0 sein', 'Posten 2: Menge muss größer als 0 sein'],
  ])("puts the server's errors on the dollars and on the line, in %s", async ([language, ...messages]) => {
    actAs('staff', language)
    const donation = await loadForm(forms.Donation, (await createDonation()).id)
    type(donation, 'dollars', '-5')
    const line = await addLine(donation, 'Soap', '0')

    expect(await donation.save()).toBe(false)
    expect(donation.errors.all).toMatchObject([{ field: 'dollars' }, { field: 'quantity' }])
    expect(line.errors.get('quantity')).toHaveLength(1)
    expect(summaryOf(donation)).toEqual(messages)
  })

  test("gives the client's own errors in German", async () => {
    actAs('staff', 'de')
    const donation = await newDonation()
    type(donation, 'source', '')
    type(donation, 'dollars', 'viel')

    expect(await donation.save()).toBe(false)
    expect(summaryOf(donation).sort()).toEqual(['Geldbetrag ist keine Zahl', 'Herkunft muss ausgefüllt werden'])
  })

  test.for([
    ['Donation Site', 'site', 'Main Library'],
    ['Product Drive', 'drive', 'Spring Drive'],
    ['Manufacturer', 'manufacturer', 'Acme Paper'],
  ])('shows and requires one link for the source %s', async ([source, link, name]) => {
    const donation = await newDonation()
    const shownLinks = () => ['site', 'drive', 'manufacturer'].filter((each) => !descriptionOf(donation, each).isHidden)
    expect(shownLinks()).toEqual([])

    type(donation, 'source', source)
    expect(shownLinks()).toEqual([link])
    expect(descriptionOf(donation, link).isRequired).toBe(true)
    expect(await donation.save()).toBe(false)
    expect(donation.errors.all).toMatchObject([{ field: link, source: 'client' }])

    const { value } = descriptionOf(donation, link).choices.find(({ label }) => label === name)
    type(donation, link, value)
    await save(donation)
    expect(await stored('donations', { id: donation.id })).toMatchObject([{ source, [`${link}_id`]: value }])
  })

  test('does not save a link that was chosen and then hidden', async () => {
    const donation = await newDonation()
    type(donation, 'source', 'Donation Site')
    type(donation, 'site', await idOf('sites', 'Town Hall'))
    type(donation, 'source', 'Misc. Donation')
    await save(donation)

    expect(await stored('donations', { id: donation.id })).toMatchObject([{ site_id: null }])
  })

  test('shows the summed lines after a create, and can go on to edit them', async () => {
    const donation = await newDonation()
    await addLine(donation, 'Soap', '3')
    await addLine(donation, 'Hats, red, size 1', '10')
    await addLine(donation, 'Soap', '4')
    await save(donation)

    const [soap, hats] = [await idOf('items', 'Soap'), await idOf('items', 'Hats, red, size 1')]
    const saved = [...donation.lineItems]
    expect(saved.map((line) => line.quantity)).toEqual([7, 10])
    expect(labelsOf(descriptionOf(saved[1], 'item').choices)).toContain('Hats, red, size 1')
    expect(await stored('inventory_events', { donation_id: donation.id })).toMatchObject([{ quantity: 17 }])

    type(saved[0], 'quantity', '8')
    await save(donation)
    expect(await storedLines(donation)).toEqual([
      [soap, 8],
      [hats, 10],
    ])
  })

  test('drops a line that lacks its item or its quantity', async () => {
    const lines = [{ quantity: 3 }, { item_id: 1 }, { item_id: 2, quantity: 4 }]
    expect(await storedLines(await createDonation({ line_items_attributes: lines }))).toEqual([[2, 4]])
  })

  test.for([
    ['en', 'Closet has room for only 100 more'],
    ['de', 'Closet hat nur noch Platz für 100'],
  ])('saves nothing when the inventory refuses, and says why in %s', async ([language, message]) => {
    actAs('staff', language)
    const donation = await newDonation('Closet')
    await addLine(donation, 'Soap', '60')
    await addLine(donation, 'Soap', '41')
    const before = await stored('donations')

    expect(await donation.save()).toBe(false)
    expect(summaryOf(donation)).toEqual([message])
    expect(await stored('donations')).toEqual(before)

    type(donation, 'storageLocation', await idOf('storage_locations', 'Warehouse'))
    await save(donation)
    expect(await storedLines(donation)).toEqual([[await idOf('items', 'Soap'), 101]])
  })

  test('sends its description only when asked, and lets no cache keep it', async () => {
    const [plain, described] = [await send('GET', '/donations/1'), await send('GET', '/donations/1?_describe=1')]

    expect(plain.json).toHaveProperty('source')
    expect(plain.json).not.toHaveProperty('_form')
    expect(described.json).toHaveProperty('_form')
    expect(described.headers.get('Cache-Control')).toContain('no-store')
  })

  test("leaves the blog's language alone, and needs no person for it", async () => {
    actAs('nobody', 'de')
    expect((await send('GET', '/donations/new')).status).toBe(401)
    expect((await send('POST', '/posts', { post: { title: '' } })).json.errors).toContainEqual({
      path: ['title'],
      message: "can't be blank",
    })
  })
}
