import type { Id } from '../../schema/options.js'
import { setBaseline, setId } from '../../tree/baseline.js'
import { rowsWithin } from '../../tree/find-row.js'
import type { Node } from '../../tree/node.js'
import { serverOf } from '../../wire/rails.js'
import { type SentRow, sentRowOf } from '../../wire/sent-rows.js'
import { judgeAnswer, type RowReports } from '../judge/answer.js'
import { judgeAgain } from '../judge/second-opinion.js'
import { SOURCES } from '../judge/sources.js'
import { type Missing, missingRows, type Verdict } from '../judge/verdict.js'
import { attemptOf, withAllValues } from '../outbox/attempt.js'
import { outboxOf } from '../outbox/outbox.js'
import { onlyRows, partAbout, sentBy } from '../outbox/parts.js'
import { isInPositionOrder } from './confirm.js'
import { dropConflicts } from './conflicts.js'
import { markStaleCopies } from './copies.js'
import { reportMissing } from './missing.js'
import { receive } from './receive.js'
import { applyVerdict } from './verdict.js'
import { warnOfUnapplied } from './warnings.js'

export interface SuccessOptions {
  /** Whether the caller is `save()`, which pays the debts that this leaves and then calls `finish`. */
  canReload?: boolean | undefined
  /** Overrides the server's `unapplied`. */
  unapplied?: 'report' | 'accept' | undefined
}

/**
 * A save that the server has accepted. Its answer is judged and applied at once, and what that lacks stays an edit.
 * But a stock server's answer may be stale, as when a service object has saved another instance of the record. So the
 * person is told only once a reload has been judged too.
 */
export class Success {
  /** Whether the person has been told that some of it was not stored. */
  isPartlyMissing = false
  /** What the answer lacks, as long as a reload may yet show it. */
  private suspected: Missing[] = []

  constructor(
    private readonly sent: SentRow,
    private readonly options: SuccessOptions = {},
  ) {}

  /** Call it in a batch. `record` is the server's, if it sent one, and `id` that of a record that it has created. */
  takeAnswer(record: Node | undefined, body?: unknown, id?: Id): void {
    const { sent, options } = this
    const { node } = sent
    const outbox = outboxOf(node)
    const protocol = serverOf(node)['~protocol']
    const reports = protocol?.readRowReports(sent, body) as RowReports | undefined
    const verdict = judgeAnswer(sent, record, { source: SOURCES.answer }, reports)

    outbox.past.noteSave(sentBy(node.root, sent))
    if (!sent.isPartial) {
      node.saveCount = (node.saveCount ?? 0) + 1
      dropConflicts(node)
    }
    let isEchoed = false
    const { reordered } = applyVerdict(this.toApply(verdict), (save) => {
      if (record) isEchoed = !!receive(node, record, { source: SOURCES.answer, save }).isEchoed
    })
    if (node.isNew && id !== undefined) setId(node, id)
    markStaleCopies(sent)
    if (!sent.isPartial) supersedeLostSaves(node)
    outbox.past.answered = record && node
    outbox.isBehind &&= !!node.parent
    for (const turn of outbox.queue) turn.overtakenBy.add(node)

    // The gem renders what it has stored, so its answer is final.
    const mayBeStale = !!options.canReload && !protocol
    const isSuspect = mayBeStale && verdict.missing.length > 0 && !this.acceptsUnapplied
    if (isSuspect) this.suspected = verdict.missing
    else this.report(verdict)
    if (!options.canReload) return
    // A preloaded association answers in its old order, and counts the errors of the next save in its new one.
    const hasStaleRows = isEchoed || !reordered.every(isInPositionOrder)
    const lacksLock = !record && rowsWithin(node).some((row) => row.values[row.schema.lock.name] !== undefined)
    if (isSuspect || hasStaleRows || lacksLock) outbox.owe(node, 'values', true)
    const hasReported = !isSuspect && verdict.missing.length > 0
    if (mayBeStale && !hasReported)
      outbox.owe(node, 'onReload', (reloaded, theirs) => this.takeReload(reloaded, theirs))
  }

  /** No reload is coming any more, so the answer has the last word. */
  finish(): void {
    const { sent } = this
    const outbox = outboxOf(sent.node)
    const missing = this.suspected.splice(0)
    outbox.clearDebt(sent.node, 'onReload')
    this.report({ missing, dropped: [] })
    // If the reload has failed, the dropped rows may be stored after all. The next save looks before it sends them.
    const unsure = outbox.owed.get(sent.node)?.values && onlyRows(sent, missingRows(missing))
    if (unsure) outbox.lose(attemptOf(withAllValues(unsure)), 'unanswered')
  }

  /** `node` is the saved model, or one above that. */
  private takeReload(node: Node, theirs: Node): void {
    const verdict = judgeAgain(partAbout(node, this.sent) ?? sentRowOf(node), theirs, this.suspected.splice(0))
    // They may have been stored in another form, which the merge then takes without a conflict.
    for (const { node: row, name, sent } of verdict.storedValues) setBaseline(row, name, sent)
    applyVerdict(this.toApply(verdict), () => receive(node, theirs, { source: SOURCES.reload }))
    this.report({ ...verdict, missing: [...verdict.stillSuspected, ...verdict.missing] })
  }

  private get acceptsUnapplied(): boolean {
    return (this.options.unapplied ?? serverOf(this.sent.node).unapplied) === 'accept'
  }

  private toApply(verdict: Verdict): Verdict {
    return this.acceptsUnapplied ? { ...verdict, missing: [] } : verdict
  }

  private report({ missing, dropped }: Pick<Verdict, 'missing' | 'dropped'>): void {
    if (process.env.NODE_ENV !== 'production') warnOfUnapplied(missing, dropped)
    if (this.acceptsUnapplied || !missing.length) return
    this.isPartlyMissing = true
    reportMissing(missing)
  }
}

/** A save of `node` has written all that the earlier ones were about. */
function supersedeLostSaves(node: Node): void {
  const outbox = outboxOf(node)
  for (const [earlier] of outbox.unknown) {
    if (!earlier.sent.node.isWithin(node)) continue
    outbox.past.noteSave(earlier.sent)
    outbox.supersede(earlier)
  }
}
