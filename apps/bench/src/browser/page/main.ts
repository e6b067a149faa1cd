import './react-hooks.js'
import type { Form } from '../contenders/contender.js'
import { FloorForm } from '../contenders/floor.js'
import { FormikForm } from '../contenders/formik.js'
import { FormischForm } from '../contenders/formisch.js'
import { NamedForm, NamelessForm } from '../contenders/nestform.js'
import { ControlledForm, RegisteredForm } from '../contenders/react-hook-form.js'
import { TanStackForm } from '../contenders/tanstack.js'
import type { Container, Contender } from '../names.js'
import { MountedForm } from './mounted-form.js'

export interface Setup {
  contender: Contender
  container: Container
  rows: number
}

declare global {
  var prepareForm: (setup: Setup) => void
  var currentForm: MountedForm
}

const FORMS: Record<Contender, Form> = {
  floor: FloorForm,
  nestform: NamedForm,
  'nestform-no-names': NamelessForm,
  release: NamedForm,
  'rhf-register': RegisteredForm,
  'rhf-controller': ControlledForm,
  tanstack: TanStackForm,
  formik: FormikForm,
  formisch: FormischForm,
}

globalThis.prepareForm = ({ contender, container, rows }) => {
  globalThis.currentForm = new MountedForm(FORMS[contender], container, rows, contender !== 'nestform-no-names')
}
