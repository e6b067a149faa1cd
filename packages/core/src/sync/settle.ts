import { isPlain } from '../schema/json.js'
import { fail } from '../schema/problems.js'
import { setBaseline } from '../tree/baseline.js'
import { type Node, withId } from '../tree/node.js'
import { differs } from '../tree/positions.js'
import { batch } from '../tree/write.js'
import { serverOf } from '../wire/rails.js'
import { eachSent, type SentRow } from '../wire/sent-rows.js'
import { hasId } from '../wire/server-data.js'
import { hasUrl, urlOf, urlsAfter } from '../wire/urls.js'
import { type Attempt, canRepeat, partAbout } from './attempt.js'
import { confirmDestroy } from './confirm.js'
import { type Answer, type RequestOptions, readAnswer, readRecord, request } from './http.js'
import { type Doubt, isGone, outboxOf, peekOutbox } from './outbox.js'
import { receive } from './receive.js'
import { SaveError } from './save-error.js'
import { unnamedProblem } from './submission.js'
import type { Turn } from './turn.js'

/** What a failure leaves unknown, if anything. A `SaveError` is marked, so that the app can say so. */
export function doubtAfter(error: unknown, isAppsOwn = false): Doubt | undefined {
  const isOurs = error instanceof SaveError
  const { kind, name, code, status: own, response } = Object(error)
  const status = Number(response?.status ?? own) || 0
  // Any other error of ours is a mistake in the set-up, found before anything was sent.
  if ((!isOurs && !isAppsOwn) || (status >= 400 && status < 500)) return undefined
  if (isOurs) error.mayBeSaved = true
  // Rails answers 500 also when the view fails after the commit. A higher status is a proxy's that has stopped waiting.
  const hasGivenUp = kind === 'aborted' || status > 500 || /abort|time|cancel/i.test(`${name} ${code}`)
  return hasGivenUp ? 'running' : 'unanswered'
}

/** Whether saving unasked could give a double, a 404 or a 409, or leave out an undo. */
export function mustSettle(node: Node): boolean {
  const outbox = outboxOf(node)
  const isInTheWay = (attempt: Attempt): boolean => !!attempt.key || !canRepeat(attempt, node)
  const hasLooseEnds = !!outbox.findUnnamed(node) || outbox.moving.size > 0 || outbox.outdated.size > 0
  return hasLooseEnds || outbox.unknownAround(node).some(isInTheWay)
}

/** Turns the unknown attempts that a save depends on into late successes or refusals. */
export async function settle(turn: Turn, options: RequestOptions): Promise<void> {
  const { node } = turn
  if (canAsk(node)) {
    await ask(turn, node, options)
    if (mayExist(node)) throw mayExistError()
  }
  const attempts = outboxOf(node).unknownAround(node)
  const unrepeatable = attempts.filter((each) => !canRepeat(each, node))
  const witnesses = new Set(unrepeatable.flatMap((each) => witnessOf(each.sent, options) ?? []))
  for (const saved of outboxOf(node).moving.values()) witnesses.add(reloadable(saved, options) ?? saved)
  const reloaded: Node[] = []
  for (const witness of witnesses) {
    const isCoveredByAnother = [...witnesses].some((other) => witness.parent?.isWithin(other))
    if (isCoveredByAnother || reloadable(witness, options) !== witness) continue
    const shown = await reloadNearest(turn, witness, options)
    if (shown) reloaded.push(shown)
  }
  // A server that never shows the record as JSON may still save it. The doubt stays until it does either.
  for (const { sent } of outboxOf(node).unknownAround(node)) {
    const part = partAbout(node, sent)
    const isUnseen = !reloaded.some((each) => sent.node.isWithin(each))
    if (part && isUnseen && !isGone(node)) batch(() => markTakenBack(part), 'server')
  }
  for (const saved of [...outboxOf(node).outdated]) {
    // On a stock server the save is at worst a 409. From the gem we may have only ids, and so not know the lists.
    await fetchRecord(turn, saved, options).catch((error: unknown) => {
      if (serverOf(node)['~protocol'] && !isNeverShown(error)) throw error
    })
  }
  if (outboxOf(node).findUnnamed(node)) expectNamed(node, await tryReload(turn, options))
}

/** Reloads `node` or, as a row often has no route that shows it, a record above. Returns the one that was shown. */
async function reloadNearest(turn: Turn, node: Node, options: RequestOptions): Promise<Node | undefined> {
  try {
    await fetchRecord(turn, node, options)
    return node
  } catch (error) {
    if (isGone(turn.node)) return undefined
    if (!isNeverShown(error)) throw error
    const above = reloadable(node.parent, options)
    return above && reloadNearest(turn, above, options)
  }
}

/** The server may have what was sent, so an edit that has been taken back since is a change, and must be sent. */
function markTakenBack(top: SentRow): void {
  eachSent(top, ({ node, isNew, changes = {}, lists = [] }) => {
    if (isNew) return
    for (const name in changes) {
      if (!node.schema.members.get(name)?.kind && !differs(node, name)) setBaseline(node, name, changes[name])
    }
    for (const { list, isDirty } of lists) {
      const { links, options, name } = list.relation
      if (isDirty && !list.isDirty && (links || options.inline)) setBaseline(node, name, undefined)
    }
  })
}

/** Whether the server can say what became of an unknown attempt around `node`. No data is merged before it has. */
export function canAsk(node: Node): boolean {
  return (
    !!serverOf(node)['~protocol'] &&
    outboxOf(node)
      .unknownAround(node)
      .some(({ key }) => key)
  )
}

export async function ask(turn: Turn, node: Node, options: RequestOptions): Promise<void> {
  for (const attempt of outboxOf(node).unknownAround(node)) {
    if (attempt.key) await serverOf(node)['~protocol']?.settle(attempt, turn, options)
  }
}

/** Whether the server may have created this record, and no reload can tell. */
export function mayExist(node: Node): boolean {
  const attempts = [...(peekOutbox(node)?.unknown.keys() ?? [])]
  const isAmong = ({ created }: Attempt): boolean => created.has(node) || created.has(node.root)
  return node.isNew && !reloadable(node) && attempts.some(isAmong)
}

export function mayExistError(): SaveError {
  const problem = 'this record may have been created already, so it is not saved again until the person asks.'
  return new SaveError('network', problem, { mayBeSaved: true })
}

/** The nearest record at or above `node` that can be reloaded. A new row can be found only in its parent's list. */
export function reloadable(node: Node | undefined, options: RequestOptions = {}): Node | undefined {
  if (!node) return undefined
  const isReachable = hasUrl(node) || !!options['~transport']
  return isReachable && !node.isNew ? node : reloadable(node.parent, options)
}

/** The record whose reload shows whether an attempt has arrived. */
export function witnessOf(
  { node, isRemoved }: Pick<SentRow, 'node' | 'isRemoved'>,
  options?: RequestOptions,
): Node | undefined {
  return (isRemoved && reloadable(node.parent, options)) || reloadable(node, options)
}

export function isNeverShown(error: unknown): boolean {
  const { status = 0, body } = error instanceof SaveError ? error : {}
  // JSON that cannot be read may well hold the rows that we would send again.
  return !!status && ((status < 400 && typeof body !== 'object') || (status >= 403 && status <= 406))
}

/** Reloads the nearest record that can be. Resolves the failure, if there is one, for an error to give as its cause. */
export async function tryReload(turn: Turn, options: RequestOptions): Promise<unknown> {
  const witness = reloadable(turn.node, options)
  return witness && fetchRecord(turn, witness, options).catch((error: unknown) => error)
}

/** A row that the server has created, and whose id is unknown, must not be sent as new again. */
export function expectNamed(within: Node, cause: unknown): void {
  const unnamed = outboxOf(within).findUnnamed(within)
  if (unnamed) throw new SaveError('badResponse', unnamedProblem(unnamed), { cause, mayBeSaved: true })
}

export async function get(node: Node, options: RequestOptions, url?: string): Promise<Answer> {
  if (node.isNew && !url) fail(`${node.label} is a new record, so there is nothing to reload.`)
  const transport = options['~transport']
  if (transport) return { isInvalid: false, status: 200, body: await transport.read(node.model) }
  const answer = await readAnswer(node, await getFirstOf(url ? [url] : placesOf(node), node, options), options)
  // A record that is shown with its errors is still the record.
  const isRecord = answer.status < 300 && isPlain(answer.body) && hasId(node, answer.body)
  if (answer.isInvalid && !isRecord)
    throw new SaveError('badResponse', 'the server answered with errors, not the record.', answer)
  return answer
}

/** A save whose answer we lack may have moved the record to another URL. */
export function placesOf(node: Node): string[] {
  const { sending, unknown } = outboxOf(node)
  const saves = [...sending, ...unknown.keys()].filter(({ sent }) => sent.node === node && !sent.isRemoved)
  return [...new Set([urlOf(node), ...saves.flatMap(({ sent }) => urlsAfter(node, sent.changes))])]
}

async function getFirstOf([url, ...others]: string[], node: Node, options: RequestOptions): Promise<Response> {
  const response = await request(node, 'GET', options, undefined, url)
  return response.status === 404 && others.length ? getFirstOf(others, node, options) : response
}

/** The server's record. A row often has no route that shows it, and is then looked for in its parent. */
export async function getRecord(node: Node, options: RequestOptions): Promise<Node> {
  try {
    return readRecord(node, await get(node, options))
  } catch (error) {
    const { storedIn: list, id } = node
    if (!list || !isNeverShown(error) || reloadable(list.node) !== list.node) throw error
    const row = withId((await getRecord(list.node, options)).list(list.relation).saved, String(id))
    if (!row) throw error
    row.owner = undefined
    return row
  }
}

/** Reloads in a turn. An attempt that had ended by then, and that the record does not show, has not arrived. */
export async function fetchRecord(turn: Turn, node: Node, options: RequestOptions): Promise<void> {
  let answer: Answer
  let ended: Attempt[]
  // The app's own submission may jump the queue, and the answer is then perhaps from before it.
  do {
    while (!turn.isDue) await turn.wait(options.signal)
    if (canAsk(node)) await ask(turn, node, options)
    turn.overtakenBy.clear()
    ended = endedAttempts(node)
    answer = await get(node, options).catch((error: unknown) => {
      if (isLostDestroy(node, error)) batch(() => confirmDestroy(node), 'server')
      throw error
    })
  } while (!turn.isDue || turn.overtakenBy.size)
  takeReload(node, readRecord(node, answer), ended)
}

function endedAttempts(node: Node): Attempt[] {
  return [...outboxOf(node).unknown].flatMap(([attempt, doubt]) => (doubt === 'running' ? [] : attempt))
}

export function takeReload(node: Node, theirs: Node, ended = endedAttempts(node)): void {
  const outbox = outboxOf(node)
  batch(() => {
    outbox.past.noteData(theirs)
    receive(node, theirs, { source: 'reload' })
    for (const saved of outbox.outdated) if (saved.isWithin(node)) outbox.outdated.delete(saved)
    for (const attempt of ended) if (attempt.sent.node.isWithin(node)) outbox.settle(attempt)
  }, 'server')
}

/** Whether a 404 means that a `destroy()` whose answer was lost has arrived. */
export function isLostDestroy(node: Node, error: unknown): boolean {
  const isMissing = error instanceof SaveError && error.kind === 'notFound'
  return isMissing && [...outboxOf(node).unknown.keys()].some(({ sent }) => sent.node === node && sent.isRemoved)
}
