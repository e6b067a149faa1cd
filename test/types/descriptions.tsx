// Compiled by types.test.ts on each supported TypeScript. A line that should not compile is marked as an expected error.
import {
  belongsTo,
  type Choice,
  descriptionOf,
  field,
  fullMessage,
  hasMany,
  loadForm,
  type Messages,
  Model,
  refine,
  searchChoices,
} from 'nestform'
import { Field, Rows, useChoices, useDescription, useNestedForm } from 'nestform/react'
import { exactly } from './exactly.js'

const messages: Messages = { blank: 'fehlt', too_few: (count) => `braucht ${count}` }

class Item extends Model.define({ name: field.string() }, { messages, locale: 'de', timeZone: 'Europe/Berlin' }) {}
class OrderLine extends Model.define(
  {
    quantity: field.integer({ label: 'Menge', choices: [1, ['Dozen', 12], { value: 144, label: 'Gross' }] }),
    item: belongsTo(() => Item, { choices: async (query) => [{ value: 1, label: query.trim() }] }),
  },
  { label: 'Position', messages: { too_many: { one: 'eine', other: '%{count}' } } },
) {}
class Order extends Model.define({
  note: field.string({ as: 'email', choices: (order) => [String(order.id)] }),
  total: field.decimal(),
  lines: hasMany(() => OrderLine),
}) {
  get heading(): string {
    return `Order ${this.id}`
  }
}

class Gift extends refine(Order, {
  note: { required: (order) => order.total !== null, validate: (note) => note.length > 9 && 'is long' },
  total: { scale: 2 },
  lines: { of: () => Line, min: 1 },
}) {}
class Line extends refine(OrderLine, { quantity: { default: 1 } }).define({ wrapped: field.boolean() }) {
  get isMany(): boolean {
    return (this.quantity ?? 0) > 1
  }
}
class Express extends Gift.define({ by: field.date() }) {}

const gift = new Gift({ lines: [{ wrapped: true }] })
exactly<string>()(gift.heading)
exactly<string | null>()(gift.note)
exactly<boolean | undefined>()(gift.lines.at(0)?.isMany)
exactly<boolean[]>()(gift.lines.map((line) => line.isMany))
exactly<boolean>()(gift.lines.build({ wrapped: true }).isMany)
exactly<boolean | undefined>()(new Express().lines.at(0)?.isMany)
gift.set('lines', [{ wrapped: true }])
export const order: Order = gift

// @ts-expect-error: no such member
refine(Order, { nots: { required: true } })
// @ts-expect-error: a default of another type
refine(OrderLine, { quantity: { default: true } })
// @ts-expect-error: only a relation has rows
refine(Order, { note: { of: () => Line } })
// @ts-expect-error: no such member
descriptionOf(gift, 'nots')

export async function load(): Promise<string> {
  const loaded = await loadForm(Gift, 1)
  exactly<Gift>()(loaded)
  exactly<readonly Choice[]>()((await searchChoices(loaded.lines.build(), 'item', 'so')).choices)
  return [...loaded.errors.all, ...loaded.conflicts].map((error) => fullMessage(error)).join()
}

export function GiftForm() {
  const { model, submitError } = useNestedForm(Gift)
  exactly<string>()(useDescription(model, 'note').label)
  exactly<boolean>()(useChoices(model, 'note', null).hasMore)
  return (
    <>
      {submitError && fullMessage(submitError)}
      <Rows of={model.lines}>
        {(line) => (
          <Field of={line} name="wrapped">
            {(wrapped) => <input {...wrapped.inputProps} disabled={line.isMany} />}
          </Field>
        )}
      </Rows>
    </>
  )
}
