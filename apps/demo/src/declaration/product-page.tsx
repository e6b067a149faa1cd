import { Form } from 'nestform/ui'
import { Product } from './forms.ts'

export function ProductPage({ id }: { id?: string }) {
  return <Form of={Product} recordId={id} />
}
