import '../browser/page/react-hooks.js'
import { field, hasMany, Model } from 'nestform'
import { Field, type NestedForm, Rows, useNestedForm } from 'nestform/react'
import type { ReactNode } from 'react'
import { createRoot } from 'react-dom/client'
import { rest, time } from '../browser/page/clock.js'
import { expectSame } from '../expect.js'
import { quantile } from '../report/samples.js'

/** The median script time of each kind of keystroke, in ms. */
export interface Keystrokes {
  keeping: number
  changing: number
}

declare global {
  var typeAmongErrors: (rows: number) => Promise<Keystrokes>
}

const KEYSTROKES = 40

class Guest extends Model.define({ name: field.string({ validate: (name) => name.length < 3 && 'is too short' }) }) {}
class Party extends Model.define({ host: field.string({ required: true }), guests: hasMany(() => Guest) }) {}

function Summary({ form }: { form: NestedForm<Party> }): ReactNode {
  return <output>{form.otherErrors.map(({ path }) => path).join()}</output>
}

function renderGuest(guest: Guest): ReactNode {
  return (
    <Field of={guest} name="name">
      {({ inputProps, errorProps, error }) => (
        <div className="cell">
          <input {...inputProps} />
          <span {...errorProps}>{error}</span>
        </div>
      )}
    </Field>
  )
}

function PartyForm({ party }: { party: Party }): ReactNode {
  const form = useNestedForm(party)
  return (
    <form {...form.formProps}>
      <Summary form={form} />
      <div>
        <Rows of={party.guests}>{renderGuest}</Rows>
      </div>
    </form>
  )
}

async function medianOf(input: HTMLInputElement, texts: [string, string], errors: number[]): Promise<number> {
  const times: number[] = []
  for (let count = 0; count < KEYSTROKES; count++) {
    // React listens to the input's own setter, and would take the event for no change.
    Reflect.set(HTMLInputElement.prototype, 'value', texts[count % 2], input)
    times.push((await time(() => input.dispatchEvent(new Event('input', { bubbles: true })))).script)
    expectSame('the number of errors shown', document.querySelectorAll('[aria-invalid]').length, errors[count % 2])
    expectSame('the summary', document.querySelector('output')?.textContent, 'host')
    await rest()
  }
  return quantile(times, 0.5)
}

globalThis.typeAmongErrors = async (rows) => {
  const party = new Party({ guests: Array.from({ length: rows }, () => ({ name: 'A' })) })
  const root = createRoot(document.getElementById('root') as HTMLElement)
  await rest(() => root.render(<PartyForm party={party} />))
  await rest(() => void party.validate())
  const input = document.querySelectorAll('input')[rows >> 1] as HTMLInputElement
  input.focus()
  const keeping = await medianOf(input, ['Ad', 'A'], [rows, rows])
  const changing = await medianOf(input, ['Ada', 'Ad'], [rows - 1, rows])
  await rest(() => root.unmount())
  return { keeping, changing }
}
