import { usePage } from '@inertiajs/react'
import type { Model } from 'nestform'
import { type NestedForm, type NestedFormOptions, useNestedForm } from 'nestform/react'
import { useEffect, useMemo, useRef } from 'react'
import type { Url } from './request.js'
import { InertiaSave } from './save.js'
import type { InertiaVisitOptions, Page } from './visit.js'

/** The options of `useInertiaForm`. */
export interface InertiaFormOptions<Row>
  extends Omit<NestedFormOptions<Row>, 'onSubmit' | 'getSignal' | '~save' | '~reload'> {
  /** Overrides the class's URL: the collection's, to which an id is added, or a function that gives the whole URL. */
  url?: string | ((model: Row) => string) | undefined
  /** The prop that has the record, or a list with it: `'result.posts'`. By default, the class's `name` or its plural. */
  prop?: string | undefined
  /** Options for the visit that saves. */
  visit?: InertiaVisitOptions | undefined
}

/** What `useInertiaForm` returns. */
export interface InertiaForm<Row> extends NestedForm<Row> {
  /** Stops waiting for the submits that are under way. They may still arrive. */
  abort(): void
  /** Fetches the record's prop through the router, and merges it. Rejects with a `SaveError`. */
  reload(): Promise<void>
}

/**
 * `useNestedForm` over Inertia's router. A save counts only if the next page shows it, or the controller has set
 * `flash.inertia[:saved]` to the record's id.
 * @example
 * const { model: post, formProps } = useInertiaForm(Post, { data: props.post })
 * return <form {...formProps}>…</form>
 */
export function useInertiaForm<Row extends Model>(
  source: Parameters<typeof useNestedForm<Row>>[0],
  options: InertiaFormOptions<NoInfer<Row>> = {},
): InertiaForm<Row> {
  const { url, prop, visit, ...formOptions } = options
  const formPage = usePage()
  const running = useRef<AbortController>(undefined)

  function saveOf(model: Model, params?: Record<string, string>): InertiaSave {
    const preserveScroll = (page: Page): boolean => page.component === formPage.component
    return new InertiaSave(model, {
      url: url as Url | undefined,
      prop,
      page: formPage,
      visit: { preserveScroll, ...visit },
      params,
    })
  }

  async function save(model: Row, params?: Record<string, string>): Promise<boolean> {
    const wasNew = model.isNew
    const saving = saveOf(model, params)
    running.current ??= new AbortController()
    const isSaved = await saving.run(running.current.signal)
    if (!isSaved) return false
    const isAddingAnother = wasNew && saving.hasLeftRecord
    // What was typed during the save belongs to the saved record, and a new form would lose it.
    if (isAddingAnother && !model.isDirty) form.startNew()
    return true
  }

  const reload = (model: Model): Promise<void> => saveOf(model).refresh()
  const form: NestedForm<Row> = useNestedForm<Row>(source, { ...formOptions, '~save': save, '~reload': reload })
  const latestReload = useRef(reload)
  useEffect(() => {
    latestReload.current = reload
  })
  const { model } = form
  const additions = useMemo(() => {
    function abort(): void {
      running.current?.abort()
      running.current = undefined
    }
    return { abort, reload: () => latestReload.current(model) }
  }, [model])
  return useMemo(() => extended(form, additions), [form, additions])
}

/** Copies the form's getters. Spreading it would call them, and so subscribe the component to all its state. */
function extended<Form, Additions>(form: Form, additions: Additions): Form & Additions {
  const properties = { ...Object.getOwnPropertyDescriptors(form), ...Object.getOwnPropertyDescriptors(additions) }
  return Object.defineProperties({} as Form & Additions, properties)
}
