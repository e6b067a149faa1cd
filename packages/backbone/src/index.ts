// Three classes, one function, and the types of what they take.
// The files are in layers, which biome.json lists: the ground <- the tree <- edits <- requests <- the classes.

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
