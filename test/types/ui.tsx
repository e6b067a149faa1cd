// Compiled by types.test.ts on each supported TypeScript. A line that should not compile is marked as an expected error.
import 'nestform/ui.css'
import { belongsTo, type Choice, type FieldName, field, hasMany, Model } from 'nestform'
import { useNestedForm } from 'nestform/react'
import { type ControlProps, Form, Input, Inputs, type Kit, KitProvider, Repeater, Submit, useForm } from 'nestform/ui'
import { exactly } from './exactly.js'

class Site extends Model.define({ name: field.string() }) {}
class Line extends Model.define({ item: field.string(), quantity: field.integer() }) {
  get isMany(): boolean {
    return (this.quantity ?? 0) > 1
  }
}
class Order extends Model.define({ note: field.string(), site: belongsTo(() => Site), lines: hasMany(() => Line) }) {
  get heading(): string {
    return `Order ${this.id}`
  }
}

const order = new Order()

export const inputs = [
  <Input key="as" of={order} name="note" as="textarea" placeholder="Anything else?" />,
  <Input key="drawn" of={order} name="site">
    {({ inputProps, picked }) => {
      exactly<readonly Choice[]>()(picked)
      return <input {...inputProps} />
    }}
  </Input>,
  <Inputs key="only" of={order} only={['note', 'lines']} except={['site']} />,
]

export function Mistakes() {
  return (
    <>
      {/* @ts-expect-error: no such member */}
      <Input of={order} name="nots" />
      {/* @ts-expect-error: a getter is no member */}
      <Input of={order} name="heading" />
      {/* @ts-expect-error: no such member */}
      <Inputs of={order} only={['note', 'nots']} />
      {/* @ts-expect-error: a row's member */}
      <Inputs of={order} except={['quantity']} />
      {/* @ts-expect-error: no such member */}
      <Repeater of={order} name="lins" />
      {/* @ts-expect-error: the owner's member, and not a row's */}
      <Repeater of={order} name="lines" columns={['note']} />
      {/* @ts-expect-error: no such member */}
      <Repeater of={order} name="lines" only={['quantty']} />
      {/* @ts-expect-error: no such action */}
      <Repeater of={order} name="lines" without={['delete']} />
      {/* @ts-expect-error: data is not a model */}
      <Form of={{ note: 'Hello' }} />
      {/* @ts-expect-error: the handler of another class */}
      <Form of={Order} onSaved={(line: Line) => line.isMany} />
    </>
  )
}

export const table = (
  <Repeater of={order} name="lines" layout="table" columns={['item', { label: 'Bulk' }]} without={['duplicate']}>
    {(line, index) => {
      exactly<Line>()(line)
      exactly<number>()(index)
      return <Input of={line} name="quantity" disabled={line.isMany} />
    }}
  </Repeater>
)

export function Forms() {
  const form = useNestedForm(Order)
  exactly<Order>()(useForm<Order>().model)
  return (
    <>
      <Form
        of={Order}
        recordId={1}
        draft
        history
        autosave={{ delay: 500 }}
        onSaved={(saved) => exactly<Order>()(saved)}
      >
        {(loaded) => {
          exactly<Order>()(loaded)
          return loaded.heading
        }}
      </Form>
      <Form of={order} onSaved={(saved) => exactly<Order>()(saved)}>
        {(given) => {
          exactly<Order>()(given)
          return given.heading
        }}
      </Form>
      <Form of={form}>
        {(made) => {
          exactly<Order>()(made)
          return made.heading
        }}
      </Form>
      <Form of={order} aria-label="Order">
        <Submit>Send</Submit>
      </Form>
    </>
  )
}

/** An app's own component passes the check of names on. */
export function Wide<Row extends Model>({ of, name }: { of: Row; name: FieldName<Row> }) {
  return <Input of={of} name={name} className="wide" />
}

function Stars({ description, pick }: ControlProps) {
  return <input type="range" aria-label={description.label} onChange={() => pick(description.choices.slice(0, 1))} />
}

const kit: Kit = {
  controls: { stars: Stars, textarea: ({ inputProps }) => <textarea {...inputProps} /> },
  Field: ({ description, labelProps, error, errorProps, children }) => (
    // biome-ignore lint/a11y/noLabelWithoutControl: the control is among its children.
    <label {...labelProps}>
      {description.label} {children} <span {...errorProps}>{error}</span>
    </label>
  ),
  Button: ({ action, ...props }) => <button {...props} className={action === 'save' ? 'primary' : 'plain'} />,
}
export const provided = <KitProvider kit={kit}>{table}</KitProvider>

// @ts-expect-error: a control is not given this prop
export const wrongKit: Kit = { controls: { text: ({ value }: { value: string }) => value } }
