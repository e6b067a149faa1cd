import { Input, Inputs, Repeater } from 'nestform/ui'
import type { Donation, DonationLineItem } from './forms.ts'

/** The children of a `<Form of={Donation}>`. */
export function DonationByHand({ donation }: { donation: Donation }) {
  return (
    <>
      <Inputs of={donation} except={['dollars', 'lineItems']} />
      <Input of={donation} name="dollars">
        {({ inputProps }) => (
          <span className="with-unit">
            <span aria-hidden="true">$</span>
            <input className="nf-control" {...inputProps} />
          </span>
        )}
      </Input>
      <Repeater of={donation} name="lineItems" columns={['quantity', 'item']}>
        {(line) => <LineCells line={line} />}
      </Repeater>
    </>
  )
}

function LineCells({ line }: { line: DonationLineItem }) {
  const addDozen = () => line.set('quantity', (Number(line.quantity) || 0) + 12)
  return (
    <>
      <td>
        <div className="with-button">
          <Input of={line} name="quantity" />
          <button type="button" className="nf-button" onClick={addDozen}>
            +12
          </button>
        </div>
      </td>
      <td>
        <Input of={line} name="item" />
      </td>
    </>
  )
}
