import { isPlain } from '../schema/json.js'
import type { ErrorIndex, Server } from '../schema/options.js'
import { warn } from '../schema/problems.js'
import type { Member } from '../schema/schema.js'
import type { List, Node } from '../tree/node.js'
import { currentValue } from '../tree/positions.js'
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

/** One body being placed. What depends on a whole list is worked out once, since there may be a key for each row. */
interface Following {
  server: Server
  /** The rows that the server's indexes count. */
  counted: Map<SentList, SentRow[]>
  /** The rows that a key without an index may be about. */
  suspects: Map<SentList, SentRow[]>
  guesses: Map<SentList, Map<string, Guess>>
}

/** The one row that a key without an index can mean, if there is just one. */
interface Guess {
  only: SentRow | undefined
  isUnlikely: boolean
}

type Filter = (node: Node, name: string) => boolean

const BASE_KEYS = ['base', 'non_field_errors', 'message', '__all__']

/** Replaces the subtree's server errors with those in `body`, read against what was sent. Returns how many it read. */
export function placeErrors({ root, server }: Payload, body: unknown, isShown?: Filter): number {
  const errors = readErrorBody(server['~protocol']?.indexErrors(root, body) ?? body, root.node.schema)
  const at: Following = { server, counted: new Map(), suspects: new Map(), guesses: new Map() }
  clearServerErrors(root.node)
  for (const error of errors) {
    const place = follow(root, error.steps, at)
    if (!isShown || isShown(place.row.node, place.name)) show(place, error)
  }
  return errors.length
}

function once<Key, Value>(known: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!known.has(key)) known.set(key, make())
  return known.get(key) as Value
}

export function errorIndexOf({ list }: Pick<SentList, 'list'>, server: Server): ErrorIndex {
  const { errorIndex, inline } = list.relation.options
  return errorIndex ?? (inline ? 'payload' : (server.errorIndex ?? 'payload'))
}

function follow(row: SentRow, steps: string[], at: Following): Place {
  const key = steps[0]
  const next = steps[1]
  const name = key === undefined ? undefined : nameFor(row.node, key)
  const inStore = name === BASE && !next && storeOf(row, key as string)
  if (inStore) return inStore
  const here: Place = { row, name: name ?? BASE, isExact: !next && name !== BASE }
  const relation = row.node.schema.members.get(here.name)
  if (!relation?.kind || !next) return here

  const sent = row.lists?.find(({ list }) => list.relation === relation)
  if (!sent) return { ...here, isUnlikely: true }
  // The gem has named the row, so there is nothing to count.
  const isNamed = next.startsWith('#')
  if (isNamed || (relation.many && /^\d+$/.test(next))) {
    const target = isNamed ? sent.rows[Number(next.slice(1))] : rowAt(sent, Number(next), at)
    return target && !target.isRemoved ? enter(sent, target, steps.slice(2), at) : here
  }
  const rest = steps.slice(1)
  const { only, isUnlikely } = guessRow(sent, rest, at)
  return { ...(only ? enter(sent, only, rest, at) : here), isUnlikely }
}

function enter({ list }: SentList, target: SentRow, steps: string[], at: Following): Place {
  const place = follow(target, steps, at)
  const { node } = place.row
  const isElsewhere = !list.relation.links && !!node.owner && node.isAttached
  if (!(list.has(target.node) || isElsewhere) || isRejected(target.node)) place.left = list
  return place
}

function rowAt(sent: SentList, index: number, { server, counted }: Following): SentRow | undefined {
  const errorIndex = errorIndexOf(sent, server)
  const isCounted = (row: SentRow): boolean =>
    errorIndex === 'association' || (row.isSent && (errorIndex === 'payload' || row.isChanged))
  const row = once(counted, sent, () => sent.rows.filter(isCounted))[index]
  if (process.env.NODE_ENV !== 'production' && (!row?.isChanged || row.isRemoved)) {
    warn(
      'An error is on the wrong row',
      `the error on row ${index} of ${sent.list.label} points at a row that Rails would not have validated. ` +
        `Check errorIndex, which is '${errorIndex}': Rails 7.1 and earlier need 'changed'.`,
    )
  }
  return row
}

/** Without an index, a key means a row only if there is just one that the server can have validated. */
function guessRow(sent: SentList, steps: string[], at: Following): Guess {
  const suspects = once(at.suspects, sent, () => {
    const kept = sent.rows.filter((row) => !row.isRemoved)
    return kept.some((row) => row.isChanged) ? kept.filter((row) => row.isChanged) : kept
  })
  // The last step names a member, and so rules no row out.
  const way = steps.slice(0, -1).join('.')
  return once(
    once(at.guesses, sent, () => new Map()),
    way,
    () => {
      const likely: SentRow[] = []
      for (const row of suspects) {
        if (!follow(row, steps, at).isUnlikely) likely.push(row)
        if (likely.length > 1) break
      }
      const [only, another] = likely.length ? likely : suspects
      return { only: another ? undefined : only, isUnlikely: !suspects[0]?.isChanged || !likely.length }
    },
  )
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
  if (!isSame(node.field(name).type, sentValue, currentValue(node, name)) && !node.schema.members.get(name)?.kind)
    return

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
