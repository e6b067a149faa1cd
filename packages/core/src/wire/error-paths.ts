import { isEqual } from '../schema/json.js'
import type { ErrorIndex, Server } from '../schema/options.js'
import { warn } from '../schema/problems.js'
import type { List, Node } from '../tree/node.js'
import { isRejected } from '../tree/rejection.js'
import { isSame } from '../tree/values.js'
import { BASE, nameOf } from '../validation/checks.js'
import { clearServerErrors, feedbackOf } from '../validation/feedback.js'
import { blankMessage, messageFor } from '../validation/messages.js'
import { readErrorBody, type ServerError } from './error-body.js'
import type { Payload } from './payload.js'
import type { SentList, SentRow } from './sent-rows.js'

/** Where an error goes. It is not exact when its key could be followed only so far. */
interface Place {
  row: SentRow
  name: string
  isExact: boolean
  /** The lists and rows that lead to it, innermost first. */
  via: [List, Node][]
  /** Set when the key leads through a list that had no row that it could be about. */
  isUnlikely?: boolean
}

/** The rows that the server's indexes count, worked out once for each list. */
type Counter = (sent: SentList) => SentRow[]

const BASE_KEYS = ['base', 'non_field_errors', 'message', '__all__']

/** Replaces the subtree's server errors with those in `body`, read against what was sent. Returns how many it read. */
export function placeErrors({ root, server }: Payload, body: unknown): number {
  const errors = readErrorBody(body, root.node.schema)
  const counted = new Map<SentList, SentRow[]>()
  const count: Counter = (sent) => {
    const index = errorIndexOf(sent, server)
    const isCounted = (row: SentRow): boolean =>
      index === 'association' || (row.isSent && (index === 'payload' || row.isChanged))
    if (!counted.has(sent)) counted.set(sent, sent.rows.filter(isCounted))
    return counted.get(sent) as SentRow[]
  }
  clearServerErrors(root.node)
  // Without index_errors one key carries a message for each row, and is followed once for them all.
  let place: Place | undefined
  errors.forEach((error, index) => {
    if (!place || !isEqual(error.steps, errors[index - 1]?.steps)) place = follow(root, error.steps, count, server)
    show(place, error)
  })
  return errors.length
}

function errorIndexOf({ list }: SentList, server: Server): ErrorIndex {
  const { errorIndex, inline } = list.relation.options
  return errorIndex ?? (inline ? 'payload' : (server.errorIndex ?? 'payload'))
}

function follow(row: SentRow, steps: string[], count: Counter, server: Server): Place {
  const [key, ...rest] = steps
  const { node } = row
  if (key === undefined) return { row, name: BASE, isExact: true, via: [] }
  const declared = (each: string): boolean => node.schema.keys.has(each)
  const isBase = BASE_KEYS.includes(key) && !declared(key) && node.values[key] === undefined
  // JSON:API writes `published_on` as `published-on`.
  const name = isBase ? BASE : nameOf(node, declared(key.replaceAll('-', '_')) ? key.replaceAll('-', '_') : key)
  const relation = node.schema.members.get(name)
  const here: Place = { row, name, isExact: !rest.length && (isBase || name !== BASE), via: [] }
  if (!relation?.kind || !rest.length) return here

  const sent = row.lists?.find(({ list }) => list.relation === relation)
  if (!sent) return { ...here, isUnlikely: true }

  const enter = (target: SentRow, remaining: string[]): Place => {
    const place = follow(target, remaining, count, server)
    place.via.push([sent.list, target.node])
    return place
  }
  if (relation.many && /^\d+$/.test(rest[0] as string)) {
    const target = count(sent)[Number(rest[0])]
    if (process.env.NODE_ENV !== 'production' && (!target?.isChanged || target.isRemoved)) {
      warn(
        `the error on ${steps.join('.')} points at a row that Rails would not have validated. ` +
          `Check errorIndex, which is '${errorIndexOf(sent, server)}': Rails 7.1 and earlier need 'changed'.`,
      )
    }
    return target && !target.isRemoved ? enter(target, rest.slice(1)) : here
  }

  // Without an index, the key means a row only if there is just one that the server can have validated.
  const kept = sent.rows.filter((each) => !each.isRemoved)
  const changed = kept.filter((each) => each.isChanged)
  const places = (changed.length ? changed : kept).map((each) => enter(each, rest))
  const likely = places.filter((place) => !place.isUnlikely)
  const [only, another] = likely.length ? likely : places
  const place = only && !another ? only : here
  return { ...place, isUnlikely: !changed.length || !likely.length }
}

function show({ row, name, isExact, via }: Place, error: ServerError): void {
  const { code, count, steps } = error
  let { node } = row
  const key = steps.map((step, index) => (/^\d+$/.test(step) ? `[${step}]` : index ? `.${step}` : step)).join('')
  const sentValue = row.changes && name in row.changes ? row.changes[name] : node.baseline[name]
  // The person has corrected it already, and an error clears when its value changes.
  if (!isSame(node.field(name).type, sentValue, node.values[name]) && !node.schema.members.get(name)?.kind) return

  // A row that was removed meanwhile has no input to show it, so it goes to the list that is still on screen.
  for (const [list, each] of via) {
    if (!list.has(each) || isRejected(each)) [node, name, isExact] = [list.node, list.relation.name, false]
  }
  const message =
    code === 'blank' ? blankMessage(node) : code ? messageFor(node, code, error.message, count) : error.message
  feedbackOf(node).add({ node, name, message, source: 'server', key: isExact ? undefined : key })
}
