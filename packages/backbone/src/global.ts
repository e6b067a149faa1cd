// The entry of the build for a script tag, whose exports become the global `Nestform`.

import { connectBackbone, NestedAttributesModel, UndoableModel } from './index.js'

const Backbone = Reflect.get(globalThis, 'Backbone')
if (Backbone) {
  connectBackbone(Backbone)
  // Where old model files look for them.
  Object.assign(Backbone, { NestedAttributesModel, UndoableModel })
}

export * from './index.js'
