import 'nestform/ui.css'
import './declaration.css'
import type { Model } from 'nestform'
import { Form, Inputs } from 'nestform/ui'
import { type Ref, useImperativeHandle, useRef, useState } from 'react'
import { DescribeAnew } from './describe-anew.tsx'
import { headers } from './forms-server.ts'
import { SCREENS, type Screen } from './screens.tsx'
import { SourceFile } from './source-file.tsx'
import { Switch } from './switch.tsx'

const hasGem = import.meta.env.VITE_DIALECT === 'gem'

const NAMES = { donation: 'Donation', product: 'Product' }
const RECORDS = { saved: 'Saved', new: 'New' }
const LANGUAGES = { en: 'English', de: 'German' }
const ROLES = { admin: 'Admin', staff: 'Staff' }
const DRAWINGS = { generated: 'Generated', byHand: 'By hand' }

/** One declaration, beside the form that it gives. */
export function DeclarationPage() {
  const [name, setName] = useState<keyof typeof NAMES>('donation')
  const [which, setWhich] = useState<keyof typeof RECORDS>('saved')
  const [drawing, setDrawing] = useState<keyof typeof DRAWINGS>('generated')
  const [language, setLanguage] = useHeader('Accept-Language')
  const [role, setRole] = useHeader('X-User')
  const { Class, savedId, sources, drawByHand }: Screen = SCREENS[name]
  const isByHand = drawing === 'byHand'
  const asker = `${role} ${language}`
  const [firstAsker, setFirstAsker] = useState(asker)
  const shown = useRef<Model>(null)

  /** These switches bring another record, which the form's own guard does not see as leaving. */
  function leaving<Value>(change: (value: Value) => void) {
    return (value: Value) => {
      if (shown.current?.isDirty && !confirm('Leave without saving your changes?')) return
      setFirstAsker(asker)
      change(value)
    }
  }

  // Without these children it is the page's one line. They let a switch keep what has been typed.
  function draw(record: Model) {
    return (
      <>
        <Expose record={record} ref={shown} />
        <DescribeAnew record={record} asker={asker} firstAsker={firstAsker} />
        {isByHand ? drawByHand(record) : <Inputs of={record} />}
      </>
    )
  }

  return (
    <div className="declaration">
      <header>
        <h1>One declaration</h1>
        <Switch label="Screen" options={NAMES} value={name} onChange={leaving(setName)} />
        {hasGem && (
          <>
            <Switch label="Record" options={RECORDS} value={which} onChange={leaving(setWhich)} />
            <Switch label="Language" options={LANGUAGES} value={language} onChange={setLanguage} />
            <Switch label="Role" options={ROLES} value={role} onChange={setRole} />
          </>
        )}
        <Switch label="Inputs" options={DRAWINGS} value={drawing} onChange={setDrawing} />
      </header>
      <div className="declaration-sources">
        <SourceFile name={`${name}_form.rb`} text={sources.form} />
        <SourceFile
          name={`${name}-${isByHand ? 'by-hand' : 'page'}.tsx`}
          text={isByHand ? sources.byHand : sources.page}
        />
      </div>
      <div className="declaration-form">
        {hasGem ? (
          <Form
            key={name + which}
            of={Class}
            recordId={which === 'saved' ? savedId : undefined}
            aria-label={NAMES[name]}
          >
            {draw}
          </Form>
        ) : (
          <p>
            The gem makes a form of this declaration, and this server does not have it. To see the form, run{' '}
            <code>npm run start:gem</code>.
          </p>
        )}
      </div>
    </div>
  )
}

function Expose({ record, ref }: { record: Model; ref: Ref<Model> }): undefined {
  useImperativeHandle(ref, () => record, [record])
}

/** State that each request also has as a header. */
function useHeader(name: keyof typeof headers) {
  const [value, setValue] = useState(headers[name])
  function change(next: string): void {
    headers[name] = next
    setValue(next)
  }
  return [value, change] as const
}
