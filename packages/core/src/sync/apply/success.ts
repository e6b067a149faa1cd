import type { Id } from '../../schema/options.js'
import { setId } from '../../tree/baseline.js'
import { findRow } from '../../tree/find-row.js'
import type { Node } from '../../tree/node.js'
import { batch } from '../../tree/write.js'
import { serverOf } from '../../wire/rails.js'
import { eachSent, type SentRow, unsent } from '../../wire/sent-rows.js'
import { judgeAnswer, type RowReports } from '../judge/answer.js'
import { SOURCES, type Source } from '../judge/sources.js'
import type { Verdict } from '../judge/verdict.js'
import { needsId } from '../outbox/attempt.js'
import { outboxOf } from '../outbox/outbox.js'
import { partAbout, sentBy } from '../outbox/parts.js'
import { isInPositionOrder } from './confirm.js'
import { dropConflicts } from './conflicts.js'
import { markStaleCopies } from './copies.js'
import { receive } from './receive.js'
import { applyVerdict } from './verdict.js'
import { warnOfDropped, warnOfMissing } from './warnings.js'

export interface SuccessOptions {
  /** Whether the caller is `save()`, which pays the debts that this leaves and then calls `finish`. */
  canReload?: boolean | undefined
  /** Overrides the server's `unapplied`. */
  unapplied?: 'report' | 'accept' | undefined
}

/**
 * A save that the server has accepted. Its answer is judged and applied at once. But a stock server's answer may be
 * stale: a service object has saved another instance, say. So where it lacks an edit, it is held back, and a reload
 * is judged in its place. So is the reload after a 204.
 */
export class Success {
  /** Whether the person has been told that some of it was not stored. */
  isPartlyMissing = false
  private heldBack: Node | undefined
  /** The rows that it has destroyed, which wait in the baseline as long as the answer is held back. */
  private removed: Node[] = []

  constructor(
    private readonly sent: SentRow,
    private readonly options: SuccessOptions = {},
  ) {}

  /** Call it in a batch. `record` is the server's, if it sent one, and `id` that of a record that it has created. */
  takeAnswer(record: Node | undefined, body?: unknown, id: Id | undefined = record?.id): void {
    const { sent } = this
    const { node } = sent
    const outbox = outboxOf(node)
    const protocol = serverOf(node)['~protocol']
    const reports = protocol?.readRowReports(sent, body) as RowReports | undefined
    const verdict = judgeAnswer(sent, record, { source: SOURCES.answer }, reports)
    // The gem renders what it has stored, so there is nothing to ask it.
    const canAskAgain = !!this.options.canReload && !protocol
    if (canAskAgain && verdict.missing.length && !this.acceptsUnapplied) this.heldBack = record
    const merged = this.heldBack ? undefined : record

    outbox.past.noteSave(sentBy(node.root, sent))
    if (!sent.isPartial) dropConflicts(node)
    let isEchoed = false
    const toApply = this.heldBack ? { ...verdict, dropped: [], missing: [] } : this.decide(verdict)
    const { reordered } = applyVerdict(toApply, (save) => {
      if (merged) isEchoed = !!receive(node, merged, { source: SOURCES.answer, save }).isEchoed
      if (!this.heldBack) return
      this.removed = [...save.removed]
      save.removed.clear()
    })
    if (node.isNew && id !== undefined) setId(node, id)
    markStaleCopies(sent)
    this.supersedeLostSaves()
    outbox.past.answered = merged && node
    for (const turn of outbox.queue) turn.overtakenBy.add(node)

    if (!this.options.canReload) return
    // A preloaded association answers in its old order, and counts the errors of the next save in its new one.
    const isStale = isEchoed || !reordered.every(isInPositionOrder)
    const lacksLock = !record && !!findRow(node, (row) => row.values[row.schema.lock.name] !== undefined)
    if (this.heldBack || isStale || lacksLock) outbox.owe(node, 'values', true)
    if (canAskAgain && (this.heldBack || !verdict.missing.length))
      outbox.owe(node, 'verdict', (reloaded, theirs) => this.takeRecord(reloaded, theirs, SOURCES.reload))
  }

  /** No reload is coming any more, so an answer that is still held back has the last word. */
  finish(): void {
    const { heldBack, sent } = this
    const { node } = sent
    outboxOf(node).clearDebt(node, 'verdict')
    if (!heldBack) return
    batch(() => {
      outboxOf(node).clearDebt(node, 'values')
      this.takeRecord(node, heldBack, SOURCES.answer)
      markStaleCopies(sent)
    }, 'server')
  }

  /** Judges the save once more, now that it is the baseline. `node` is its model, or one above that. */
  private takeRecord(node: Node, theirs: Node, source: Source): void {
    const sent = partAbout(node, this.sent) ?? unsent(node)
    const decided = new Set<Node>()
    eachSent(sent, ({ node: row }) => row.isNew && needsId(row) && row.awaitingId !== 'unlisted' && decided.add(row))
    const verdict = this.decide(judgeAnswer(sent, theirs, { source, except: decided }))
    const { heldBack } = this
    this.heldBack = undefined
    applyVerdict({ ...verdict, arrived: unsent(node) }, (save) => {
      for (const row of this.removed.splice(0)) save.removed.add(row)
      receive(node, theirs, { source, save: heldBack && save })
    })
  }

  private get acceptsUnapplied(): boolean {
    return (this.options.unapplied ?? serverOf(this.sent.node).unapplied) === 'accept'
  }

  /** Takes a verdict as final. Returns it as it is to be applied. */
  private decide(verdict: Verdict): Verdict {
    if (process.env.NODE_ENV !== 'production') {
      verdict.dropped.forEach(warnOfDropped)
      verdict.missing.forEach(warnOfMissing)
    }
    if (this.acceptsUnapplied) return { ...verdict, missing: [] }
    this.isPartlyMissing ||= verdict.missing.length > 0
    return verdict
  }

  /** This save has written all that the earlier ones were about. */
  private supersedeLostSaves(): void {
    const { node, isPartial } = this.sent
    const outbox = outboxOf(node)
    for (const [earlier, doubt] of isPartial ? [] : outbox.unknown) {
      if (!earlier.sent.node.isWithin(node)) continue
      outbox.past.noteSave(earlier.sent)
      if (doubt === 'running') outbox.giveUp(earlier)
      else outbox.end(earlier)
    }
  }
}
