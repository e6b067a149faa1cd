export const CONTENDERS = [
  'json',
  'nestform',
  'release',
  'mobx',
  'backbone',
  'mobx-state-tree',
  'mobx-keystone',
] as const

export const PEERS = ['mobx', 'backbone', 'mobx-state-tree', 'mobx-keystone'] as const

/** What every store can do. */
export const SHARED = ['load', 'load-read', 'payload', 'memory', 'memory-read'] as const
/** What the peers have no counterpart for. */
export const OWN = ['edit', 'undo', 'set-errors', 'merge', 'adopt-ids', 'clear'] as const
/** What should take time in proportion to the rows. */
export const LINEAR = ['load', 'payload', 'set-errors', 'merge', 'adopt-ids', 'clear'] as const
export const OPERATIONS = [...SHARED, ...OWN] as const

export type Contender = (typeof CONTENDERS)[number]
export type Operation = (typeof OPERATIONS)[number]

export const LABELS: Record<Contender | Operation, string> = {
  json: '`JSON.parse`, `JSON.stringify`',
  nestform: 'nestform',
  release: 'nestform 0.1',
  mobx: 'MobX classes',
  backbone: 'Backbone',
  'mobx-state-tree': 'mobx-state-tree',
  'mobx-keystone': 'mobx-keystone',
  load: 'load (ms)',
  'load-read': 'load and read every row (ms)',
  payload: 'payload and stringify (ms)',
  memory: 'bytes a row, loaded',
  'memory-read': 'bytes a row, every row read',
  edit: 'edit with `isDirty` observed (µs)',
  undo: '`undo()` of one edit (µs)',
  'set-errors': '`setErrors` on every row (ms)',
  merge: '`merge` with every row changed (ms)',
  'adopt-ids': 'id adoption with every row new (ms)',
  clear: '`clear()` (ms)',
}
