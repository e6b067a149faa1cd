import type { Json } from 'nestform'
import { Rows, useField, useHistory, useNestedForm } from 'nestform/react'
import { Form, Input, Submit } from 'nestform/ui'
import { Activity, type ComponentProps, type ReactNode, StrictMode, useActionState, useEffect, useState } from 'react'
import { useFormStatus } from 'react-dom'
import { Control } from '../page/control.tsx'
import { Article, DESKS, Review, STATUSES } from './article.ts'

export interface PageProps {
  data: Json
  /** `hooks`, `action` or `ui`. */
  form: string
}

/** The page on the server and in the browser. It has a heading once React listens to it. */
export function ArticlePage({ data, form }: PageProps): ReactNode {
  const [isReady, setReady] = useState(false)
  const [isHidden, setHidden] = useState(false)
  useEffect(() => setReady(true), [])
  return (
    <StrictMode>
      {isReady && <h1>Article</h1>}
      <Activity mode={isHidden ? 'hidden' : 'visible'}>
        {form === 'ui' ? <UiForm data={data} /> : <HooksForm data={data} form={form} />}
      </Activity>
      <ReviewCard id={1} verdict="accept" />
      <ReviewCard id={2} verdict="reject" />
      <button type="button" onClick={() => setHidden(!isHidden)}>
        {isHidden ? 'Show' : 'Hide'}
      </button>
    </StrictMode>
  )
}

function HooksForm({ data, form }: PageProps): ReactNode {
  const { model: article, formProps, submit, isSubmitting, isDirty } = useNestedForm(Article, { data })
  const [outcome, action] = useActionState(async () => ((await submit()) ? 'saved' : 'refused'), 'idle')
  const { undo } = useHistory(article)
  const days = useField(article, 'days')
  const desk = useField(article, 'desk')
  return (
    <form {...formProps} action={form === 'action' ? action : undefined}>
      <Control of={article} name="title" />
      <Control of={article} name="body" as="textarea" />
      <Control of={article} name="pinned" type="checkbox" />
      <Control of={article} name="status" as="select" options={STATUSES} />
      <KitSelect aria-label="desk" {...desk.inputProps} />
      <Control of={article} name="tags" as="select" options={['1', '2']} />
      {['mon', 'tue', 'wed'].map((day) => (
        <input key={day} type="checkbox" aria-label={day} {...days.optionProps(day)} />
      ))}
      <Control of={article} name="settings" as="textarea" />
      <Control of={article} name="dueOn" type="date" />
      <Rows of={article.tasks}>
        {(task) => (
          <>
            <Control of={task} name="isDone" type="checkbox" label={`task ${task.id}`} />
            <Control of={task} name="note" as="textarea" label={`note ${task.id}`} />
          </>
        )}
      </Rows>
      <button type="submit" name="commit" value="save">
        Save
      </button>
      <OtherButtons />
      <button type="button" onClick={undo}>
        Undo
      </button>
      <p role="status">{isSubmitting ? 'saving' : isDirty ? 'unsaved' : 'clean'}</p>
      <ActionStatus outcome={outcome} />
    </form>
  )
}

function UiForm({ data }: { data: Json }): ReactNode {
  return (
    <Form of={Article} data={data} guard={false}>
      {(article) => (
        <>
          <Input of={article} name="title" label="title" />
          <Input of={article} name="settings" label="settings" />
          <Submit />
          <OtherButtons />
        </>
      )}
    </Form>
  )
}

function OtherButtons(): ReactNode {
  const [preview, setPreview] = useState('')
  return (
    <>
      <button type="submit" name="article[status]" value="published">
        Publish
      </button>
      <button type="submit" name="commit" value="next">
        Next
      </button>
      <button type="submit" formAction={(data) => setPreview(String(data.get('article[title]')))}>
        Preview
      </button>
      <button type="submit" formAction="/articles/print" formMethod="post" name="paper" value="a4">
        Print
      </button>
      <button type="reset">Reset</button>
      <blockquote>{preview}</blockquote>
    </>
  )
}

function ActionStatus({ outcome }: { outcome: string }): ReactNode {
  return <samp>{useFormStatus().pending ? 'pending' : outcome}</samp>
}

/** Like a component kit's, it renders again for state of its own, and its field does not. */
function KitSelect(props: ComponentProps<'select'>): ReactNode {
  const [wasFocused, setFocused] = useState(false)
  return (
    <select {...props} data-focused={wasFocused} onFocus={() => setFocused(true)}>
      {DESKS.map((desk) => (
        <option key={desk}>{desk}</option>
      ))}
    </select>
  )
}

/** A record whose radio buttons are outside any form. */
function ReviewCard(data: { id: number; verdict: string }): ReactNode {
  const { model } = useNestedForm(Review, { data })
  const { optionProps, value } = useField(model, 'verdict')
  return (
    <p>
      {['accept', 'reject'].map((verdict) => (
        <input key={verdict} type="radio" aria-label={`${verdict} ${data.id}`} {...optionProps(verdict)} />
      ))}
      <mark>{value}</mark>
    </p>
  )
}
