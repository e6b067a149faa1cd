import type { Model, Outgoing } from 'nestform'
import type { Body } from './visit.js'

export type Url = string | ((model: Model) => string)

/** Where a query or a fragment starts, with any slash before it. */
const END_OF_PATH = /\/?(?=[?#]|$)/

export function urlOf(outgoing: Outgoing<Model>, url: Url | undefined): string {
  const { model } = outgoing
  if (url === undefined) return classUrlOf(outgoing)
  if (typeof url === 'function') return url(model)
  if (model.isNew) return url
  // Rails joins the parts of a composite id with underscores.
  const segment = encodeURIComponent([model.id].flat().join('_'))
  // Encoding leaves dots alone, and the browser would resolve these two to another resource.
  if (segment === '.' || segment === '..') throw new Error(`nestform: ${segment} cannot be an id in a URL.`)
  return url.replace(END_OF_PATH, `/${segment}`)
}

function classUrlOf({ url }: Outgoing<Model>): string {
  if (url !== undefined) return url
  throw new Error('nestform: useInertiaForm has nowhere to save. Give the class a url, or pass the option url.')
}

export function bodyOf(outgoing: Outgoing): Body {
  // Inertia's own encoding numbers a list of scalars, which Rails then reads as a hash and does not permit.
  return outgoing.hasFiles ? outgoing.toFormData() : (outgoing.payload as Body)
}
