import { createAtom, runInAction } from 'mobx'
import type { Model } from 'nestform'
import type { BoundField } from './bound-field.js'

/** A field of a model. An `ErrorEntry` is one. */
export interface Place {
  model: Model
  field: string | null
}

const mounted = new WeakMap<Model, BoundField[]>()
const mountedErrors = /* @__PURE__ */ createAtom('nestform mounted errors')

export function setMounted(field: BoundField, isMounted: boolean): void {
  const fields = mounted.get(field.model)
  if (!isMounted) fields?.splice(fields.indexOf(field), 1)
  else if (fields) fields.push(field)
  else mounted.set(field.model, [field])
  if (field.hasErrors) runInAction(() => mountedErrors.reportChanged())
}

export function fieldsAt({ model, field }: Place): BoundField[] {
  return (field && mounted.get(model)?.filter(({ binding }) => binding.shows(field))) || []
}

/** The errors that no mounted field shows. It is observable. */
export function unshown<Entry extends Place>(errors: readonly Entry[]): Entry[] {
  mountedErrors.reportObserved()
  return errors.filter(
    ({ model, field }) => !field || !mounted.get(model)?.some((each) => each.showsErrors && each.binding.shows(field)),
  )
}
