import type { Model } from '../model.js'
import { nodeOf } from '../tree/node.js'
import { type Edit, editsOf } from './edits.js'
import { type PlacedError, placedErrorsOf } from './errors.js'
import { type Obstacle, obstaclesOf } from './obstacles.js'
import { type NextRequest, nextRequestOf, type RequestView } from './request.js'
import { Rules } from './rules.js'
import { type Wait, watchWaits } from './waits.js'

/** Each method is observable, and returns plain data with `'(hidden)'` for a `sensitive` or `writeOnly` value. */
export interface Inspection {
  /** Why is it dirty? */
  edits(): Edit[]
  /** Why will it not save? It asks the rules that answer at once, as `isValid` does, and shows no error. */
  obstacles(): Obstacle[]
  /** What will be sent? */
  request(view?: RequestView): NextRequest
  /** Which row did each of the server's error keys land on? */
  serverErrors(): PlacedError[]
  /** What is the outbox of its tree waiting for? */
  waits(): Wait[]
}

/**
 * Describes a model, its rows and its requests, for debugging. Looking changes nothing.
 * @example console.table(inspect(post).edits())
 */
export function inspect(model: Model): Inspection {
  const node = nodeOf(model)
  const rules = new Rules()
  const waits = watchWaits(node)
  return {
    edits: () => editsOf(node),
    obstacles: () => obstaclesOf(node, rules),
    request: (view = {}) => nextRequestOf(node, view),
    serverErrors: () => placedErrorsOf(node),
    waits: () => waits.get(),
  }
}
