import { type Conflict, describeValue, descriptionOf, fullMessage, type Model } from 'nestform'
import { useWatch } from 'nestform/react'
import { type MouseEvent, type ReactNode, useCallback, useEffect, useId, useRef } from 'react'
import { Action } from '../action.js'
import { focusInputIn, focusPlace, reveal, useAfterRender } from '../focus.js'
import { summaryOf } from '../summary.js'
import type { Say } from '../words.js'
import { useFormContext } from './context.js'
import { usePlaced } from './parts.js'

type Side = 'mine' | 'theirs'

/** A conflict as a person reads it. */
interface Shown extends Record<Side, string> {
  model: Model
  field: string | null
  message: string
}

/**
 * What was changed both here and by someone else, with both values and a choice. A `Form` has it at its top.
 * @example <Conflicts />
 */
export function Conflicts(): ReactNode {
  usePlaced(ConflictsView)
  return <ConflictsView />
}

export function ConflictsView(): ReactNode {
  const { form, saveState, say } = useFormContext()
  const { model } = form
  const { isMerged, wasAsked } = saveState
  const conflicts = useWatch(useCallback(() => model.conflicts.map((each) => asShown(each, say)), [model, say]))
  const element = useRef<HTMLDivElement>(null)
  const id = useId()
  const afterRender = useAfterRender()

  useEffect(() => {
    if (!isMerged || !wasAsked) return
    // Moving the focus under someone who is typing would lose their keys.
    if (document.activeElement?.matches('input, textarea')) reveal(element.current)
    else focusPlace(element.current)
  }, [isMerged, wasAsked])

  function resolve({ currentTarget }: MouseEvent<HTMLButtonElement>, shown: Shown, side: Side): void {
    const formElement = currentTarget.form
    model.conflicts.find((each) => each.model === shown.model && each.field === shown.field)?.resolve(side)
    // The next conflict, and not its button, which a key that is held down would press.
    afterRender(() => {
      const next = element.current?.querySelector('fieldset')
      if (next) focusPlace(next)
      else focusInputIn(formElement, '[type="submit"]')
    })
  }

  function draw(shown: Shown, index: number): ReactNode {
    return (
      <fieldset key={`${shown.model.cid} ${shown.field}`}>
        <legend>{shown.message}</legend>
        {(['mine', 'theirs'] as const).map((side) => (
          <p key={side} className="nf-side">
            <Action
              action="resolve"
              aria-describedby={id + index + side}
              onClick={(event) => resolve(event, shown, side)}
            >
              {say(side === 'mine' ? 'keep_mine' : 'use_theirs')}
            </Action>{' '}
            <span id={id + index + side}>{shown[side]}</span>
          </p>
        ))}
      </fieldset>
    )
  }

  if (!conflicts.length && !isMerged) return null
  return (
    <div ref={element} className="nf-notice nf-conflicts" data-tone="warning">
      <p role="alert">
        <strong>{say('others_changed')}</strong> {say(conflicts.length ? 'choose_sides' : 'merged')}
      </p>
      {conflicts.map(draw)}
    </div>
  )
}

function asShown(conflict: Conflict<Model>, say: Say): Shown {
  const { model, field, kind } = conflict
  const shared = { model, field, message: fullMessage(conflict) }
  if (field === null) {
    const [there, gone] = [summaryOf(model), say('gone')]
    return kind === 'changed' ? { ...shared, mine: gone, theirs: there } : { ...shared, mine: there, theirs: gone }
  }
  const isRow = descriptionOf(model, field).kind === 'group'
  const textOf = (value: unknown): string =>
    (isRow && value ? summaryOf(value as Model) : describeValue(model, field, value ?? null)) || say('empty')
  return { ...shared, mine: textOf(conflict.mine), theirs: textOf(conflict.theirs) }
}
