import type { FieldName, Json, Model, ModelData } from 'nestform'
import { useEffect, useMemo } from 'react'
import { useAfterRender } from './commits.js'
import { type FormProps, formProps } from './form-props.js'
import { type FormSettings, formSettings } from './form-settings.js'
import { type FormHandlers, type FormState, FormWatch } from './form-watch.js'
import { useLatest } from './use-latest.js'
import { type ModelSource, useModel } from './use-model.js'
import { useSnapshot } from './watch.js'

/** The options of `useNestedForm`. */
export interface NestedFormOptions<Row> extends FormSettings, FormHandlers<Row> {
  /** The record from the server, or the first values of a new one. Newer data for the same id is merged. */
  data?: ModelData<Row> | Json | null | undefined
}

type NameIn<Row> = Row extends Model ? FieldName<Row> : never

/** What `useNestedForm` returns. */
export interface NestedForm<Row> extends FormState {
  readonly model: Row
  readonly formProps: FormProps
  /** Validates and saves. Resolves whether the record was saved; a failed request is put in `submitError`. */
  submit(): Promise<boolean>
  /** Checks the record, or the members of one step, and focuses the first error. A relation includes its rows. */
  validate(names?: NameIn<Row> | readonly NameIn<Row>[]): Promise<boolean>
  /** Focuses a field of the record or of a row, now or when its input mounts. */
  focus<Owner extends Model>(model: Owner, name: FieldName<Owner>): void
  /** Undoes every edit, and clears the errors. After a failed save it reloads, and ends on what the server has. */
  reset(): void
  /** Goes on to a new record, for "save and add another". Without `data`, it has the form's first values again. */
  startNew(data?: ModelData<Row> | Json): void
}

const STATE_KEYS = [
  'isDirty',
  'isValid',
  'isSubmitting',
  'submitCount',
  'wasSaved',
  'submitError',
  'errors',
  'otherErrors',
] as const

/**
 * Makes a form for a model class and its `data`, or for a model. The component renders again only for the state
 * that it reads, and never for a keystroke as such.
 * @example
 * const { model: post, formProps } = useNestedForm(Post, { data })
 * return <form {...formProps}>…</form>
 */
export function useNestedForm<Row extends Model>(
  source: ModelSource<Row>,
  options: NestedFormOptions<NoInfer<Row>> = {},
): NestedForm<Row> {
  const { data, validateOn, names } = options
  const [model, startNew] = useModel(source, data)
  const handlers = useLatest(options, model)

  // The fields render before any effect runs, and on the server none does.
  formSettings.set(model, { validateOn, names })
  useEffect(() => {
    formSettings.set(model, { validateOn, names })
    return () => void formSettings.delete(model)
  }, [model, validateOn, names])

  const form = useMemo(() => new FormWatch(model, handlers), [model, handlers])
  const props = useMemo(() => formProps(form), [form])
  const snapshot = useSnapshot(form)
  useAfterRender(form.rendered)
  // biome-ignore lint/correctness/useExhaustiveDependencies: React Compiler needs a new object for each snapshot.
  return useMemo(() => {
    const { submit, validate, focus, reset } = form
    const result = { model, formProps: props, submit, validate, focus, reset, startNew }
    for (const key of STATE_KEYS) Object.defineProperty(result, key, { enumerable: true, get: () => form.get(key) })
    return result as NestedForm<Row>
  }, [model, form, props, startNew, snapshot])
}
