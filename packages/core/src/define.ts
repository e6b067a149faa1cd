import { readMember, writeMember } from './members.js'
import { isRecord } from './schema/json.js'
import type { ModelOptions } from './schema/options.js'
import { fail } from './schema/problems.js'
import { definitionOf, definitions } from './schema/schema.js'
import { nodeOf } from './tree/node.js'

type Constructor = new (data?: object) => object

/** Makes the subclass for a shape: one accessor for each name, and the definition that its schema is compiled from. */
export function defineClass(Parent: Constructor, shape: object, options: ModelOptions, reserved: object): unknown {
  const label = options.name ?? 'Model.define'
  if (!isRecord(shape)) fail(`${label} needs a shape, such as { title: field.string() }.`)
  if ('server' in options && options.server && !options.server.idAttribute)
    fail(`${label} needs server: rails(), called.`)
  // Returned from a function, the class has no name to be mistaken for the app's.
  const Defined = (() => class extends Parent {})()
  // Only the keys are read now. A getter may refer to a class that does not exist yet.
  for (const name of Object.keys(shape)) {
    if (name === 'id') fail(`${label} cannot declare id. Leave it out: every model has one.`)
    if (name in reserved || name === 'then' || !name) {
      fail(`${label} cannot declare ${name}, which models use. Choose another name, with { wireName: '${name}' }.`)
    }
    Object.defineProperty(Defined.prototype, name, {
      configurable: true,
      get(this: object) {
        return readMember(nodeOf(this), name)
      },
      set(this: object, value: unknown) {
        writeMember(nodeOf(this), name, value)
      },
    })
  }
  const inherited = definitionOf(Parent)
  definitions.set(Defined, {
    shapes: [...(inherited?.shapes ?? []), shape],
    options: {
      ...inherited?.options,
      typeName: undefined,
      ...options,
      messages: { ...inherited?.options.messages, ...options.messages },
    },
  })
  return Defined
}
