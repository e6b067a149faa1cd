import type { MouseEvent, ReactNode } from 'react'
import { Action } from '../action.js'
import { focusInputIn, useAfterRender } from '../focus.js'
import { useLoaded } from '../use-loaded.js'
import { useFormContext } from './context.js'
import { usePlaced } from './parts.js'

type DraftModule = typeof import('./draft.js')

const loadDraft = (): Promise<DraftModule> => import('./draft.js')

/**
 * Says that a draft was restored, or that none can be kept. A `Form` with `draft` has it at its top.
 * @example <DraftNotice />
 */
export function DraftNotice(): ReactNode {
  usePlaced(DraftNoticeView)
  return <DraftNoticeView />
}

export function DraftNoticeView(): ReactNode {
  const { draft } = useFormContext()
  const { module, hasFailed } = useLoaded(draft && loadDraft)
  return module ? <KeptDraft useDraft={module.useDraft} /> : hasFailed && <Failure />
}

function KeptDraft({ useDraft }: DraftModule): ReactNode {
  const { form, draft, say } = useFormContext()
  const afterRender = useAfterRender()
  const { isRestored, mayBeSaved, error, discard } = useDraft(form.model, draft)

  function onDiscard({ currentTarget: { form: element } }: MouseEvent<HTMLButtonElement>): void {
    discard()
    afterRender(() => focusInputIn(element))
  }

  return (
    <>
      {isRestored && (
        <p role="alert" className="nf-notice" data-tone={mayBeSaved ? 'warning' : 'info'}>
          {say('draft_restored')} {mayBeSaved && `${say('draft_may_be_saved')} `}
          <Action action="discard" onClick={onDiscard}>
            {say('discard_draft')}
          </Action>
        </p>
      )}
      {error && <Failure />}
    </>
  )
}

function Failure(): ReactNode {
  return (
    <p role="alert" className="nf-notice" data-tone="warning">
      {useFormContext().say('draft_failed')}
    </p>
  )
}
