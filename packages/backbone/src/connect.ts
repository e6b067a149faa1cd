import { type BackboneModule, connection } from './backbone.js'
import { fail } from './problems.js'
import { isList } from './row-sources.js'
import { isModel } from './state.js'

/**
 * Sends requests through the app's `Backbone.sync`, gives their promises `done`, `fail`, `always` and `abort`, and
 * lets Backbone's collections hold these models. Call it once, before any model is made.
 * @example connectBackbone(Backbone)
 */
export function connectBackbone(Backbone: BackboneModule): void {
  if (!Backbone?.Model || !Backbone.Collection || !Backbone.sync) {
    fail("connectBackbone() needs Backbone itself, as in import Backbone from 'backbone'.")
  }
  connection.Backbone = Backbone
  admit(Backbone.Model, isModel)
  admit(Backbone.Collection, isList)
}

/** Backbone, and the code around it, tell a model from its attributes by `instanceof`. */
function admit(Class: object, isOurs: (value: unknown) => boolean): void {
  Object.defineProperty(Class, Symbol.hasInstance, {
    configurable: true,
    value(this: object, value: unknown): boolean {
      // A subclass inherits this method, and ours are no instances of that.
      return (this === Class && isOurs(value)) || Function.prototype[Symbol.hasInstance].call(this, value)
    },
  })
}
