import Backbone from 'backbone'
import fc from 'fast-check'
import { Collection, connectBackbone, NestedAttributesModel } from './index.js'

connectBackbone(Backbone)

/** `RUNS=20000` searches further, and `SEED` elsewhere. */
export const search = { numRuns: Number(process.env.RUNS ?? 250), seed: Number(process.env.SEED ?? 17) }

const props = { urlRoot: '/rows', validate: ({ rank }) => (rank === 9 ? 'is too high' : undefined) }
export const TheirModel = Backbone.Model.extend(props)
export const OurModel = NestedAttributesModel.extend(props)

export const lists = {
  Backbone: (rows, comparator) => new Backbone.Collection(rows, { model: TheirModel, comparator }),
  'a collection without a parent': (rows, comparator) => new Collection(rows, { model: OurModel, comparator }),
  "Backbone's collection of our models": (rows, comparator) =>
    new Backbone.Collection(rows, { model: OurModel, comparator }),
  'a has-many'(rows, comparator) {
    const Rows = Collection.extend({ model: OurModel, comparator })
    const Parent = NestedAttributesModel.extend({ relations: [{ key: 'rows', collectionType: () => Rows }] })
    return new Parent({ id: 1, rows }).get('rows')
  },
}

/** A value with its models and collections replaced by what can be compared. */
export function plain(value) {
  if (value instanceof Backbone.Model) return `model ${value.get('key')}`
  if (value instanceof Backbone.Collection) return 'collection'
  if (Array.isArray(value)) return value.map(plain)
  if (value?.constructor !== Object) return value
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, plain(each)]))
}

/** The events from now on, each with its arguments and with the options that `read` takes from the last. */
export function record(target, read) {
  const events = []
  target.on('all', (name, ...args) => {
    // Its second argument is the transport's own object.
    const shown = name === 'request' ? [] : plain(args.slice(0, -1))
    events.push([name, ...shown, plain(read(name, args.at(-1)))])
  })
  return events
}

/** Options of which each may be left out. */
export const some = (options) => fc.record(options, { requiredKeys: [], noNullPrototype: true })

/** A `sync` that answers at once, and notes what it was asked. */
export function answering(target, response, asked) {
  target.sync = (method, model, options) => {
    const hasBody = method !== 'read' && method !== 'delete'
    asked.push([method, hasBody && JSON.parse(JSON.stringify(options.attrs ?? model.toJSON(options)))])
    options.added = 'by sync'
    model.trigger('request', model, {}, options)
    answering.pending = () => (response === 'failure' ? options.error({ status: 400 }) : options.success(response))
  }
}

/** Answers the request that was made, if any, and lets the outbox go idle. */
export async function answer() {
  const { pending } = answering
  answering.pending = undefined
  pending?.()
  if (pending) await new Promise(setImmediate)
}
