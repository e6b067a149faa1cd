import type { Server } from '../schema/options.js'
import { fail, failVisibly } from '../schema/problems.js'
import type { Source } from './casting.js'
import type { Node } from './node.js'

/** How data is being read, and where in it we are. */
export interface Reading {
  /** `'data'` is a constructor's: the server's where it has an id, and a new record's where it has none. */
  source: Source | 'data'
  server: Server | undefined
  /** The keys and indexes that lead here. It is joined only for a message. */
  path: (string | number)[]
  depth: number
}

export function reading(node: Node, source: Reading['source']): Reading {
  return { source, server: node.server, path: [node.label], depth: 0 }
}

/** Like `fail`, for data that only the program can have given. */
export function failAt(at: Reading, problem: string): never {
  return fail(`${placeOf(at)} ${problem}`)
}

/** Like `failVisibly`, for data that may be the server's. */
export function failVisiblyAt(at: Reading, problem: string): never {
  return failVisibly(`${placeOf(at)} ${problem}`)
}

function placeOf({ path }: Reading): string {
  return path.map((step, index) => (typeof step === 'number' ? `[${step}]` : index ? `.${step}` : step)).join('')
}
