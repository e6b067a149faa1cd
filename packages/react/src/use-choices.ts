import { type Choice, descriptionOf, type FieldName, type FoundChoices, type Model, searchChoices } from 'nestform'
import { useCallback, useEffect, useMemo, useState } from 'react'
import { useWatch } from './use-watch.js'

/** The options of `useChoices`. */
export interface ChoicesOptions {
  /** How many milliseconds to wait for more typing before the server is asked. None by default. */
  delay?: number
}

/** What `useChoices` returns. */
export interface ChoicesState extends FoundChoices {
  /** Whether an answer is awaited. Until it comes, `choices` are those of the query before. */
  isLoading: boolean
  /** Why the last request has failed. */
  error: unknown
  /** Adds the next page to `choices` or, after a failure, asks for the same one again. */
  loadMore(): void
}

/** It has a new identity whenever its answer may differ, and an answer counts only for its own. */
interface Question {
  model: Model
  name: string
  query: string | null
  listed: readonly Choice[] | undefined
}

interface Answer extends FoundChoices {
  question: Question
  pages: number
  error?: unknown
}

const NONE: readonly Choice[] = []

/**
 * The choices that fit what a person has typed. Rows share their requests, and a late answer is ignored. While `query`
 * is null, as for a picker that is closed, nothing is asked.
 * @example const { choices, hasMore, loadMore } = useChoices(line, 'item', text, { delay: 200 })
 */
export function useChoices<Row extends Model>(
  model: Row,
  name: FieldName<Row>,
  query: string | null = '',
  { delay = 0 }: ChoicesOptions = {},
): ChoicesState {
  const listed = useWatch(useCallback(() => listedChoices(model, name), [model, name]))
  const question = useMemo(() => ({ model, name, query, listed }), [model, name, query, listed])
  const [answer, setAnswer] = useState<Answer>()
  // The answer that `loadMore` is to add to.
  const [extended, extend] = useState<Answer>()
  const earlier = extended?.question === question ? extended : undefined
  const needsSearch = query !== null && (!listed || query.trim() !== '')

  useEffect(() => {
    if (!needsSearch) return
    let isCurrent = true
    const ask = (): unknown => nextAnswer(question, earlier).then((next) => isCurrent && setAnswer(next))
    // A picker that has just opened, its next page and a list that is here already have nothing to wait for.
    const mayTypeOn = !!question.query && !question.listed && !earlier
    const timer = delay && mayTypeOn ? setTimeout(ask, delay) : undefined
    if (timer === undefined) ask()
    return () => {
      isCurrent = false
      clearTimeout(timer)
    }
  }, [question, earlier, needsSearch, delay])

  return useMemo(() => {
    const last = needsSearch && answer?.question.model === model && answer.question.name === name ? answer : undefined
    const isLoading = needsSearch && (last?.question !== question || last === earlier)
    const canAskAgain = !isLoading && !!last && (last.hasMore || last.error !== undefined)
    return {
      choices: last?.choices ?? listed ?? NONE,
      hasMore: !!last?.hasMore,
      isLoading,
      error: isLoading ? undefined : last?.error,
      loadMore: () => (canAskAgain ? extend(last) : undefined),
    }
  }, [answer, earlier, question, needsSearch, model, name, listed])
}

/** All the choices, unless they are searched. */
function listedChoices(model: Model, name: string): readonly Choice[] | undefined {
  const { choices, isSearched } = descriptionOf(model, name)
  return isSearched ? undefined : choices
}

async function nextAnswer(question: Question, earlier: Answer | undefined): Promise<Answer> {
  const { choices = NONE, pages = 0, hasMore = false } = earlier ?? {}
  try {
    const found = await searchChoices(question.model, question.name, question.query as string, { page: pages + 1 })
    // A record that someone has added meanwhile pushes one of the last page onto this one.
    const isNew = (choice: Choice): boolean =>
      !choices.some(({ value, type }) => String(value) === String(choice.value) && type === choice.type)
    const all = pages ? [...choices, ...found.choices.filter(isNew)] : found.choices
    return { question, choices: all, hasMore: found.hasMore, pages: pages + 1 }
  } catch (error) {
    return { question, choices, hasMore, pages, error }
  }
}
