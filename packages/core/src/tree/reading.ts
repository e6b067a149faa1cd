import type { Server } from '../schema/options.js'
import { fail } from '../schema/problems.js'
import type { Node } from './node.js'
import type { Source } from './values.js'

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

export function failAt({ path }: Reading, problem: string): never {
  const place = path.map((step, index) => (typeof step === 'number' ? `[${step}]` : index ? `.${step}` : step))
  return fail(`${place.join('')} ${problem}`)
}
