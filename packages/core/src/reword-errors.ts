import { runInAction } from 'mobx'
import type { Model } from './model.js'
import { nodeOf, Topic } from './tree/node.js'
import { castProblem } from './tree/values.js'
import { eachFeedback } from './validation/feedback.js'
import { castMessage } from './validation/messages.js'

const lastMessages = /* @__PURE__ */ new WeakMap<Error, string>()

/** An observer that is told of no news would render, ask again, and never stop. */
function isReworded(problem: Error, message: string): boolean {
  const last = lastMessages.get(problem)
  lastMessages.set(problem, message)
  return message !== last
}

/**
 * Asks again for the messages that are on screen, after a change of language that MobX cannot see. Those of the server
 * and of slow rules stay. The hooks call it when a form that has errors renders again.
 * @example i18n.on('languageChanged', () => rewordErrors(post))
 */
export function rewordErrors(model: Model): void {
  runInAction(() =>
    eachFeedback(nodeOf(model), (feedback) => {
      const { node, runs } = feedback
      feedback.recheck((check) => !check.isAsync && !!runs?.get(check)?.errors.length)
      // The message for input that could not be cast is made as it is read.
      const problems = Object.values(node.values).flatMap((stored) => castProblem(stored) ?? [])
      if (!problems.filter((problem) => isReworded(problem, castMessage(node, problem))).length) return
      node.notify(Topic.Feedback)
      node.bubble(Topic.Errors)
    }),
  )
}
