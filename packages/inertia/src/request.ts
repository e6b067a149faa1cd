import type { Model, Outgoing } from 'nestform'
import type { Body } from './visit.js'

export type Url = string | ((model: Model) => string)

export function urlOf(outgoing: Outgoing<Model>, url: Url | undefined): string {
  const { model } = outgoing
  if (url === undefined) {
    if (outgoing.url !== undefined) return outgoing.url
    throw new Error('nestform: useInertiaForm has nowhere to save. Give the class a url, or pass the option url.')
  }
  if (typeof url === 'function') return url(model)
  if (model.isNew) return url
  // Rails joins the parts of a composite id so.
  const segment = encodeURIComponent([model.id].flat().join('_'))
  return url.replace(/\/?(?=[?#]|$)/, `/${segment}`)
}

export function bodyOf(outgoing: Outgoing, params: Record<string, string>): Body {
  if (!outgoing.hasFiles) return { ...params, ...outgoing.payload } as Body
  // Inertia's own encoding numbers a list of scalars, which Rails then reads as a hash and does not permit.
  const form = outgoing.toFormData()
  for (const [name, value] of Object.entries(params)) form.append(name, value)
  return form
}
