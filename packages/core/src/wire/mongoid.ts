import type { Server, ServerOptions } from '../schema/options.js'
import { rails } from './rails.js'

/** Mongoid's nested attributes: ids are `_id`, classes are named by `_type`, and a has-one is updated in place. */
export function mongoid(options: ServerOptions = {}): Server {
  return {
    ...rails({ errorIndex: 'association', ...options }),
    idAttribute: '_id',
    typeKey: '_type',
    newHasOne: 'updates',
  }
}
