import type { Model } from 'nestform'

/** How the fields of a form behave. */
export interface FormSettings {
  /** When a field's errors first appear: `'blur'` by default. A submit shows them all, and then they follow changes. */
  validateOn?: 'blur' | 'change' | 'submit' | undefined
  /** `false` leaves `name` and `id` off the inputs, which spares the browser work in a very large form. */
  names?: boolean | undefined
}

/** Kept by model and not in a context, so that a form needs no provider and a portal no care. */
export const formSettings = new WeakMap<Model, FormSettings>()

const DEFAULTS: FormSettings = {}

/** The settings of the nearest form that the model is part of. */
export function settingsOf(model: Model | undefined): FormSettings {
  return model ? (formSettings.get(model) ?? settingsOf(model.parentModel)) : DEFAULTS
}
