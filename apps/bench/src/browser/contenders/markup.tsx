// Plain functions and not components, so that the shared markup adds nothing to anyone's tree.
import type { ComponentProps, ReactNode } from 'react'
import { FIELDS, type FieldName } from '../../post-data.js'
import type { Container } from '../names.js'

type InputProps = ComponentProps<'input'>

export function frame(
  container: Container,
  status: ReactNode,
  rows: ReactNode,
  props?: ComponentProps<'form'>,
): ReactNode {
  const Outer = container === 'div' ? 'div' : 'form'
  return (
    <Outer {...(container === 'div' ? undefined : { noValidate: true, ...(props as object) })}>
      {status}
      {container === 'form-div' ? <div>{rows}</div> : rows}
    </Outer>
  )
}

export function indicator(isDirty: boolean): ReactNode {
  return <p className="status">{isDirty ? 'dirty' : 'clean'}</p>
}

export function row(cellFor: (name: FieldName) => ReactNode): ReactNode {
  return <div className="row">{FIELDS.map(cellFor)}</div>
}

export function cell(input: InputProps, slot: { id?: string }, error: string | undefined, key?: string): ReactNode {
  return (
    <div className="cell" key={key}>
      <input {...input} />
      <span {...slot}>{error}</span>
    </div>
  )
}

/** A cell with the attributes that nestform's props give. */
export function peerCell(input: InputProps, id: string, error: string | undefined, key?: string): ReactNode {
  if (!error) return cell({ ...input, id, required: true }, {}, error, key)
  const slot = { id: `${id}error` }
  return cell({ ...input, id, required: true, 'aria-invalid': true, 'aria-describedby': slot.id }, slot, error, key)
}
