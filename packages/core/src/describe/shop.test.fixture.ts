import { json } from '../blog.test.fixture.js'
import { belongsTo, field, hasMany, Model, nestformRails } from '../index.js'

export class Item extends Model.define({}, { dynamic: false }) {}

export class Line extends Model.define({
  quantity: field.integer(),
  price: field.decimal({ scale: 2 }),
  cost: field.decimal(),
  item: belongsTo(() => Item, { only: [] }),
}) {}

export class Order extends Model.define(
  {
    status: field.enum(['draft', 'paid']),
    note: field.string({ required: true }),
    dueAt: field.datetime(),
    site: belongsTo(() => Item, { only: [], when: (order) => order.status === 'paid' }),
    lines: hasMany(() => Line, { min: 2 }),
  },
  { name: 'order', url: '/orders' },
) {}

/** As the gem describes an order to a German clerk in New York, who sees no cost and cannot change line 2's quantity. */
export function description(changes = {}) {
  const choices = [
    { value: 'draft', label: 'Entwurf' },
    { value: 'paid', label: 'Bezahlt' },
  ]
  return {
    locale: 'de',
    timeZone: 'America/New_York',
    label: 'Bestellung',
    messages: {
      blank: 'fehlt',
      too_few: { one: 'braucht %{count} Eintrag', other: 'braucht %{count} Einträge' },
      not_a_number: 'ist keine Zahl',
      failure_network: 'Keine Verbindung.',
      may_be_saved: 'Vielleicht gespeichert.',
    },
    forms: [
      {
        status: { label: 'Zustand', choices },
        note: { label: 'Notiz', hint: 'Kurz', as: 'textarea', required: true, limits: { maxLength: 9 } },
        due_at: { label: 'Fällig' },
        site: { label: 'Ort', form: 2, choices: [{ value: 1, label: 'Nördlich' }], titles: { 9: 'Geschlossen' } },
        lines: { label: 'Posten', form: 1, rowLabels: { '': 'Position' } },
      },
      {
        quantity: { label: 'Menge', required: true, rows: { 2: { locked: true } } },
        price: { label: 'Preis', locked: true },
        item: { label: 'Artikel', form: 2, choices: [], search: 'lines.item', titles: { 5: 'Seife' } },
      },
      {},
    ],
    ...changes,
  }
}

export function orderData(changes = {}) {
  return {
    id: 1,
    status: 'draft',
    note: 'Hi',
    due_at: '2026-03-05T03:00:00.000Z',
    site: { id: 9 },
    lines: [
      { id: 1, quantity: 1, price: '1234.5', item: { id: 5 } },
      { id: 2, quantity: 2, price: '2.0', item: null },
    ],
    _form: description(),
    ...changes,
  }
}

/** The class on a server that gives each request to `answer`, which returns a body or a response. */
export function served(answer, { Class = Order, dialect = nestformRails, ...options } = {}) {
  const calls = []
  const fetch = async (url, { method, headers, body }) => {
    calls.push({ url, method, headers, body: body && JSON.parse(body) })
    const given = await answer(calls.at(-1))
    return given instanceof Response ? given : json(given)
  }
  return { Served: Class.define({}, { server: dialect({ fetch, ...options }) }), calls }
}
