import type { Server, ServerOptions } from '../schema/options.js'
import { rails } from './rails.js'

/** The pretty-api gem: keys carry no `_attributes`, and a saved row that is left out is destroyed. */
export function prettyApi(options: ServerOptions = {}): Server {
  return {
    ...rails({ errorIndex: 'association', ...options }),
    nestedSuffix: '',
    rowKey: 'server',
    removedRows: 'omitted',
    newHasOne: 'updates',
  }
}
