import { ErrorMessage, Field, FieldArray, Form, Formik } from 'formik'
import type { ReactNode } from 'react'
import { data, required, save } from './data.js'

function comment(_: unknown, index: number): ReactNode {
  const name = `comments.${index}.body`
  return (
    <label key={index} htmlFor={name}>
      Comment <Field id={name} name={name} validate={required} /> <ErrorMessage name={name} component="span" />
    </label>
  )
}

export function PostForm(): ReactNode {
  return (
    <Formik initialValues={data} onSubmit={save}>
      <Form>
        <Field name="title" />
        <FieldArray name="comments">
          {({ form, push }) => (
            <>
              {form.values.comments.map(comment)}
              <button type="button" onClick={() => push({ body: '' })}>
                Add a comment
              </button>
            </>
          )}
        </FieldArray>
        <button type="submit">Save</button>
      </Form>
    </Formik>
  )
}
