import { fullMessage } from 'nestform'
import { useWatch } from 'nestform/react'
import type { MouseEvent, ReactNode } from 'react'
import { Action } from '../action.js'
import { focusInputIn, useAfterRender } from '../focus.js'
import { useLoaded } from '../use-loaded.js'
import { useFormContext } from './context.js'
import { usePlaced } from './parts.js'

type DraftModule = typeof import('./draft.js')

const loadDraft = (): Promise<DraftModule> => import('./draft.js')

/**
 * Says that a draft was restored, which files it could not keep, or that none can be kept. A `Form` with `draft` has
 * it at its top.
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
  const { isRestored, mayBeSaved, leftOutFiles = [], error, discard } = useDraft(form.model, draft)
  const missing = leftOutFiles.filter(({ isMissing }) => isMissing)
  // A row's number changes as rows move.
  const pickAgain = useWatch(() =>
    missing.map(({ model, field, name }) =>
      fullMessage({ model, field, path: field, message: say('draft_file_missing', { file: name || say('file') }) }),
    ),
  )
  const sentences = [isRestored && say('draft_restored'), mayBeSaved && say('draft_may_be_saved'), ...pickAgain].filter(
    Boolean,
  )

  function onDiscard({ currentTarget: { form: element } }: MouseEvent<HTMLButtonElement>): void {
    discard()
    afterRender(() => focusInputIn(element))
  }

  return (
    <>
      {sentences.length > 0 && (
        <p role="alert" className="nf-notice" data-tone={mayBeSaved || missing.length ? 'warning' : 'info'}>
          {sentences.join(' ')}{' '}
          <Action action="discard" onClick={onDiscard}>
            {say(isRestored ? 'discard_draft' : 'discard')}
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
