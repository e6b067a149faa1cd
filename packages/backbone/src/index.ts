// Three classes, and the types of what they take.

export type { CollectionProps } from './collection.js'
export type { Events, Listener } from './events.js'
export type { Extended } from './extend.js'
export { Collection, type ModelProps, NestedAttributesModel } from './model.js'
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
