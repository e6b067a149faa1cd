import type { Attributes } from './options.js'
import { fail } from './problems.js'

type Constructor = abstract new (...args: never[]) => object

/** What `Parent.extend(protoProps, staticProps)` returns. */
export type Extended<Parent extends Constructor, Proto, Statics> = Omit<Parent, 'prototype' | '__super__'> &
  Statics & {
    new (...args: ConstructorParameters<Parent>): InstanceType<Parent> & Proto
    prototype: InstanceType<Parent> & Proto
    /** The parent's prototype. */
    __super__: InstanceType<Parent>
  }

/** Makes the subclass. `Base` is `Parent`, or a class that the core has put below it. */
export function subclass(
  Parent: Constructor,
  Base: unknown,
  protoProps: object = {},
  staticProps: object = {},
): unknown {
  if (Object.hasOwn(protoProps ?? {}, 'constructor')) {
    fail('extend() cannot take a constructor, as a class cannot be called with apply. Move its work to initialize.')
  }
  const Child = class extends (Base as new () => object) {}
  // Defined and not assigned, so that getters stay getters and the parent's accessors do not intercept.
  Object.defineProperties(Child.prototype, Object.getOwnPropertyDescriptors(protoProps ?? {}))
  const statics: Attributes = {
    name: { value: Parent.name, configurable: true },
    __super__: { value: Parent.prototype },
  }
  return Object.defineProperties(Child, { ...statics, ...Object.getOwnPropertyDescriptors(staticProps ?? {}) })
}
