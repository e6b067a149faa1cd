import type { Protocol, Server, ServerOptions } from '../schema/options.js'
import { rails } from '../wire/rails.js'
import { takeAnswer } from './answers.js'
import { watchRemoval } from './removals.js'
import { indexErrors, readRowReports, writeKeys } from './row-keys.js'
import { idempotencyKey, settleByKey } from './settlement.js'
import { writeStartingValues } from './starting-values.js'

const protocol: Protocol = {
  writeKeys,
  writeStartingValues,
  idempotencyKey,
  takeAnswer,
  readRowReports,
  indexErrors,
  settleByKey,
  watchRemoval,
}

/**
 * The nestform-rails gem: rows are named, only changes are sent, and a save happens at most once.
 * @example class ApplicationRecord extends Model.define({}, { server: nestformRails({ baseUrl: '/api' }) }) {}
 */
export function nestformRails(options: ServerOptions = {}): Server {
  return {
    ...rails({ changedOnly: true, ...options }),
    unwrap: ({ _keys, ...record }) => record,
    '~protocol': protocol,
  }
}
