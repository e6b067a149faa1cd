import { fullMessage, type Model } from 'nestform'
import { type NestedFormOptions, useNestedForm } from 'nestform/react'
import { type ReactNode, useMemo, useState } from 'react'
import { Action } from '../action.js'
import { fail } from '../problems.js'
import { wordsOf } from '../words.js'
import { FormBody, type FormBodyProps } from './form-body.js'
import { stoppable, useAbort } from './use-abort.js'
import { type RecordId, useRecord } from './use-record.js'
import type { GivenForm } from './use-save-state.js'
import { extendForm } from './use-submit.js'

type ModelClass<Row> = new (data?: never) => Row

/** The props of `<Form>`. Those such as `id` and `aria-label` go to the `<form>`. */
export interface FormProps<Row extends Model>
  extends Omit<FormBodyProps<Row>, 'form'>,
    Omit<NestedFormOptions<Row>, 'getSignal' | '~save' | '~reload'> {
  /** A class, whose record is loaded unless `data` is given, or a model, or what `useInertiaForm` has returned. */
  of: ModelClass<Row> | GivenForm<Row> | Row
  /** The id or slug of the record to load. Without one, the form is for a new record. */
  recordId?: RecordId
  /** The URL of the collection to load it from, in place of the class's. */
  url?: string
}

/**
 * A whole form. It loads the record, draws every member unless it has children, saves, and shows what came of that.
 * @example <Form of={Donation} recordId={id} />
 */
export function Form<Row extends Model>(given: FormProps<Row>): ReactNode {
  const { of, recordId, url, ...props } = given as unknown as FormProps<Model>
  // It is decided once, since going from one way to the other would drop what has been typed.
  const [usesData] = useState(props.data != null || ('data' in props && recordId == null))
  if (typeof of === 'function' && !usesData)
    return <LoadingForm {...props} data={undefined} of={of as new () => Model} recordId={recordId} url={url} />
  if (typeof of === 'function' || (of as Model | undefined)?.cid) return <OwnForm {...props} of={of as Model} />
  if (!(of as GivenForm<Model> | undefined)?.formProps)
    fail('a Form needs a model class, a model or the result of useInertiaForm as its `of`.')
  const { data, validateOn, names, onSubmit, onSaved, onInvalid, ...rest } = props
  if (data || validateOn || names === false || onSubmit || onSaved || onInvalid)
    fail('this Form is given a form that a hook has made. Give options such as onSaved to that hook.')
  return <FormBody key={(of as GivenForm<Model>).model.cid} {...rest} form={of as GivenForm<Model>} />
}

type OwnProps = Omit<FormProps<Model>, 'of' | 'recordId' | 'url'>

function LoadingForm(
  props: OwnProps & { of: new () => Model; recordId: RecordId; url: string | undefined },
): ReactNode {
  const { of: Class, recordId, url, ...rest } = props
  const { model, error, retry, startNew } = useRecord(Class, recordId, url)
  // The server's words have yet to come, so these are the class's.
  const blank = useMemo(() => new Class(), [Class])
  if (model) return <OwnForm {...rest} of={model} startNew={startNew} />
  // A mistake in the set-up is for an error boundary, and Retry would not mend it.
  if (error && (error as Error).name !== 'SaveError') throw error
  const say = wordsOf(blank)
  return (
    <div className={`nf-form ${rest.className ?? ''}`.trim()}>
      {error ? (
        <p role="alert" className="nf-notice" data-tone="danger">
          {fullMessage(error, blank)}{' '}
          <Action action="retry" onClick={retry}>
            {say('retry')}
          </Action>
        </p>
      ) : (
        <p role="status" className="nf-loading">
          {say('loading')}
        </p>
      )}
    </div>
  )
}

function OwnForm(
  props: OwnProps & { of: Model | ModelClass<Model> } & Partial<Pick<GivenForm<Model>, 'startNew'>>,
): ReactNode {
  const { of, startNew, data, validateOn, names, onSubmit, onSaved, onInvalid, ...rest } = props
  const { getSignal, abort } = useAbort()
  const made = useNestedForm(of, {
    data,
    validateOn,
    names,
    onSubmit: stoppable(onSubmit),
    onSaved,
    onInvalid,
    getSignal,
  })
  const form = useMemo(() => extendForm(made, { abort, startNew: startNew ?? made.startNew }), [made, abort, startNew])
  return <FormBody key={form.model.cid} {...rest} form={form} />
}
