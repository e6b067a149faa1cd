// Three classes, one function, and the types of what they take.
// Each file imports only from those that come before it in this list:
//
//   ground      problems, options, extend, events, state, transaction, backbone
//   the tree    relations, declare, marks, row-order, rules
//   edits       list-events, row-sources, has-many, holders, announce, set-rows, attributes, serialize
//   requests    baseline, responses, http, exchange, read, redirects, call, save, fetch, destroy
//   classes     queries, collection, model, undoable, connect, index, global

export type { BackboneModule } from './backbone.js'
export type { CollectionProps } from './collection.js'
export { connectBackbone } from './connect.js'
export type { ModelProps } from './declare.js'
export type { Events, Listener } from './events.js'
export type { Extended } from './extend.js'
export { Collection, NestedAttributesModel } from './model.js'
export type {
  Attributes,
  CallOptions,
  EditOptions,
  FailedRequest,
  RowOptions,
  SerializeOptions,
  SyncMethod,
  SyncOptions,
} from './options.js'
export type { RelationOptions } from './relations.js'
export { UndoableModel } from './undoable.js'
