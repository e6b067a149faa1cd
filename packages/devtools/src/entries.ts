import type { Edit, Obstacle, Place, PlacedError, Wait } from 'nestform'
import type { Tone } from './styles.js'

/** One item of a list in the panel. It is all strings, so that an item that reads the same does not render again. */
export interface Entry {
  tag: string
  tone: Tone
  path: string
  /** Which record is at that path. */
  record: string
  text?: string | undefined
  /** Values, shown as code. */
  values?: string | undefined
  note?: string | undefined
}

const VALUE_LENGTH = 160

function located({ path, id, title }: Place, field: string | null = null): Pick<Entry, 'path' | 'record'> {
  const record = id === null ? 'new record' : `id ${id}`
  return { path: field ? `${path}.${field}` : path, record: title ? `${record} · ${title}` : record }
}

function print(value: unknown): string {
  return JSON.stringify(value) ?? '(not set)'
}

/** Prints two values. Long ones are cut to the part where they begin to differ. */
function printBoth(first: unknown, second: unknown): string[] {
  const [left, right] = [print(first), print(second)]
  const shared = sharedPrefixLength(left, right)
  const start = shared > VALUE_LENGTH / 2 ? shared - VALUE_LENGTH / 4 : 0
  return [excerpt(left, start), excerpt(right, start)]
}

function sharedPrefixLength(left: string, right: string): number {
  let length = 0
  while (length < left.length && left[length] === right[length]) length++
  return length
}

function excerpt(text: string, start: number): string {
  const end = start + VALUE_LENGTH
  const before = start > 0 ? '…' : ''
  const after = end < text.length ? '…' : ''
  return before + text.slice(start, end) + after
}

export function editEntry({ kind, place, field, from, to, unsent }: Edit): Entry {
  const entry: Entry = { tag: kind, tone: 'warning', ...located(place, field), note: unsent && `Not sent: ${unsent}.` }
  switch (kind) {
    case 'changed':
      return { ...entry, values: printBoth(from, to).join(' → ') }
    case 'added':
      return { ...entry, tone: 'good' }
    case 'removed':
      return { ...entry, tone: 'bad' }
    case 'linked':
      return { ...entry, tone: 'good', text: `To id ${to}.` }
    case 'unlinked':
      return { ...entry, tone: 'bad', text: from === null ? 'From a new record.' : `From id ${from}.` }
    case 'moved':
      return { ...entry, tone: 'info', values: `${from} → ${to}` }
    case 'reordered':
      return { ...entry, tone: 'info' }
    case 'assigned':
      return { ...entry, text: 'It was not loaded before.' }
    case 'unconfirmed':
      return { ...entry, text: 'The outcome of a request is unknown. See Outbox.' }
  }
}

export function obstacleEntry({ kind, place, field, message, isShown, mine, theirs }: Obstacle): Entry {
  const entry: Entry = { tag: kind, tone: 'bad', ...located(place, field), text: message }
  switch (kind) {
    case 'blocked':
      return entry
    case 'invalid':
      return { ...entry, note: isShown ? undefined : 'Not in `errors` until it is validated.' }
    case 'refused':
      return { ...entry, tone: 'warning', note: "The server's error. It does not stop another try." }
    case 'setup':
      return { ...entry, tone: 'info', note: 'No matter if the app makes the request itself.' }
    case 'conflict': {
      const [own, other] = printBoth(mine, theirs)
      const values = field ? `mine ${own}, theirs ${other}` : undefined
      return { ...entry, tone: 'warning', values, note: 'A save keeps what is on screen.' }
    }
  }
}

const HOW_ROW_WAS_FOUND = {
  payload: "`errorIndex: 'payload'` counts the rows that were sent.",
  changed: "`errorIndex: 'changed'` counts the rows that had changes.",
  association: "`errorIndex: 'association'` counts every row.",
  name: 'The gem named the row.',
}

export function errorEntry({ key, place, field, message, isExact, foundBy }: PlacedError): Entry {
  const { path, record } = located(place, field)
  const notes = [
    !isExact && 'The key leads to no field on screen, so this is the nearest place.',
    foundBy && HOW_ROW_WAS_FOUND[foundBy],
  ]
  return {
    tag: isExact ? 'placed' : 'not placed',
    tone: isExact ? 'bad' : 'warning',
    path: key ? `${key} → ${path}` : path,
    record,
    text: message,
    note: notes.filter(Boolean).join(' '),
  }
}

export function waitEntry({ kind, place, message }: Wait): Entry {
  const isInQueue = kind === 'sending' || kind === 'preparing' || kind === 'queued'
  return { tag: kind, tone: isInQueue ? 'info' : 'warning', ...located(place), text: message }
}
