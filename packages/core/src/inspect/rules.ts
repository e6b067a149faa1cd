import { computed, type IComputedValue } from 'mobx'
import { type Node, Topic } from '../tree/node.js'
import { type Check, checksOf, type Findings, isValidated, runCheck } from '../validation/checks.js'
import { rowsWithin } from './place.js'

const NONE: Findings = []

/** Asks a tree's rules what `validate()` would, and shows no error. Slow rules are left out: they make requests. */
export class Rules {
  /** Under a reaction each row keeps its answer, so that a keystroke asks one row's rules. */
  private readonly answers = new WeakMap<Node, IComputedValue<Findings>>()
  /** Rules that have returned a promise without being declared `async`. */
  private readonly slow = new WeakSet<Check>()

  failuresWithin(top: Node): Findings {
    top.observe(Topic.Tree)
    return rowsWithin(top, (row) => isValidated(row, row.parent)).flatMap((node) => {
      const answer = this.answers.get(node) ?? computed(() => this.failuresOf(node))
      this.answers.set(node, answer)
      return answer.get()
    })
  }

  private failuresOf(node: Node): Findings {
    node.observe(Topic.Status)
    const failures = checksOf(node.schema).flatMap((check) => this.ask(check, node))
    return failures.length ? failures : NONE
  }

  private ask(check: Check, node: Node): Findings {
    if (check.isAsync || this.slow.has(check)) return NONE
    try {
      const result = runCheck(check, node)
      if (!(result instanceof Promise)) return result
      this.slow.add(check)
      result.catch(() => {})
      return NONE
    } catch (error) {
      return [{ node, name: check.name, message: `a rule throws ${error}` }]
    }
  }
}
