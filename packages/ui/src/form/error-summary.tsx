import { describeRecord, descriptionOf, type ErrorEntry, fullMessage, type Model } from 'nestform'
import { useWatch } from 'nestform/react'
import { type MouseEvent, type ReactNode, useCallback, useState } from 'react'
import { Action, keepFocus } from '../action.js'
import { focusInputIn, useAfterRender } from '../focus.js'
import { useFormContext } from './context.js'
import { usePlaced } from './parts.js'

/** The props of `<ErrorSummary>`. */
export interface ErrorSummaryProps {
  /** Called before the focus goes to an error's input. Open the step or the tab that has it. */
  onFollow?(error: ErrorEntry<Model>): void
}

interface Listed {
  error: ErrorEntry<Model>
  message: string
  /** The member whose input it leads to. */
  target: string | undefined
  /** Whether it is about an edit that the person can no longer reach, since its member has been locked or hidden. */
  isStuck: boolean
}

const MOST_LISTED = 20

/**
 * The form's errors as sentences, each of which leads to its input. A `Form` has it at its top.
 * @example <ErrorSummary />
 */
export function ErrorSummary(props: ErrorSummaryProps): ReactNode {
  usePlaced(ErrorSummaryView)
  return <ErrorSummaryView {...props} />
}

export function ErrorSummaryView({ onFollow }: ErrorSummaryProps): ReactNode {
  const { form, say } = useFormContext()
  const afterRender = useAfterRender()
  const { model, isSubmitting, submitCount, otherErrors } = form
  // Before a submit, an error that an input shows is not repeated: the form would jump under the person at each field.
  const [correctedSubmits, setCorrectedSubmits] = useState(0)
  const listsAll = submitCount > correctedSubmits
  const read = useCallback(() => {
    const errors = listsAll ? model.errors.all : otherErrors
    return { count: errors.length, listed: inOrder(firstOf(errors, otherErrors)).map(asListed) }
  }, [model, listsAll, otherErrors])
  const { count, listed } = useWatch(read)
  if (listsAll && !isSubmitting && !count) setCorrectedSubmits(submitCount)
  if (!count) return null

  function follow({ error, target }: Listed): void {
    onFollow?.(error)
    form.focus(error.model, target as string)
  }

  function takeBack({ currentTarget: { form: element } }: MouseEvent<HTMLButtonElement>, { error }: Listed): void {
    error.model.resetField(error.field as string)
    afterRender(() => focusInputIn(element, '[type="submit"]'))
  }

  function draw(entry: Listed, index: number): ReactNode {
    return (
      <li key={index}>
        {entry.target ? (
          <button type="button" className="nf-link" onMouseDown={keepFocus} onClick={() => follow(entry)}>
            {entry.message}
          </button>
        ) : (
          entry.message
        )}{' '}
        {entry.isStuck && (
          <Action action="reset" onClick={(event) => takeBack(event, entry)}>
            {say('take_back')}
          </Action>
        )}
      </li>
    )
  }

  return (
    <div role="alert" className="nf-notice nf-errors" data-tone="danger">
      <strong>{say('errors')}</strong>
      <ul>
        {listed.map(draw)}
        {count > listed.length && <li>{say('more_errors', { count: count - listed.length })}</li>}
      </ul>
    </div>
  )
}

/** The errors that no input shows must not be the ones that are cut off. */
function firstOf(
  errors: readonly ErrorEntry<Model>[],
  unshown: readonly ErrorEntry<Model>[],
): readonly ErrorEntry<Model>[] {
  if (errors.length <= MOST_LISTED) return errors
  const first = unshown.slice(0, MOST_LISTED)
  const others = errors.filter(
    (error) => !first.some(({ model, field }) => model === error.model && field === error.field),
  )
  return [...first, ...others].slice(0, MOST_LISTED)
}

/** A record's errors come in the order in which they were found, and are read in that of its inputs. */
function inOrder(errors: readonly ErrorEntry<Model>[]): ErrorEntry<Model>[] {
  const recordOf = ({ model }: ErrorEntry): number => errors.findIndex((each) => each.model === model)
  const memberOf = ({ model, field }: ErrorEntry<Model>): number => describeRecord(model).names.indexOf(field ?? '')
  return [...errors].sort((a, b) => recordOf(a) - recordOf(b) || memberOf(a) - memberOf(b))
}

function asListed(error: ErrorEntry<Model>): Listed {
  const { model, field } = error
  const isOpen = (name: string): boolean => {
    const { isHidden, isReadonly, kind } = descriptionOf(model, name)
    return !isHidden && !isReadonly && kind !== 'hidden'
  }
  // A row's own error leads to the row.
  const names = field ? [field] : model.parentModel ? describeRecord(model).names : []
  const target = names.find(isOpen)
  return { error, message: fullMessage(error), target, isStuck: !!field && !target && model.isChanged(field) }
}
