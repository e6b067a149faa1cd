import { runInAction } from 'mobx'
import type { Model } from './model.js'
import { nodeOf, Topic } from './tree/node.js'
import { castProblem } from './tree/values.js'
import { eachFeedback } from './validation/feedback.js'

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
      if (!Object.values(node.values).some(castProblem)) return
      node.notify(Topic.Feedback)
      node.bubble(Topic.Errors)
    }),
  )
}
