import 'nestform/ui.css'
import { belongsTo, field, hasMany, Model } from 'nestform'
import { Form, KitProvider } from 'nestform/ui'

const searchOf =
  (path) =>
  async (query, { page }) =>
    (await fetch(`${path}?${new URLSearchParams({ query, page })}`)).json()

class Named extends Model.define({ name: field.string() }) {}
class Task extends Model.define({
  done: field.boolean({ default: false }),
  name: field.string({ required: true }),
  position: field.integer(),
}) {}
class Line extends Model.define({
  item: belongsTo(() => Named, { choices: searchOf('/items'), only: [] }),
  amount: field.integer(),
  unit: field.enum(['kg', 'box']),
  taxed: field.boolean({ default: false }),
  position: field.integer(),
}) {}

class Job extends Model.define(
  {
    title: field.string({ required: true, hint: 'As on the invoice' }),
    notes: field.string({ as: 'textarea' }),
    budget: field.decimal(),
    dueOn: field.date(),
    urgent: field.boolean(),
    status: field.enum(['draft', 'active'], { required: true }),
    floor: field.integer({
      choices: [
        ['Ground', 0],
        ['First', 1],
      ],
    }),
    rooms: field.array(field.string(), { as: 'select', choices: ['Hall', 'Attic'] }),
    size: field.enum(['small', 'large'], { as: 'radios', hint: 'A guess will do' }),
    days: field.array(field.integer(), {
      choices: [
        ['Monday', 1],
        ['Tuesday', 2],
      ],
    }),
    client: belongsTo(() => Named, { choices: searchOf('/clients'), only: [] }),
    labels: hasMany(() => Named, { ids: 'label_ids', choices: searchOf('/labels') }),
    tasks: hasMany(() => Task, { position: 'position' }),
    lines: hasMany(() => Line, { position: 'position', as: 'table' }),
  },
  { name: 'job', url: '/jobs' },
) {}

/** A form with every kind of control that the manual's kits have. */
export function JobForm({ kit, data: { isLocked, ...data } }) {
  const job = new Job(data)
  if (isLocked) job.markReadonly()
  return (
    <KitProvider kit={kit}>
      <Form of={job} history />
    </KitProvider>
  )
}
