import { untracked } from 'mobx'
import type { Json } from '../schema/json.js'
import { fail, warn } from '../schema/problems.js'
import { checkpoints } from '../tree/checkpoint.js'
import { findRow } from '../tree/find-row.js'
import type { Node } from '../tree/node.js'
import { newValues, type Values } from '../tree/values.js'
import { afterBatch, batch } from '../tree/write.js'
import { clearServerErrors, eachFeedback } from '../validation/feedback.js'
import { messageFor } from '../validation/messages.js'
import { placeErrors } from '../wire/error-paths.js'
import { toFormData } from '../wire/form-data.js'
import { withRootKey } from '../wire/members.js'
import { type Payload, writePayload } from '../wire/payload.js'
import { eachSent } from '../wire/sent-rows.js'
import { confirmSave, enrol } from './confirm.js'
import { dropConflicts } from './conflicts.js'
import { doubtOf, isUnnamed, noteDoubt, settleDoubt, unrecognised } from './doubts.js'
import { mergeNode } from './merge.js'
import { readServerData } from './server-data.js'
import { justSaved } from './take-rows.js'
import { countSave, type Turn, takeTurn, turnInProgress } from './turns.js'

/**
 * One attempt to save, for your own transport. It remembers what it sent, so the person may go on editing.
 * End it with one of its three methods: until then, other saves of the tree wait.
 */
export interface Submission {
  /** The body to send, under the class's `name` if it has one. */
  readonly payload: Json
  /** Whether the payload holds a new file, and so must be sent as form data. */
  readonly hasFiles: boolean
  /** The payload as form data. */
  toFormData(): FormData
  /** The server saved it. Pass the record that it answered with, so that new rows get their ids. */
  succeed(json?: unknown): void
  /** The server found it invalid. Pass the error body. */
  fail(body: unknown): void
  /** Its outcome is unknown, or it was not sent. Every edit stays. Call `reload()` before sending new rows again. */
  cancel(): void
}

/** How a save is written. */
export interface SubmitOptions {
  /** Overrides the server's `changedOnly`. */
  changedOnly?: boolean | undefined
}

const open = new WeakMap<Node, OpenSubmission>()

export function findUnnamed(node: Node): Node | undefined {
  return findRow(node, isUnnamed)
}

export function unnamedProblem(row: Node): string {
  const wayOut = unrecognised.has(row)
    ? 'Remove it if it is on screen twice, or else resolve its conflict.'
    : 'Render the saved record, with its rows and their ids, and reload().'
  return `${row.label} was saved, but its new id is unknown, and saving again would double it. ${wayOut}`
}

export class OpenSubmission implements Submission {
  readonly payload: Json
  readonly hasFiles: boolean
  /** Whether the app's own `send` holds it, which may then end it through `markSaved` or `setErrors`. */
  isLent = false
  /** Whether that `send` has yet to ask for the payload. It may be making its own, or mean to save in its own way. */
  isUnread = false
  outcome: 'saved' | 'invalid' | 'cancelled' | undefined
  /** Whether the server's answer to a successful save left out something that the next save needs. */
  needsReload = false
  /** Server data that came meanwhile. It may or may not include this save, so it waits for the outcome. */
  readonly deferred: [into: Node, apply: () => void][] = []
  private readonly root: Node
  readonly sent: Payload
  private readonly turn: Turn
  private readonly checkpoints = new Map<Node, unknown>()
  private readonly sentBefore = new Map<Node, Values>()

  constructor(
    readonly node: Node,
    { changedOnly }: SubmitOptions,
  ) {
    if (turnInProgress(node)) fail(`${node.label} is already being saved. End that submission first, or call save().`)
    const first = untracked(() => writePayload(node, { changedOnly }))
    this.sent = first.hasFile ? untracked(() => writePayload(node, { changedOnly, multipart: true })) : first
    const { root, server, hasFile } = this.sent
    // params.require takes an empty record for a missing one, and answers 400 in place of its errors.
    const json = Object.keys(root.json).length ? root.json : { id: null }
    this.payload = server.rootKey && node.schema.options.name ? withRootKey(node, json) : root.json
    this.hasFiles = hasFile
    eachSent(root, ({ node: row, isNew, changes }) => {
      if (checkpoints.has(row)) this.checkpoints.set(row, checkpoints.get(row))
      const { inline, updateOnly } = row.owner?.relation.options ?? {}
      // These are found again by their place, and sending them twice does no harm.
      if (!isNew || inline || updateOnly) return
      if (row.sent) this.sentBefore.set(row, row.sent)
      row.sent = changes ?? newValues()
      row.stage ??= 'sending'
    })
    this.root = node.root
    this.turn = takeTurn(node)
    open.set(this.root, this)
    countSave(node, 1)
  }

  toFormData(): FormData {
    return toFormData(this.payload)
  }

  succeed(json?: unknown): void {
    const { node } = this
    this.expectOpen()
    const response = json == null || json === '' ? undefined : readServerData(node, json)
    batch(() => {
      for (const [row, checkpoint] of this.checkpoints) if (checkpoints.get(row) === checkpoint) checkpoints.delete(row)
      dropConflicts(node)
      this.needsReload = confirmSave(this.sent.root, response)
      // The save may have raised a lock_version that we were not told.
      if (!response && findRow(node, (row) => row.values[row.schema.lock.name] !== undefined)) this.needsReload = true
      afterBatch(() => {
        clearServerErrors(node)
        // The form starts afresh, unless typing since has made it invalid.
        let hasErrors = false
        eachFeedback(node, (feedback) => {
          hasErrors ||= feedback.errors.length > 0
        })
        if (!hasErrors) eachFeedback(node, (feedback) => feedback.clear())
      })
      this.end('saved')
    }, 'server')
  }

  fail(body: unknown): void {
    this.expectOpen()
    batch(() => {
      this.end('invalid')
      // Server data that has waited goes in first, since a change clears errors.
      afterBatch(() => {
        // The person must not be left with a save that failed and nothing to show for it.
        if (!placeErrors(this.sent, body)) placeErrors(this.sent, [messageFor(this.node, 'invalid', 'is invalid')])
      })
    }, 'server')
  }

  cancel(): void {
    if (!this.outcome) batch(() => this.end('cancelled'), 'server')
  }

  /** Ends it when the server has certainly saved nothing. */
  refuse(): void {
    if (!this.outcome) batch(() => this.end('cancelled', true), 'server')
  }

  private expectOpen(): void {
    if (this.outcome) fail('this submission has already ended. Begin another with beginSave().')
  }

  private end(outcome: NonNullable<OpenSubmission['outcome']>, isRefused = outcome === 'invalid'): void {
    this.outcome = outcome
    const { node, root } = this
    const isUnknown = outcome === 'cancelled' && !isRefused
    if (outcome === 'saved') settleDoubt(node)
    if (isUnknown) noteDoubt(this.sent.root, !!this.sent.changedOnly)
    const isInDoubt = !!doubtOf(node)?.risky
    eachSent(this.sent.root, ({ node: row }) => {
      if (row.stage !== 'sending') return
      row.stage = undefined
      // While an outcome is unknown the row remembers what it sent then, so that a merge can recognise it.
      if (!isUnknown) row.sent = isInDoubt ? this.sentBefore.get(row) : undefined
    })
    open.delete(root)
    this.turn.end()
    countSave(node, -1)
    if (outcome === 'saved') justSaved.add(node)
    try {
      for (const [into, apply] of this.deferred) if (outcome !== 'saved' || !into.isWithin(node)) apply()
    } finally {
      justSaved.delete(node)
    }
  }
}

export function expectWritable(node: Node): void {
  if (node.readonly) fail(`${node.label} is read-only. Save a clone() of it.`)
  if (node.parent) expectWritable(node.parent)
}

export function beginSave(node: Node, options: SubmitOptions): OpenSubmission {
  expectWritable(node)
  dropUnread(node)
  const unnamed = turnInProgress(node) ? undefined : findUnnamed(node)
  if (unnamed) fail(unnamedProblem(unnamed))
  const submission = new OpenSubmission(node, options)
  const { uncast } = submission.sent
  if (uncast) {
    submission.refuse()
    fail(`${uncast} holds input that could not be read. Call validate() before beginSave().`)
  }
  return submission
}

function lentSubmission(node: Node): OpenSubmission | undefined {
  const submission = openSubmission(node)
  return submission?.isLent && submission.node === node ? submission : undefined
}

/** The submission that is under way anywhere in the tree. */
export function openSubmission(node: Node): OpenSubmission | undefined {
  return open.get(node.root)
}

/** Makes way for a request that a `send` may be waiting for, and that would otherwise wait for that `send`. */
export function dropUnread(node: Node): void {
  const submission = openSubmission(node)
  if (submission?.isUnread) submission.refuse()
}

export function markSaved(node: Node, json: unknown): void {
  const submission = lentSubmission(node) ?? new OpenSubmission(node, {})
  try {
    submission.succeed(json)
  } finally {
    submission.cancel()
  }
  if (process.env.NODE_ENV !== 'production') {
    const unnamed = findUnnamed(node)
    if (unnamed) warn(unnamedProblem(unnamed))
  }
}

export function setErrors(node: Node, body: unknown): void {
  const lent = lentSubmission(node)
  if (lent) lent.fail(body)
  else {
    const sent = untracked(() => writePayload(node, { outline: true }))
    afterBatch(() => placeErrors(sent, body))
  }
}

export function merge(node: Node, json: unknown): void {
  const theirs = untracked(() => readServerData(node, json))
  const apply = (): void => {
    const wasNew = node.isNew
    mergeNode(node, theirs)
    if (wasNew && !node.isNew) enrol(node)
  }
  const submission = openSubmission(node)
  if (submission) submission.deferred.push([node, apply])
  else batch(apply, 'server')
}
