import { useInertiaForm } from 'nestform/inertia'
import { Survey } from './models.js'

/** A form with no inputs: a test edits `window.form.model`, and submits it. */
export function SurveyForm({ survey: data }) {
  window.form = useInertiaForm(Survey, { data, onSaved: ({ id }) => window.saved.push(id) })
  return <h1>{data.title}</h1>
}
