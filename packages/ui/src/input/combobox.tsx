import { type Choice, searchChoices } from 'nestform'
import { useChoices } from 'nestform/react'
import { type KeyboardEvent, type ReactNode, useEffect, useId, useRef, useState } from 'react'
import { Action } from '../action.js'
import type { ControlProps } from '../kit.js'
import { runPending } from '../pending-edits.js'
import { wordsOf } from '../words.js'
import { ChoiceList, loadNavigation } from './choice-list.js'
import { choiceKey, foundBy } from './picking.js'
import { useIsHydrating } from './use-is-hydrating.js'

/** A search box for a link, or for several. While it is closed it asks nothing, and costs a row next to nothing. */
export function Combobox({ of, name, description, inputProps, picked, pick }: ControlProps): ReactNode {
  const { name: inputName, multiple, required, ref, checked, onBlur, ...props } = inputProps
  const input = useRef<HTMLInputElement>(null)
  const listId = useId()
  const isHydrating = useIsHydrating()
  const [isOpen, setOpen] = useState(false)
  /** What has been typed since the last pick. It is never the member's value. */
  const [query, setQuery] = useState<string>()
  const turns = useRef(0)

  // Data may have a link's id and no title. One search, which all rows share, may find it.
  const lacksTitle = picked.some(({ value, label }) => label === String(value))
  const search = useChoices(of, name, isOpen ? (query ?? '') : lacksTitle ? '' : null, { delay: 200 })
  const titleOf = (choice: Choice): string =>
    (lacksTitle && search.choices.find((each) => choiceKey(each) === choiceKey(choice))?.label) || choice.label
  const latest = useRef({ picked, pick })
  useEffect(() => {
    latest.current = { picked, pick }
  })

  // By the time that the person presses an arrow key, the connection may be gone.
  useEffect(() => void loadNavigation(), [])

  function show(text: string | undefined, open: boolean): void {
    turns.current++
    setQuery(text)
    setOpen(open)
  }

  function choose(choice: Choice): void {
    const { picked: held, pick: assign } = latest.current
    const isHeld = held.some((each) => choiceKey(each) === choiceKey(choice))
    if (!isHeld) assign(multiple ? [...held, choice] : [choice])
    show(undefined, false)
  }

  /** Takes what the text names, also if its search has yet to answer: a scanner types a code and presses Enter. */
  async function chooseTyped(text: string, isWanted: () => boolean): Promise<void> {
    const turn = turns.current
    // The open list shows a failure.
    const { choices } = search.isLoading ? await searchChoices(of, name, text).catch(() => ({ choices: [] })) : search
    const choice = foundBy(text, choices)
    if (choice && turn === turns.current && isWanted()) choose(choice)
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.nativeEvent.isComposing || props.readOnly) return
    if (event.key === 'Escape' && isOpen) show(undefined, false)
    else if (event.key === 'ArrowDown' && !isOpen) setOpen(true)
    else if (event.key !== 'Enter' || !isOpen) return
    else if (query?.trim()) runPending(of, (isWanted) => chooseTyped(query, isWanted))
    else close()
    event.preventDefault()
  }

  function close(): void {
    if (query?.trim() === '' && !multiple) pick([])
    show(undefined, false)
  }

  function leave(): void {
    close()
    if (query?.trim()) runPending(of, (isWanted) => chooseTyped(query, isWanted)).then(() => onBlur())
    else onBlur()
  }

  function drawPicked(choice: Choice): ReactNode {
    const [say, title] = [wordsOf(of), titleOf(choice)]
    function remove(): void {
      pick(picked.filter((each) => each !== choice))
      input.current?.focus()
    }
    return (
      <li key={choiceKey(choice)}>
        {title}{' '}
        {!props.readOnly && (
          <Action action="remove" aria-label={say('remove_row', { name: title, noun: title })} onClick={remove}>
            {say('remove')}
          </Action>
        )}
      </li>
    )
  }

  return (
    <div className="nf-combobox">
      {multiple && picked.length > 0 && <ul className="nf-picked">{picked.map(drawPicked)}</ul>}
      <input
        ref={input}
        className="nf-control"
        role="combobox"
        aria-autocomplete="list"
        aria-expanded={isOpen}
        aria-controls={listId}
        aria-required={required}
        autoComplete="off"
        readOnly={isHydrating}
        {...props}
        value={query ?? (!multiple && picked[0] ? titleOf(picked[0]) : '')}
        onChange={({ target }) => show(target.value, true)}
        onClick={({ currentTarget }) => {
          if (props.readOnly || isOpen) return
          currentTarget.select()
          setOpen(true)
        }}
        onKeyDown={onKeyDown}
        onBlur={leave}
      />
      {isOpen && (
        <ChoiceList of={of} id={listId} label={description.label} input={input} search={search} onChoose={choose} />
      )}
    </div>
  )
}
