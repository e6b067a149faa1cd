import { isEqual, isPlain } from '../schema/json.js'
import type { ErrorIndex, Server } from '../schema/options.js'
import { warn } from '../schema/problems.js'
import type { Member } from '../schema/schema.js'
import type { List, Node } from '../tree/node.js'
import { isRejected } from '../tree/rejection.js'
import { isSame, plainValue } from '../tree/values.js'
import { BASE, nameOf } from '../validation/checks.js'
import { clearServerErrors, feedbackOf, type StoredError } from '../validation/feedback.js'
import { blankMessage, messageFor } from '../validation/messages.js'
import { readErrorBody, type ServerError } from './error-body.js'
import type { Payload } from './payload.js'
import type { SentList, SentRow } from './sent-rows.js'

/** Where an error goes. It is not exact when its key could be followed only so far. */
interface Place {
  row: SentRow
  name: string
  isExact: boolean
  /** The outermost list on the way to it whose row has left the screen since. */
  left?: List
  /** Set when the key leads through a list that had no row that it could be about. */
  isUnlikely?: boolean
}

/** The rows that the server's indexes count, worked out once for each list. */
type Counter = (sent: SentList) => SentRow[]

type Filter = (node: Node, name: string) => boolean

const BASE_KEYS = ['base', 'non_field_errors', 'message', '__all__']

/** Replaces the subtree's server errors with those in `body`, read against what was sent. Returns how many it read. */
export function placeErrors({ root, server }: Payload, body: unknown, isShown?: Filter): number {
  const errors = readErrorBody(server['~protocol']?.indexErrors(root, body) ?? body, root.node.schema)
  const counted = new Map<SentList, SentRow[]>()
  const count: Counter = (sent) => {
    let rows = counted.get(sent)
    if (!rows) {
      const index = errorIndexOf(sent, server)
      rows = sent.rows.filter(
        (row) => index === 'association' || (row.isSent && (index === 'payload' || row.isChanged)),
      )
      counted.set(sent, rows)
    }
    return rows
  }
  clearServerErrors(root.node)
  // Without index_errors one key carries a message for each row, and is followed once for them all.
  let place: Place | undefined
  errors.forEach((error, index) => {
    if (!place || !isEqual(error.steps, errors[index - 1]?.steps)) place = follow(root, error.steps, 0, count, server)
    if (!isShown || isShown(place.row.node, place.name)) show(place, error)
  })
  return errors.length
}

export function errorIndexOf({ list }: Pick<SentList, 'list'>, server: Server): ErrorIndex {
  const { errorIndex, inline } = list.relation.options
  return errorIndex ?? (inline ? 'payload' : (server.errorIndex ?? 'payload'))
}

/** Follows the steps from the one at `at`. */
function follow(row: SentRow, steps: string[], at: number, count: Counter, server: Server): Place {
  const key = steps[at]
  const next = steps[at + 1]
  const name = key === undefined ? undefined : nameFor(row.node, key)
  const inStore = name === BASE && !next && storeOf(row, key as string)
  if (inStore) return inStore
  const here: Place = { row, name: name ?? BASE, isExact: !next && name !== BASE }
  const relation = row.node.schema.members.get(here.name)
  if (!relation?.kind || !next) return here

  const sent = row.lists?.find(({ list }) => list.relation === relation)
  if (!sent) return { ...here, isUnlikely: true }

  const enter = (target: SentRow, from: number): Place => {
    const place = follow(target, steps, from, count, server)
    const { node } = place.row
    const isElsewhere = !relation.links && !!node.owner && node.isAttached
    if (!(sent.list.has(target.node) || isElsewhere) || isRejected(target.node)) place.left = sent.list
    return place
  }
  // The gem has named the row, so there is nothing to count.
  if (next.startsWith('#')) {
    const target = sent.rows[Number(next.slice(1))]
    return target && !target.isRemoved ? enter(target, at + 2) : here
  }
  if (relation.many && /^\d+$/.test(next)) {
    const target = count(sent)[Number(next)]
    if (process.env.NODE_ENV !== 'production' && (!target?.isChanged || target.isRemoved)) {
      warn(
        `the error on ${steps.join('.')} points at a row that Rails would not have validated. ` +
          `Check errorIndex, which is '${errorIndexOf(sent, server)}': Rails 7.1 and earlier need 'changed'.`,
      )
    }
    return target && !target.isRemoved ? enter(target, at + 2) : here
  }

  // Without an index, the key means a row only if there is just one that the server can have validated.
  const kept = sent.rows.filter((each) => !each.isRemoved)
  const changed = kept.filter((each) => each.isChanged)
  const places = (changed.length ? changed : kept).map((each) => enter(each, at + 1))
  const likely = places.filter((place) => !place.isUnlikely)
  const [only, another] = likely.length ? likely : places
  const place = only && !another ? only : here
  return { ...place, isUnlikely: !changed.length || !likely.length }
}

/** Rails names the key of a `store_accessor` without its column, unless it has that as a prefix or a suffix. */
function storeOf(row: SentRow, key: string): Place | undefined {
  const { node, lists = [] } = row
  const withoutColumn = ({ wire }: Member): string => key.replace(`${wire}_`, '').replace(`_${wire}`, '')
  const structs = lists.filter(({ list: { relation } }) => relation.options.inline && !relation.many)
  const places = [
    ...structs.flatMap(({ list, rows }) =>
      rows.map((struct) => {
        const { keys } = struct.node.schema
        return { row: struct, name: (keys.get(key) ?? keys.get(withoutColumn(list.relation)))?.name }
      }),
    ),
    ...node.schema.fields.map((field) => {
      const value = field.type.kind === 'json' && plainValue(node.values[field.name])
      const hasKey = isPlain(value) && [key, withoutColumn(field)].some((each) => Object.hasOwn(value, each))
      return { row, name: hasKey ? field.name : undefined }
    }),
  ].filter(({ name }) => name)
  return places.length === 1 ? { ...(places[0] as Place), isExact: true } : undefined
}

/** The member that a key means: `BASE` if there is none, and nothing if it names the record itself. */
function nameFor(node: Node, key: string): string | undefined {
  const { keys } = node.schema
  if (keys.has(key)) return nameOf(node, key)
  if (BASE_KEYS.includes(key) && node.values[key] === undefined) return undefined
  // JSON:API writes `published_on` as `published-on`.
  const snake = key.replaceAll('-', '_')
  return nameOf(node, keys.has(snake) ? snake : key)
}

function show({ row, name, isExact, left }: Place, error: ServerError): void {
  const { code, count, steps } = error
  let { node } = row
  const sentValue = row.changes && name in row.changes ? row.changes[name] : node.baseline[name]
  // The person has corrected it already, and an error clears when its value changes.
  if (!isSame(node.field(name).type, sentValue, node.values[name]) && !node.schema.members.get(name)?.kind) return

  // A row that was removed meanwhile has no input to show it, so it goes to the list that is still on screen.
  if (left) [node, name, isExact] = [left.node, left.relation.name, false]
  const message =
    code === 'blank' ? blankMessage(node) : code ? messageFor(node, code, error.message, count) : error.message
  const stored: StoredError = { node, name, message, source: 'server', key: isExact ? undefined : keyOf(steps) }
  if (process.env.NODE_ENV !== 'production') stored.steps = steps
  feedbackOf(node).add(stored)
}

export function keyOf(steps: string[]): string {
  return steps
    .map((step, index) => (/^#?\d+$/.test(step) ? `[${step.replace('#', '')}]` : index ? `.${step}` : step))
    .join('')
}
