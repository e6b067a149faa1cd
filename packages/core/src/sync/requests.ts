import { untracked } from 'mobx'
import { fail } from '../schema/problems.js'
import { hasNoId, readId } from '../tree/ids.js'
import { expectNoMoveAcross } from '../tree/moves.js'
import type { Node } from '../tree/node.js'
import { reading } from '../tree/reading.js'
import { batch } from '../tree/write.js'
import { readShape } from '../wire/read-shape.js'
import { unsent } from '../wire/sent-rows.js'
import { readServerData } from '../wire/server-data.js'
import { foundIn, hasUrl, urlToFind } from '../wire/urls.js'
import { attemptOf } from './attempt.js'
import { confirmDestroy } from './confirm.js'
import { openConflicts } from './conflicts.js'
import { isRedirect, type RequestOptions, readAnswer, readRecord, request } from './http.js'
import { ageOf } from './old-data.js'
import { isGone, outboxOf } from './outbox.js'
import { receive } from './receive.js'
import { SaveError } from './save-error.js'
import {
  ask,
  canAsk,
  doubtAfter,
  fetchRecord,
  get,
  isLostDestroy,
  isNeverShown,
  placesOf,
  reloadable,
  takeReload,
  witnessOf,
} from './settle.js'
import { expectWritable, setErrors, unnamedProblem } from './submission.js'
import { Turn } from './turn.js'

/** The options of `merge`. */
export interface MergeOptions {
  /** Takes the data even if it looks like a state from before a save, because you know that it is current. */
  force?: boolean
  /** Not API. For a transport that holds the turn: merges at once a part of the record, or the whole as a reload. */
  '~now'?: 'part' | 'whole'
}

/** The options of `find`. */
export interface FindOptions extends RequestOptions {
  /** The URL of the collection, for a class whose own depends on the record: `/posts/1/comments`. */
  url?: string
}

/** Loads a record. What it is asked by may be a slug, so the id is the response's. */
export async function find(node: Node, id: unknown, options: FindOptions): Promise<void> {
  const given = readId(id, reading(node, 'input'))
  if (given === undefined && !node.schema.options.recordUrl && !hasNoId(node.schema))
    fail(`${node.label}.find() needs an id.`)
  node.id = given
  const url = urlToFind(node, options.url)
  node.id = undefined
  const theirs = readRecord(node, await get(node, options, url))
  node.id = theirs.id ?? given
  if (node.isNew && !hasNoId(node.schema))
    throw new SaveError(
      'badResponse',
      `${url} shows no id, so ${node.label} would be saved as a new record. Render its id.`,
    )
  if (options.url) foundIn.set(node, options.url)
  batch(() => receive(node, theirs, { source: 'reload' }), 'server')
}

export function merge(node: Node, json: unknown, options?: MergeOptions): void {
  const theirs = untracked(() => readServerData(node, json))
  const { past } = outboxOf(node)
  if (past.isReplay(json as object) && !options?.force) return
  past.noteData(json as object)
  if (options?.['~now'] === 'whole') takeReload(node, theirs)
  else if (options?.['~now']) batch(() => receive(node, theirs, { source: 'app' }), 'server')
  else mergeInTurn(node, theirs, options)
}

function mergeInTurn(node: Node, theirs: Node, options?: MergeOptions): void {
  const turn = new Turn(node).join()
  const wasThere = !isGone(node)
  const run = (): void => {
    if (canAsk(node)) {
      // If the server cannot be asked, the data is dropped. The next save asks again.
      ask(turn, node, {}).then(run, () => turn.leave())
      return
    }
    try {
      const isOvertaken = [...turn.overtakenBy].some((saved) => node.isWithin(saved))
      const isDestroyed = wasThere && isGone(node)
      if (!isOvertaken && !isDestroyed) mergeUnlessOld(node, theirs, turn.overtakenBy, options)
    } finally {
      turn.leave()
    }
  }
  if (turn.isDue) run()
  else turn.whenDue(run)
}

function mergeUnlessOld(node: Node, theirs: Node, except: Set<Node>, options?: MergeOptions): void {
  const age = options?.force ? 'current' : untracked(() => ageOf(node, theirs, except))
  const witness = (age === 'doubtful' || age === 'reverted') && reloadable(node)
  if (witness) {
    // Old data changes nothing, so a failure needs no report. But a server that shows no JSON leaves us only this data.
    reload(witness, {}).catch((error: unknown) => {
      if (age === 'doubtful' && isNeverShown(error)) mergeInTurn(node, theirs, { force: true })
    })
  } else if (age === 'current' || age === 'doubtful')
    batch(() => receive(node, theirs, { source: 'app', except }), 'server')
}

export async function reload(node: Node, options: RequestOptions): Promise<void> {
  outboxOf(node).borrower?.makeWayFor('reload')
  const { borrower } = outboxOf(node)
  const transport = options['~transport']
  if (borrower && !transport) {
    // The app's own `send` may be waiting for this, so only the merge waits for the outcome of the save.
    const answer = await get(node, options)
    if (outboxOf(node).borrower === borrower) return mergeInTurn(node, readRecord(node, answer), { force: true })
  }
  // A `send` that has not read the payload may be waiting for this.
  const turn = transport && borrower?.isRead === false ? new Turn(node).jump() : new Turn(node).join()
  try {
    if (!transport) return await fetchRecord(turn, node, options)
    while (!turn.isDue) await turn.wait(options.signal)
    await transport.send()
  } finally {
    turn.leave()
  }
}

export async function destroy(node: Node, options: RequestOptions): Promise<boolean> {
  const outbox = outboxOf(node)
  outbox.borrower?.makeWayFor(outbox.isCreating(node) ? 'save' : 'destroy')
  const mayBeDoubled = (): boolean => openConflicts(node).some((open) => open.node === node && open.kind === 'doubled')
  const wasAsked = mayBeDoubled()
  // A `send` that has not read the payload may be waiting for this.
  const turn = outbox.borrower?.isRead === false ? new Turn(node).jump() : new Turn(node).join()
  try {
    while (!turn.isDue) await turn.wait(options.signal)
    expectWritable(node)
    expectNoMoveAcross(node, 'destroyed')
    if (canAsk(node)) await ask(turn, node, options)
    if (!node.isNew && hasUrl(node) && placesOf(node).length > 1) await fetchRecord(turn, node, options)
    if (outboxOf(node).isCreating(node)) throw new SaveError('badResponse', unnamedProblem(node))
    if (mayBeDoubled() && !wasAsked)
      throw new SaveError('conflict', 'the server may have this row, rewritten. Resolve its conflict first.')
    const isDestroyed = node.isNew || (await sendDestroy(turn, options))
    if (isDestroyed) batch(() => confirmDestroy(node), 'server')
    return isDestroyed
  } finally {
    turn.leave()
  }
}

/** Resolves whether the record is gone. If the server objects, its errors are placed. */
async function sendDestroy(turn: Turn, options: RequestOptions): Promise<boolean> {
  const { node } = turn
  let response: Response | undefined
  const json = untracked(() => readShape(node))
  const attempt = attemptOf(unsent(node, { json, isRemoved: true, isChanged: true }))
  outboxOf(node).begin(attempt)
  try {
    if (options['~transport']) return await options['~transport'].send()
    response = await request(node, 'DELETE', options)
    const { isInvalid, body } = await readAnswer(node, response, options)
    if (isInvalid) setErrors(node, body)
    return !isInvalid
  } catch (error) {
    if (isLostDestroy(node, error)) return true
    const doubt = doubtAfter(error)
    if (doubt) outboxOf(node).lose(attempt, doubt)
    // A redirect follows a success and a refusal alike, so only the server's records can say which it was.
    if (response && isRedirect(response)) {
      await fetchRecord(turn, witnessOf(attempt.sent) ?? node, options).catch(() => {})
      if (node.isNew) return true
    }
    throw error
  } finally {
    outboxOf(node).finish(attempt)
  }
}
