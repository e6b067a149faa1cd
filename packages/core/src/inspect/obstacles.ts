import { type Open, openConflicts } from '../sync/apply/conflicts.js'
import { awaitingIdProblem } from '../sync/failures.js'
import { peekOutbox } from '../sync/outbox/outbox.js'
import { expectWritable } from '../sync/submission.js'
import { expectNoMoveAcross } from '../tree/moves.js'
import { type Node, Topic } from '../tree/node.js'
import type { Finding } from '../validation/checks.js'
import { withRootKey } from '../wire/members.js'
import { writePayload } from '../wire/payload.js'
import { serverOf } from '../wire/rails.js'
import { hasUrl } from '../wire/urls.js'
import { errorsWithin } from './errors.js'
import { type Place, placeOf } from './place.js'
import { problemOf } from './request.js'
import type { Rules } from './rules.js'
import { censorOf, shownValue } from './secrets.js'

/** Something that stops a save, or that a person should know of before one. */
export interface Obstacle {
  /**
   * `save()` resolves false for what is `invalid`, and throws for what is `blocked`. It needs no `setup` if it is given
   * a `send`. What the server has `refused`, and a `conflict`, stop nothing.
   */
  kind: 'invalid' | 'blocked' | 'setup' | 'refused' | 'conflict'
  place: Place
  field: string | null
  message: string
  /** For what is `invalid`: whether it is in `errors` yet. */
  isShown?: boolean
  /** For a conflict over a value, or over the id of a has-one. */
  mine?: unknown
  theirs?: unknown
}

export function obstaclesOf(top: Node, rules: Rules): Obstacle[] {
  for (let node: Node | undefined = top; node; node = node.parent) node.observe(Topic.Status)
  top.root.observe(Topic.Tree)
  top.root.observe(Topic.Outbox)
  const censor = censorOf(top)
  const obstacle = (kind: Obstacle['kind'], { node, name, message }: Finding): Obstacle => {
    return { kind, place: placeOf(node), field: name || null, message: censor(message) }
  }
  const errors = errorsWithin(top)
  const shown = errors.filter(({ source }) => source === 'client')
  const byNode = new Map<Node, Finding[]>()
  for (const error of shown) byNode.set(error.node, [...(byNode.get(error.node) ?? []), error])
  const unshown = rules
    .failuresWithin(top)
    .filter(({ node, name, message }) => !byNode.get(node)?.some((old) => old.name === name && old.message === message))

  return [
    ...blocks(top).map((finding) => obstacle('blocked', finding)),
    ...shown.map((finding) => ({ ...obstacle('invalid', finding), isShown: true })),
    ...unshown.map((finding) => ({ ...obstacle('invalid', finding), isShown: false })),
    ...errors.filter(({ source }) => source === 'server').map((finding) => obstacle('refused', finding)),
    ...lastRefusal(top).map((message) => obstacle('refused', { node: top, name: '', message })),
    ...openConflicts(top).map(conflict),
    ...missingSetup(top).map((message) => obstacle('setup', { node: top, name: '', message })),
  ]
}

/** It asks the very guards that a save passes. */
function blocks(top: Node): Finding[] {
  const guards = [
    () => expectWritable(top),
    () => expectNoMoveAcross(top, 'saved'),
    () => writePayload(top, { outline: true }),
  ]
  const found = guards.flatMap(thrownBy).map((message) => ({ node: top, name: '', message }))
  const awaiting = peekOutbox(top)?.findAwaitingId(top)
  return awaiting ? [...found, { node: awaiting, name: '', message: awaitingIdProblem(awaiting) }] : found
}

/** Such as a 401 or a 409. A failure that may have been saved is among the outbox's waits. */
function lastRefusal(top: Node): string[] {
  const failure = peekOutbox(top)?.failure
  return failure && !failure.mayBeSaved ? [`The last save failed: ${problemOf(failure)}`] : []
}

function missingSetup(top: Node): string[] {
  const problems = serverOf(top).rootKey ? thrownBy(() => withRootKey(top, {})) : []
  if (!hasUrl(top)) problems.push(`${top.schema.label} has no url. Give it one: Model.define(shape, { url }).`)
  return problems
}

function thrownBy(run: () => unknown): string[] {
  try {
    run()
    return []
  } catch (error) {
    return [problemOf(error)]
  }
}

const CONFLICTS = {
  changed: 'It was changed both here and on the server.',
  deleted: 'The server has deleted this row, which has edits.',
  doubled: 'This row may be on screen twice.',
}

function conflict({ node, kind, name }: Open): Obstacle {
  const about: Obstacle = { kind: 'conflict', place: placeOf(node), field: name, message: CONFLICTS[kind] }
  if (name === null) return about
  const list = node.lists.find(({ relation }) => relation.name === name)
  const [mine, theirs] = list
    ? [list.rows, list.baselineRows].map(([row]) => (row ? { id: placeOf(row).id } : null))
    : [node.values, node.baseline].map((values) => shownValue(node, name, values[name]))
  return { ...about, mine, theirs }
}
