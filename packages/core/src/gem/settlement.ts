import { isPlain } from '../schema/json.js'
import type { Attempt } from '../sync/attempt.js'
import { type RequestOptions, readAnswer, readRecord, request } from '../sync/http.js'
import { lockLead } from '../sync/old-data.js'
import { outboxOf } from '../sync/outbox.js'
import { receive } from '../sync/receive.js'
import { SaveError } from '../sync/save-error.js'
import { succeed } from '../sync/submission.js'
import type { Turn } from '../sync/turn.js'
import { byId, type Node } from '../tree/node.js'
import { mergeRows, without } from '../tree/row-order.js'
import { batch } from '../tree/write.js'
import { type SentList, type SentRow, unsent } from '../wire/sent-rows.js'
import { urlOf } from '../wire/urls.js'

/** What the server says of a key. One that is `void` has not arrived, and now never will. */
type Settlement = { outcome: 'arrived'; record: unknown } | { outcome: 'void' | 'unknown' }

/** It begins with the time, so that the server can tell a key that never came from one that it has purged. */
export function idempotencyKey(): string {
  const random = crypto.getRandomValues(new Uint32Array(4))
  return `${Date.now()}-${[...random].map((part) => part.toString(36)).join('')}`
}

/** Asks what became of an attempt, and applies the answer. If the server cannot tell, the attempt loses its key. */
export async function settle(attempt: Attempt, turn: Turn, options: RequestOptions): Promise<void> {
  const settlement = await askAbout(attempt, options)
  while (!turn.isDue) await turn.wait(options.signal)
  const { node } = attempt.sent
  const outbox = outboxOf(node)
  const attempts = [...outbox.unknown]
  const place = attempts.findIndex(([each]) => each === attempt)
  const [own, ...later] = place < 0 ? [] : attempts.slice(place)
  if (!own) return

  // A record that was created and has been deleted since is as good as one that never was.
  const body = settlement.outcome === 'arrived' ? settlement.record : undefined
  const record = body ? readRecord(node, { isInvalid: false, status: 200, body }) : undefined
  batch(() => {
    // A success ends the doubt about the attempts before it, and must not end that about those after it.
    for (const [each] of [own, ...later]) outbox.settle(each)
    if (record) arrive(withSavedRows(attempt.sent), record, body)
    if (settlement.outcome === 'unknown') outbox.lose({ ...attempt, key: undefined }, own[1])
    for (const [each, doubt] of later) outbox.lose(each, doubt)
  }, 'server')
}

async function askAbout({ sent, key, url }: Attempt, { signal }: RequestOptions): Promise<Settlement> {
  const { node } = sent
  // A draft has shown the record to be created, or someone has deleted it. Either way its URL is another now.
  if (node.isNew !== sent.isNew) return { outcome: 'unknown' }
  const asking = { signal, ownHeaders: { 'Nestform-Settle': key } }
  try {
    const { body } = await readAnswer(
      node,
      await request(node, node.isNew ? 'POST' : 'PATCH', asking, undefined, url ?? urlAsSent(node)),
      asking,
    )
    const isSettlement = isPlain(body) && (body.outcome === 'arrived' || body.outcome === 'void')
    return isSettlement ? (body as Settlement) : { outcome: 'unknown' }
  } catch (error) {
    // An action without the gem misses its parameters, and a record that is gone has no action.
    if (error instanceof SaveError && (error.status === 400 || error.status === 404)) return { outcome: 'unknown' }
    throw error
  }
}

/** A new row that has been removed has no `parentModel`, from which its URL may be made. */
function urlAsSent(node: Node): string {
  const { kept } = node
  node.kept = true
  try {
    return urlOf(node)
  } finally {
    node.kept = kept
  }
}

function arrive(sent: SentRow, record: Node, body: unknown): void {
  const isOvertaken = hasLaterWrite(sent, record)
  succeed(sent, isOvertaken ? undefined : record, body)
  // Taken as the answer to our save, it would hand us the lock on a change that the person has not seen.
  if (isOvertaken) receive(sent.node, record, { source: 'reload' })
}

/** Whether a `lock_version` has risen by more than this save explains. */
function hasLaterWrite({ node, isChanged, lists = [] }: SentRow, theirs: Node): boolean {
  if (lockLead(theirs, node) > (isChanged ? 1 : 0)) return true
  return lists.some(({ list, rows }) => {
    const served = byId(theirs.list(list.relation).saved)
    return rows.some((row) => {
      const same = served.get(String(row.node.id))
      return !!same && hasLaterWrite(row, same)
    })
  })
}

/** An attempt from a draft lacks the rows that it changed nothing in, and a success must name them all. */
function withSavedRows(row: SentRow): SentRow {
  const complete = (sent: SentList): SentList => {
    const { list } = sent
    const sentRows = new Map(sent.rows.map((each) => [each.node, withSavedRows(each)]))
    if (list.relation.links || list.relation.options.inline) return { ...sent, rows: [...sentRows.values()] }
    const created = sent.rows.filter(({ isNew }) => isNew).map(({ node }) => node)
    const rows = [...new Set([...list.saved, ...created])].map((node) => sentRows.get(node) ?? unsent(node))
    return { ...sent, rows, order: mergeRows(sent.order, without(sent.base, created), without(list.order, created)) }
  }
  return { ...row, lists: row.lists?.map(complete) }
}
