import type Navigation from '@github/combobox-nav'
import { type Choice, fullMessage, type Model } from 'nestform'
import type { ChoicesState } from 'nestform/react'
import { type ReactNode, type RefObject, useEffect, useRef, useState } from 'react'
import { keepFocus } from '../action.js'
import { useWords } from '../words.js'
import { choiceKey } from './picking.js'

let loading: Promise<typeof Navigation | undefined> | undefined

/** Resolves nothing if the code cannot be fetched. A pointer and typing work without it, and the next list asks again. */
export function loadNavigation(): Promise<typeof Navigation | undefined> {
  loading ??= import('@github/combobox-nav').then(
    (module) => module.default,
    () => {
      loading = undefined
      return undefined
    },
  )
  return loading
}

interface ChoiceListProps {
  of: Model
  id: string
  label: string
  input: RefObject<HTMLInputElement | null>
  search: ChoicesState
  onChoose(choice: Choice): void
}

/** The open list of a combobox. The focus stays in the input, where combobox-nav takes the arrow keys and Enter. */
export function ChoiceList({ of, id, label, input, search, onChoose }: ChoiceListProps): ReactNode {
  const { choices, hasMore, isLoading, error, loadMore } = search
  const say = useWords(of)
  const list = useRef<HTMLDivElement>(null)

  useEffect(() => {
    let navigation: Navigation | undefined
    let isOpen = true
    loadNavigation().then((Navigation) => {
      if (!Navigation || !isOpen || !input.current || !list.current) return
      navigation = new Navigation(input.current, list.current, { tabInsertsSuggestions: false })
      navigation.start()
    })
    return () => {
      isOpen = false
      navigation?.stop()
    }
  }, [input])

  // A page with no CSS must show which option the arrow keys have reached, too.
  const [activeId, setActiveId] = useState<string | null>()
  useEffect(() => {
    const box = input.current
    const page = box?.ownerDocument.defaultView
    if (!box || !page) return
    const observer = new page.MutationObserver(() => setActiveId(box.getAttribute('aria-activedescendant')))
    observer.observe(box, { attributeFilter: ['aria-activedescendant'] })
    return () => observer.disconnect()
  }, [input])

  // The option that the arrow keys had reached may have gone with the last answer.
  useEffect(() => {
    if (!list.current?.querySelector('[aria-selected="true"]')) input.current?.removeAttribute('aria-activedescendant')
  })

  const idOf = (key: string): string => `${id}-${encodeURIComponent(key)}`
  const drawOption = (key: string, text: string, onClick: () => void, className?: string): ReactNode => (
    // biome-ignore lint/a11y: the input has the focus and takes the keys.
    <div key={key} id={idOf(key)} role="option" className={className} onClick={onClick}>
      {activeId === idOf(key) ? <mark>{text}</mark> : text}
    </div>
  )
  const options = choices.map((choice) => drawOption(choiceKey(choice), choice.label, () => onChoose(choice)))
  if (hasMore || error) options.push(drawOption(' more', say(error ? 'retry' : 'more'), loadMore, 'nf-more'))
  const found = choices.length
    ? say(hasMore ? 'first_matches' : 'matches', { count: choices.length })
    : say('no_matches')

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: a press must not take the focus from the input.
    <div className="nf-popup" onMouseDown={keepFocus}>
      <div ref={list} id={id} role="listbox" aria-label={label} aria-busy={isLoading} hidden={!options.length}>
        {options}
      </div>
      <p aria-live="polite" className={options.length && !error ? 'nf-unseen' : undefined}>
        {error ? fullMessage(error, of) : isLoading ? say('loading') : found}
      </p>
    </div>
  )
}
