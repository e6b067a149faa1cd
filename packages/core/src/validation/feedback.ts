import { type IComputedValue, Reaction, runInAction } from 'mobx'
import { hasConditions } from '../tree/conditions.js'
import { arrivedRows, type Change, type Node, type Origin, Topic, type Watcher } from '../tree/node.js'
import { positionField } from '../tree/positions.js'
import { isSame } from '../tree/values.js'
import { BASE, type Check, checksOf, type Finding, type Findings, isValidated, runCheck } from './checks.js'
import { hasMessageFunctions, messageFor } from './messages.js'

export interface StoredError extends Finding {
  source: 'client' | 'server'
  /** The server's key, when the error could not be placed exactly. */
  key?: string
  /** The steps of the server's key, kept in development for `inspect`. */
  steps?: string[]
}

/** The state of one check on one node. */
interface Run {
  errors: readonly StoredError[]
  /** The answer that is awaited. One that is no longer here when it arrives was about an old value. */
  pending?: Promise<void>
  /** Releases those who wait for `pending`, so that an answer that no longer matters holds nobody up. */
  release?: () => void
  /** Follows what the app's code has read, be it another row or a store of its own. */
  reaction?: Reaction
}

/** What a person is told about one node: its errors, and which of its fields are being checked. */
export class Feedback implements Watcher {
  errors: StoredError[] = []
  /** The fields whose errors follow each change. `true` means all of them, and the record itself. */
  checked: Set<string> | true | undefined
  /** How often each field has been left. */
  touches: Map<string, number> | undefined
  runs: Map<Check, Run> | undefined
  /** The server's errors on the positions of its rows. No change tells a row that it has shifted. */
  positionErrors: Set<StoredError> | undefined
  validity: IComputedValue<boolean> | undefined

  constructor(readonly node: Node) {}

  isChecked(name: string): boolean {
    const { checked, node } = this
    const pairedWith = node.schema.members.get(name)?.pairedWith
    return checked === true || !!checked?.has(name) || (!!pairedWith && !!checked?.has(pairedWith))
  }

  add(error: StoredError): void {
    // The first push would reserve room for 17.
    if (this.errors.length) this.errors.push(error)
    else this.errors = [error]
    if (error.source === 'server' && error.name === positionField(this.node)?.name) {
      const above = feedbackOf(this.node.parent as Node)
      above.positionErrors = (above.positionErrors ?? new Set()).add(error)
    }
    this.announce(error)
  }

  remove(isGone: (error: StoredError) => boolean): void {
    const { errors } = this
    if (!errors.some(isGone)) return
    this.errors = errors.filter((error) => !isGone(error))
    for (const error of errors) if (isGone(error)) this.announce(error)
  }

  private announce({ name }: StoredError): void {
    this.node.notify(this.node.feedbackSubject(name))
    this.node.bubble(Topic.Errors)
  }

  changed(changes: Change[], origin: Origin): void {
    const { node } = this
    const own = new Set<string | undefined>()
    for (const change of changes) {
      const arrived = arrivedRows(change)
      // A row that has moved must be found from its new parent.
      if (change.list?.relation.moveKey) for (const row of arrived) if (row.feedback) feedbackOf(row)
      if (change.node !== node) continue
      if (change.list || !isSame(node.field(change.name).type, change.from, change.to)) {
        own.add(change.name).add(node.schema.members.get(change.name)?.pairedWith)
        // A refetch is no attempt to put the record right.
        if (origin !== 'server') own.add(BASE)
      }
      // A row that comes back may have been edited while it was not validated.
      if (change.list && !change.from.length) for (const row of arrived) peekFeedback(row)?.recheck()
    }
    // Most changes are to a row, and a list may hold an error for each of its rows.
    if (own.size) this.clearServerErrorsOn(own)
    // A slow rule for a field is asked again only when its own value has changed, or something else that it read.
    this.recheck((check) => !check.isAsync || own.has(check.name) || !isField(node, check.name))
  }

  private clearServerErrorsOn(names: Set<string | undefined>): void {
    this.remove(({ source, name }) => source === 'server' && names.has(name))
    for (const error of this.positionErrors ?? []) {
      if (!names.has(error.node.owner?.relation.name)) continue
      this.positionErrors?.delete(error)
      feedbackOf(error.node).remove((each) => each === error)
    }
  }

  /** Runs the rules for what is being checked. */
  recheck(isDue: (check: Check) => boolean = () => true, isActive?: boolean): void {
    if (!this.checked) return
    for (const check of checksOf(this.node.schema)) {
      if ((check.name !== BASE && !this.isChecked(check.name)) || !isDue(check)) continue
      isActive ??= isValidated(this.node)
      this.run(check, isActive)
    }
  }

  private run(check: Check, isActive: boolean): void {
    const { node } = this
    const result = isActive ? this.tracked(check) : []
    const isPromise = result instanceof Promise
    if (!isPromise && !result.length && !this.runs?.has(check)) return
    const run = this.runOf(check)
    finishRun(run, isPromise ? [] : result)
    if (!isPromise) return
    check.isAsync = true
    const pending = new Promise<void>((resolve) => {
      run.release = resolve
    })
    run.pending = pending
    result
      .catch((error: unknown): Findings => {
        if (process.env.NODE_ENV !== 'production') console.error(error)
        return [{ node, name: check.name, message: messageFor(node, 'unchecked', 'could not be checked') }]
      })
      .then((findings) => run.pending === pending && runInAction(() => finishRun(run, findings)))
  }

  private runOf(check: Check): Run {
    this.runs ??= new Map()
    if (!this.runs.has(check)) this.runs.set(check, { errors: [] })
    return this.runs.get(check) as Run
  }

  private tracked(check: Check): Findings | Promise<Findings> {
    const { node } = this
    // A field that passes has no error for a condition to hide or a message to word, so nothing needs tracking.
    const isConditional = hasConditions(node)
    if (!check.isOpen && (!isConditional || isField(node, check.name))) {
      const findings = check.run(node) as Findings
      if (!findings.length || !(isConditional || hasMessageFunctions(node))) return findings
    }
    const run = this.runOf(check)
    run.reaction ??= reactionFor(new WeakRef(this), check)
    let outcome: { result: Findings | Promise<Findings> } | { error: unknown } = { result: [] }
    // MobX would only log what a rule throws.
    run.reaction.track(() => {
      try {
        outcome = { result: runCheck(check, node) }
      } catch (error) {
        outcome = { error }
      }
    })
    if ('error' in outcome) throw outcome.error
    return outcome.result
  }

  /** Stops checking, and forgets errors and touches. */
  clear(): void {
    for (const run of this.runs?.values() ?? []) {
      run.reaction?.dispose()
      finishRun(run, [])
    }
    this.remove(() => true)
    this.checked = this.touches = this.runs = undefined
    this.node.notify(Topic.Feedback)
  }
}

function isField({ schema }: Node, name: string): boolean {
  return schema.fields.some((field) => field.name === name)
}

/** It holds the form weakly, so that an app's store which a rule has read does not keep a closed form alive. */
function reactionFor(feedback: WeakRef<Feedback>, check: Check): Reaction {
  return new Reaction('nestform rule', () => runInAction(() => feedback.deref()?.recheck((each) => each === check)))
}

/** Replaces a run's errors. A record's rule may report on rows and fields that nobody has asked about yet. */
function finishRun(run: Run, findings: Findings): void {
  run.release?.()
  run.pending = run.release = undefined
  const next = findings.filter(({ node, name }) => peekFeedback(node)?.isChecked(name))
  const isShown = ({ node, name, message }: Finding, index: number): boolean => {
    const old = run.errors[index] as StoredError
    return old.node === node && old.name === name && old.message === message && feedbackOf(node).errors.includes(old)
  }
  if (next.length === run.errors.length && next.every(isShown)) return
  for (const old of run.errors) feedbackOf(old.node).remove((error) => error === old)
  run.errors = next.map((finding) => ({ ...finding, source: 'client' }))
  for (const error of run.errors) feedbackOf(error.node).add(error)
}

export function peekFeedback(node: Node): Feedback | undefined {
  return node.feedback as Feedback | undefined
}

/** Its ancestors get theirs too, so that a walk for feedback can stop at any node without one. */
export function feedbackOf(node: Node): Feedback {
  for (let each: Node | undefined = node; each; each = each.parent) each.feedback ??= new Feedback(each)
  return node.feedback as Feedback
}

/** Visits the feedback of a subtree, removed rows included. */
export function eachFeedback(node: Node, visit: (feedback: Feedback) => void): void {
  const feedback = peekFeedback(node)
  if (!feedback) return
  visit(feedback)
  for (const list of node.lists) {
    for (const row of list.ownRows) if (row.feedback) eachFeedback(row, visit)
    for (const row of list.removed) if (row.owner === list) eachFeedback(row, visit)
  }
}

export function clearServerErrors(node: Node): void {
  eachFeedback(node, (feedback) => feedback.remove((error) => error.source === 'server'))
}
