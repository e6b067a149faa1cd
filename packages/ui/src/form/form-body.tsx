import type { AutosaveOptions, DraftOptions, HistoryOptions, Model, ServerValidationOptions } from 'nestform'
import { useLeaveGuard } from 'nestform/react'
import { type HTMLAttributes, memo, type ReactNode, useCallback, useEffect, useRef, useState } from 'react'
import { Inputs } from '../members.js'
import { useLoaded } from '../use-loaded.js'
import { useLocale, useWords } from '../words.js'
import { ConflictsView } from './conflicts.js'
import { FormContext } from './context.js'
import { DraftNoticeView } from './draft-notice.js'
import { ErrorSummaryView } from './error-summary.js'
import { UndoKeys } from './history.js'
import { PartsContext, PlacedParts, UnlessPlaced } from './parts.js'
import { SubmitView } from './submit.js'
import { type GivenForm, useSaveState } from './use-save-state.js'
import { useCarefulSubmit } from './use-submit.js'

type FormAttributes = Pick<
  HTMLAttributes<HTMLFormElement>,
  'id' | 'className' | 'style' | 'dir' | 'aria-label' | 'aria-labelledby'
>

export interface FormBodyProps<Row> extends FormAttributes {
  form: GivenForm<Row>
  /** Keeps unsaved work in the browser, and brings it back. */
  draft?: boolean | DraftOptions
  /** Saves when the person pauses. */
  autosave?: boolean | AutosaveOptions
  /** Shows the server's errors before a save. It needs the gem. */
  live?: boolean | ServerValidationOptions
  /** Adds Undo, Redo and Discard, and their keys. */
  history?: boolean | HistoryOptions
  /** `false` lets the person leave unsaved edits without being asked. */
  guard?: boolean
  /** In place of every member. A function is given the record. */
  children?: ReactNode | ((model: Row) => ReactNode)
}

const NO_OPTIONS = {}
const loadLive = (): Promise<typeof import('./live.js')> => import('./live.js')

function optionsOf<Options>(prop: boolean | Options | undefined): Options | undefined {
  return prop === true ? (NO_OPTIONS as Options) : prop || undefined
}

/** The `<form>` of one record. It renders again as saves come and go, and its children do not. */
export function FormBody(props: FormBodyProps<Model>): ReactNode {
  const { form: given, draft, autosave, live, history, guard = true, className = '', children, ...attributes } = props
  const element = useRef<HTMLFormElement | null>(null)
  const { form, onSubmit, onReset } = useCarefulSubmit(given, element)
  const { model, formProps } = form
  const say = useWords(model)
  const locale = useLocale(model)
  const saveState = useSaveState(form, optionsOf(autosave))
  const [parts] = useState(() => new PlacedParts())
  const Live = useLoaded(live ? loadLive : undefined).module?.Live
  const ref = useCallback(
    (node: HTMLFormElement | null) => {
      element.current = node
      formProps.ref(node)
    },
    [formProps],
  )

  return (
    <FormContext.Provider value={{ form, saveState, draft: optionsOf(draft), history: optionsOf(history), say }}>
      <PartsContext.Provider value={parts}>
        <form
          className={`nf-form ${className}`.trim()}
          lang={locale}
          {...attributes}
          {...formProps}
          ref={ref}
          onSubmit={onSubmit}
          onReset={onReset}
        >
          <UnlessPlaced parts={parts} View={DraftNoticeView} />
          <UnlessPlaced parts={parts} View={ConflictsView} />
          <UnlessPlaced parts={parts} View={ErrorSummaryView} />
          <Content model={model} draw={children} />
          <UnlessPlaced parts={parts} View={SubmitView} />
        </form>
      </PartsContext.Provider>
      {guard && <LeaveGuard model={model} question={say('leave')} />}
      {history && <UndoKeys model={model} options={optionsOf(history)} form={element} />}
      {Live && <Live model={model} options={optionsOf(live)} />}
    </FormContext.Provider>
  )
}

const Content = /* @__PURE__ */ memo(function Content(props: {
  model: Model
  draw: FormBodyProps<Model>['children']
}): ReactNode {
  const { model, draw } = props
  if (draw === undefined) return <Inputs of={model} />
  return typeof draw === 'function' ? draw(model) : draw
})

function LeaveGuard({ model, question }: { model: Model; question: string }): undefined {
  const mayLeave = useLeaveGuard(model, question)
  // A Rails app has Turbo by default, which leaves a page without unloading it.
  useEffect(() => {
    const onVisit = (event: Event): void => void (event.defaultPrevented || mayLeave() || event.preventDefault())
    document.addEventListener('turbo:before-visit', onVisit)
    return () => document.removeEventListener('turbo:before-visit', onVisit)
  }, [mayLeave])
}
