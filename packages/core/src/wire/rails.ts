import type { Server, ServerOptions } from '../schema/options.js'
import { fail } from '../schema/problems.js'
import type { Member, Schema } from '../schema/schema.js'
import { idKeyOf } from '../tree/ids.js'
import type { Node } from '../tree/node.js'

/**
 * Rails' `accepts_nested_attributes_for`: the default.
 * @example class ApplicationRecord extends Model.define({}, { server: rails({ baseUrl: '/api' }) }) {}
 */
export function rails(options: ServerOptions = {}): Server {
  if (![undefined, 'payload', 'changed', 'association'].includes(options.errorIndex)) {
    fail("errorIndex must be 'payload', 'changed' or 'association'.")
  }
  if (![undefined, 'report', 'accept'].includes(options.unapplied)) fail("unapplied must be 'report' or 'accept'.")
  return {
    idAttribute: 'id',
    typeKey: 'type',
    nestedSuffix: '_attributes',
    rootKey: true,
    removedRows: 'inPlace',
    newHasOne: 'replaces',
    ...options,
  }
}

const DEFAULT_SERVER = /* @__PURE__ */ rails()

export function serverOf(node: Node): Server {
  return node.server ?? DEFAULT_SERVER
}

export function wireName(member: Member, server: Server): string {
  return server.wireNames === 'declared' ? (member.options.wireName ?? member.name) : member.wire
}

/** The key of a nested row's id. Rails finds a row by `id` alone, whatever its primary key is called. */
export function rowKeyOf(schema: Schema, server: Server): string {
  const rowKey = server.rowKey ?? (/attributes$/i.test(server.nestedSuffix) ? 'server' : 'class')
  return rowKey === 'server' ? server.idAttribute : idKeyOf(schema, server)
}
