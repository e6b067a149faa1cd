import { computed, runInAction, untracked } from 'mobx'
import { type Node, Topic } from '../tree/node.js'
import { isRejected } from '../tree/rejection.js'
import { BASE, checksOf, isValidated, runCheck } from './checks.js'
import { allErrors, errorsOn, ownErrors } from './errors.js'
import { eachFeedback, feedbackOf, peekFeedback } from './feedback.js'

/**
 * Runs every rule in the subtree, and shows the errors. Server errors do not count: they never block a retry.
 * Without a slow rule it answers at once, so that a save sends what was there when it was called. With one, it gives up
 * unless the answer `isWanted` still.
 */
export function validateTree(root: Node, isWanted?: () => boolean): boolean | Promise<boolean> {
  return checkTree(root, false, isWanted)
}

function checkTree(root: Node, onlyUnchecked: boolean, isWanted?: () => boolean): boolean | Promise<boolean> {
  const visit = (node: Node, isActive: boolean): void => {
    const feedback = feedbackOf(node)
    const wasChecked = feedback.checked === true
    if (!wasChecked && ownErrors(node).length) node.notify(Topic.Feedback)
    feedback.checked = true
    for (const list of node.lists) {
      const counts = isActive && list.relation.options.validate !== false
      for (const row of list.ownRows) visit(row, counts && !isRejected(row))
    }
    if (!onlyUnchecked || !wasChecked) feedback.recheck(undefined, isActive)
  }
  runInAction(() => visit(root, !root.owner || (root.kept && !isRejected(root))))
  // While a rule is awaited the person may edit, which asks it anew, or add rows, which have yet to be checked.
  return (
    pendingRules(root)?.then(() => isWanted?.() !== false && checkTree(root, true, isWanted)) ??
    untracked(() => !allErrors(root).some((error) => error.source === 'client'))
  )
}

/** Starts checking one field, also against the rules of its record and of the records above it. */
export function checkField(node: Node, name: string): void {
  runInAction(() => {
    for (let each: Node | undefined = node; each; each = each.parent) {
      const feedback = feedbackOf(each)
      feedback.checked ??= new Set()
      if (each === node && feedback.checked !== true) feedback.checked.add(name)
      feedback.recheck((check) => check.name === BASE || (each === node && check.name === name))
    }
    node.notify(node.feedbackSubject(name))
  })
}

/** Checks some members of a record. A relation includes its rows. */
export async function validateMembers(node: Node, names: readonly string[]): Promise<boolean> {
  const rowsOf = (name: string): readonly Node[] =>
    node.lists.find(({ relation }) => relation.name === name)?.ownRows.filter((row) => isValidated(row, node)) ?? []
  runInAction(() => {
    // The rows come first, since the rules of the records above report only on what is being checked.
    for (const row of names.flatMap(rowsOf)) validateTree(row)
    for (const name of names) checkField(node, name)
  })
  while (pendingRules(node)) {
    await pendingRules(node)
    // The person may have added rows meanwhile.
    for (const row of names.flatMap(rowsOf)) checkTree(row, true)
  }
  const errors = names.flatMap((name) => [...errorsOn(node, name), ...rowsOf(name).flatMap(allErrors)])
  return !errors.some((error) => error.source === 'client')
}

/** The answers that are awaited in the subtree and above it, if there are any. */
function pendingRules(root: Node): Promise<unknown> | undefined {
  const pending: Promise<void>[] = []
  const collect = (node: Node): void => {
    for (const run of peekFeedback(node)?.runs?.values() ?? []) if (run.pending) pending.push(run.pending)
  }
  eachFeedback(root, (feedback) => collect(feedback.node))
  for (let above = root.parent; above; above = above.parent) collect(above)
  return pending.length ? Promise.all(pending) : undefined
}

/** Whether the subtree has no error and passes the rules that answer at once. It shows nothing. */
export function isValid(node: Node, isActive = isValidated(node)): boolean {
  if (!isActive) return !allErrors(node).length
  // Under a reaction each row keeps its answer, so that a keystroke asks one row's rules.
  if (!node.observe(Topic.Status)) return passes(node)
  const feedback = feedbackOf(node)
  feedback.validity ??= computed(() => passes(node))
  return feedback.validity.get()
}

function passes(node: Node): boolean {
  node.observe(Topic.Errors)
  if (ownErrors(node).length) return false
  for (const check of checksOf(node.schema)) {
    const result = check.isAsync ? [] : runCheck(check, node)
    if (result instanceof Promise) {
      check.isAsync = true
      // Only `validate()` waits for a slow rule, and reports when one fails.
      result.catch(() => {})
    } else if (result.length) return false
  }
  return node.lists.every((list) => {
    const { name, options } = list.relation
    node.observe(options.rejectIf || options.autobuild ? Topic.Tree : name)
    return list.ownRows.every((row) => isRejected(row) || isValid(row, options.validate !== false))
  })
}
