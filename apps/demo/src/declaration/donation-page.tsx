import { Form } from 'nestform/ui'
import { Donation } from './forms.ts'

export function DonationPage({ id }: { id?: string }) {
  return <Form of={Donation} recordId={id} />
}
