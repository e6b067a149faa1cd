import { Control } from '../../inputs/page/control.tsx'

/** The manual's page imports this. */
export function Input({ of, name, label }) {
  return <Control of={of} name={name} label={label} />
}
