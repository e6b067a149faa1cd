import { untracked } from 'mobx'
import type { FieldName } from '../field-types.js'
import type { Model } from '../model.js'
import { isPlain } from '../schema/json.js'
import type { Choice, ChoiceSearch } from '../schema/options.js'
import { fail, kindOf, warn } from '../schema/problems.js'
import type { Member } from '../schema/schema.js'
import { originOf, readAnswer, request } from '../sync/http.js'
import { SaveError, withRecord } from '../sync/outbox/save-error.js'
import { type Node, nodeOf } from '../tree/node.js'
import { serverOf } from '../wire/rails.js'
import { withQuery } from '../wire/urls.js'
import { choiceSourceOf, NO_CHOICES, readChoices } from './choices.js'
import { rememberTitles } from './held-links.js'
import { choicesOfField } from './held-values.js'
import { asDescribed } from './labels.js'
import { formUrlOf } from './load-form.js'
import { describedRecord, memberNamed, stateOf } from './state.js'

/** One page of what a search has found. */
export interface FoundChoices {
  choices: readonly Choice[]
  /** Whether the next page has more. */
  hasMore: boolean
}

/** The options of `searchChoices`. */
export interface SearchOptions {
  /** 1 by default. The gem gives 25 choices a page. */
  page?: number
}

/** The gem refuses a longer one. */
const LONGEST_QUERY = 200

/** Long enough for the rows of a list to share an answer, and short enough to find a record made in another tab. */
const SHARED_FOR = 10_000

interface Shared {
  source: unknown
  question: string
  answer: Promise<FoundChoices>
  until: number
}

/** By described record, so that a server which renders for many people shares nothing between them. */
const recent = /* @__PURE__ */ new WeakMap<Node, Shared[]>()

/**
 * The choices of a member that fit what a person has typed. The rows of a form share one request for one query.
 * A failed request rejects with a `SaveError`.
 * @example const { choices, hasMore } = await searchChoices(line, 'item', 'soap')
 */
export async function searchChoices<Row extends Model>(
  model: Row,
  name: FieldName<Row>,
  query = '',
  { page = 1 }: SearchOptions = {},
): Promise<FoundChoices> {
  if (typeof query !== 'string') fail(`searchChoices needs text to search for, but got ${kindOf(query)}.`)
  if (!Number.isInteger(page) || page < 1) fail(`searchChoices has ${page} as its page. Pages count from 1.`)
  const node = nodeOf(model)
  const member = memberNamed(node, name)
  const found = await untracked(() => find(node, member, query.trim(), page))
  rememberTitles(node, asDescribed(node, member), found.choices)
  return found
}

function find(node: Node, member: Member, query: string, page: number): FoundChoices | Promise<FoundChoices> {
  const { listed = NO_CHOICES, search } = choiceSourceOf(node, member, stateOf(node, member)) ?? {}
  if (!search) {
    const all = member.kind || !listed.length ? listed : choicesOfField(node, member, listed).slice(0, listed.length)
    return { choices: page === 1 ? matching(all, query) : NO_CHOICES, hasMore: false }
  }
  const record = describedRecord(node)
  const ask = (): Promise<FoundChoices> =>
    typeof search === 'string'
      ? searchGem(record, search, query, page)
      : searchApp(search, query, page, `${node.label}.${member.name}`)
  return shared(record, search, `${record.description?.locale} ${page} ${query}`, ask)
}

/** Each word must be in the label, whatever its case and accents. */
function matching(choices: readonly Choice[], query: string): Choice[] {
  const plain = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()
  const words = plain(query).split(/\s+/)
  return choices.filter(({ label }) => words.every((word) => plain(label).includes(word)))
}

function shared(
  record: Node,
  source: unknown,
  question: string,
  ask: () => Promise<FoundChoices>,
): Promise<FoundChoices> {
  const live = (recent.get(record) ?? []).filter(({ until }) => until > Date.now())
  recent.set(record, live)
  const known = live.find((each) => each.source === source && each.question === question)
  if (known) return known.answer
  const asked: Shared = { source, question, answer: ask(), until: Date.now() + SHARED_FOR }
  live.push(asked)
  asked.answer.catch(() => {
    asked.until = 0
  })
  return asked.answer
}

async function searchApp(search: ChoiceSearch, query: string, page: number, place: string): Promise<FoundChoices> {
  const found = await search(query, { page })
  const { choices, hasMore } = isPlain(found) ? found : { choices: found, hasMore: false }
  try {
    return { choices: readChoices(choices, place), hasMore: !!hasMore }
  } catch (error) {
    // A search box shows only that something went wrong.
    if (process.env.NODE_ENV !== 'production')
      warn('Labels and choices are missing', `the search of ${place} must give a list of { value, label }.`)
    throw error
  }
}

async function searchGem(record: Node, path: string, query: string, page: number): Promise<FoundChoices> {
  if ([...query].length > LONGEST_QUERY || query.includes('\0')) return { choices: NO_CHOICES, hasMore: false }
  const pageUrl = record.description?.url
  const parameters = new URLSearchParams({ _choices: path, _query: query, _page: String(page) })
  const url = withQuery(pageUrl ? onServer(record, pageUrl) : formUrlOf(record), String(parameters))
  // A page's action may have only an HTML template. It runs to its end, and the gem then puts the choices in its place.
  const ownHeaders = pageUrl ? { Accept: 'text/html' } : {}
  try {
    const answer = await readAnswer(record, await request(record, 'GET', { ownHeaders }, undefined, url), {})
    const { choices, hasMore } = isPlain(answer.body) ? answer.body : { choices: undefined, hasMore: false }
    if (Array.isArray(choices)) return { choices, hasMore: !!hasMore }
    throw new SaveError('badResponse', `${url} gave no choices. Its action must use render_form.`, answer)
  } catch (error) {
    throw withRecord(error, record)
  }
}

/** The path is the whole of the page's, so a `baseUrl` gives only its origin. */
function onServer(record: Node, path: string): string {
  return (originOf(serverOf(record).baseUrl ?? '') ?? '') + path
}
