import type { Loose } from './options.js'

export type Constructor = abstract new (...args: never[]) => object

/** What `Parent.extend(protoProps, staticProps)` returns. */
export type Extended<Parent extends Constructor, Proto, Statics> = Omit<Parent, 'prototype' | '__super__'> &
  Statics & {
    new (...args: ConstructorParameters<Parent>): InstanceType<Parent> & Proto
    prototype: InstanceType<Parent> & Proto
    /** The parent's prototype. */
    __super__: InstanceType<Parent>
  }

/** Adds members as a class body does: getters stay getters, and nothing is enumerable. */
export function addMembers(target: object, members: object): void {
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(members))) {
    Object.defineProperty(target, name, { ...member, enumerable: false })
  }
}

/** Makes the subclass, as a plain function that an older kind of class can call on its own `this`. */
export function subclass(Parent: Loose, protoProps?: object | null, staticProps?: object | null): Constructor {
  const own = protoProps && Object.hasOwn(protoProps, 'constructor') ? protoProps.constructor : undefined
  function Child(this: object, ...args: unknown[]): unknown {
    return new.target && !own ? Reflect.construct(Parent, args, new.target) : (own ?? Parent).apply(this, args)
  }
  // Defined and not assigned, so that getters stay getters and the parent's accessors do not intercept.
  Child.prototype = Object.create(Parent.prototype, {
    ...Object.getOwnPropertyDescriptors(protoProps ?? {}),
    constructor: { value: Child, writable: true, configurable: true },
  })
  // CoffeeScript gives a subclass only the statics that its parent has of its own.
  const inherited = Object.keys(Parent).map((key) => [key, Object.getOwnPropertyDescriptor(Parent, key)])
  return Object.defineProperties(Object.setPrototypeOf(Child, Parent), {
    ...Object.fromEntries(inherited),
    name: { value: Parent.name, configurable: true },
    __super__: { value: Parent.prototype, writable: true, configurable: true },
    ...Object.getOwnPropertyDescriptors(staticProps ?? {}),
  })
}

let awaitingSelf: object | undefined

/** The object that `Class.apply` was given, if the running constructor is to make its instance of that. */
export function takeSelf(Class: Constructor): object | undefined {
  const self = awaitingSelf?.constructor === Class ? awaitingSelf : undefined
  if (self) awaitingSelf = undefined
  return self
}

function apply(this: Loose, self: object, args: ArrayLike<unknown> = []): unknown {
  const isPlainFunction = Object.getOwnPropertyDescriptor(this, 'prototype')?.writable
  if (isPlainFunction) return Reflect.apply(this, self, args)
  awaitingSelf = self
  try {
    return Reflect.construct(this, args, self.constructor)
  } finally {
    awaitingSelf = undefined
  }
}

function call(this: Loose, self: object, ...args: unknown[]): unknown {
  return apply.call(this, self, args)
}

/** Lets a constructor that is a plain function run the class's, as in `Parent.apply(this, arguments)`. */
export function makeCallable(Class: { extend: unknown }): void {
  addMembers(Class, { apply, call })
  Object.defineProperty(Class, 'extend', { value: Class.extend, writable: true, configurable: true, enumerable: true })
}
