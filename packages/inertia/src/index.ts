export { type InertiaForm, type InertiaFormOptions, useInertiaForm } from './use-inertia-form.js'
export type { InertiaVisitOptions } from './visit.js'
