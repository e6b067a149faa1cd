import { Rows, useField, useHistory, useLeaveGuard, useNestedForm, useWatch } from 'nestform/react'
import { type ReactNode, useState } from 'react'
import { Control } from './control.tsx'
import { CARRIERS, data, Order, SIZES, TOPPINGS } from './order.ts'

/** One of each native control. The tests answer its requests themselves. */
export function OrderForm({ names }: { names: boolean }): ReactNode {
  const [saves, setSaves] = useState(0)
  const form = useNestedForm(Order, { data, names, onSaved: () => setSaves((count) => count + 1) })
  const { model: order } = form
  const { undo, canUndo } = useHistory(order)
  const mayLeave = useLeaveGuard(order)

  return (
    <form {...form.formProps}>
      <Control of={order} name="customer" />
      <Control of={order} name="notes" as="textarea" />
      <Control of={order} name="weight" type="number" />
      <Control of={order} name="price" />
      <Control of={order} name="quantity" type="number" />
      <Control of={order} name="gift" type="checkbox" />
      <Radios order={order} />
      <Control of={order} name="carrier" as="select" options={['', ...CARRIERS]} />
      <Control of={order} name="toppings" as="select" options={TOPPINGS} />
      <Control of={order} name="dueOn" type="date" />
      <Control of={order} name="paidOn" type="date" />
      <Control of={order} name="pickupAt" type="datetime-local" />
      <Control of={order} name="receipt" type="file" />
      <Control of={order} name="photos" type="file" />
      <Rows of={order.lines}>{(line) => <Control of={line} name="item" label={`line ${line.id}`} />}</Rows>
      <button type="submit">Save</button>
      <button type="reset">Reset</button>
      <button type="button" onClick={undo} disabled={!canUndo}>
        Undo
      </button>
      <button type="button" onClick={() => order.lines.swap(0, 1)}>
        Swap lines
      </button>
      <button type="button" onClick={() => mayLeave() && location.assign('#left')}>
        Leave
      </button>
      <p role="status">{form.isSubmitting ? 'Saving' : `Saves: ${saves}`}</p>
      <Values order={order} />
    </form>
  )
}

/** Both ways to bind a radio group. */
function Radios({ order }: { order: Order }): ReactNode {
  const size = useField(order, 'size')
  const wrapping = useField(order, 'wrapping')
  return (
    <p>
      {SIZES.map((option) => (
        <label key={option}>
          <input type="radio" {...size.optionProps(option)} />
          {option}
        </label>
      ))}
      {['paper', 'cloth'].map((option) => (
        <label key={option}>
          <input type="radio" {...wrapping.inputProps} value={option} />
          {option}
        </label>
      ))}
    </p>
  )
}

function Values({ order }: { order: Order }): ReactNode {
  const nameFiles = (_key: string, value: unknown): unknown => (value instanceof File ? value.name : value)
  return <pre>{useWatch(() => JSON.stringify(order.toJSON({ nested: true }), nameFiles, 2))}</pre>
}
