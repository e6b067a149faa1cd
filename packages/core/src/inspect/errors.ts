import type { ErrorIndex } from '../schema/options.js'
import { type Node, Topic } from '../tree/node.js'
import { isRejected } from '../tree/rejection.js'
import { ownErrors } from '../validation/errors.js'
import type { StoredError } from '../validation/feedback.js'
import { errorIndexOf, keyOf } from '../wire/error-paths.js'
import { serverOf } from '../wire/rails.js'
import { type Place, placeOf, rowsWithin } from './place.js'
import { censorOf } from './secrets.js'

/** An error of the server's, and where it has landed. */
export interface PlacedError {
  /** The server's key, such as `comments[0].body`. A production build knows only those that are not exact. */
  key: string | undefined
  place: Place
  /** `null` when it is on the record itself. */
  field: string | null
  message: string
  /** Whether the key could be followed to its end. Otherwise the error is on the nearest list or record. */
  isExact: boolean
  /** How the row was found: by counting as this `errorIndex` says, or by the name that the gem gave it. */
  foundBy: ErrorIndex | 'name' | undefined
}

/** What `errors.all` lists, without making a model for each row. */
export function errorsWithin(top: Node): StoredError[] {
  top.observe(Topic.Errors)
  return rowsWithin(top, (row) => !isRejected(row)).flatMap(ownErrors)
}

export function placedErrorsOf(top: Node): PlacedError[] {
  const censor = censorOf(top)
  return errorsWithin(top)
    .filter(({ source }) => source === 'server')
    .map((error) => {
      const { node, name, message, key, steps } = error
      // The gem's `#2` is our own count, and nothing that the server said.
      const sentKey = steps ? keyOf(steps.filter((step) => !step.startsWith('#'))) : key
      return {
        key: sentKey === undefined ? undefined : censor(sentKey || 'base'),
        place: placeOf(node),
        field: name || null,
        message: censor(message),
        isExact: key === undefined,
        foundBy: foundBy(error),
      }
    })
}

function foundBy({ node, name, steps = [] }: StoredError): PlacedError['foundBy'] {
  if (steps.some((step) => step.startsWith('#'))) return 'name'
  if (!steps.some((step) => /^\d+$/.test(step))) return undefined
  let list = node.lists.find(({ relation }) => relation.many && relation.name === name) ?? node.owner
  while (list && !list.relation.many) list = list.node.owner
  return list && errorIndexOf({ list }, serverOf(node))
}
