import type { ModelOptions } from './options.js'
import { fail, warn } from './problems.js'
import type { RelationDeclaration } from './relations.js'
import type { FieldDeclaration } from './value-type.js'

// These types keep their own option out of the declaration, so one that shows up here was given to another type.
const OPTIONS_OF_ONE_TYPE = /* @__PURE__ */ new Map([
  ['scale', 'field.decimal'],
  ['timeZone', 'field.datetime'],
])

/** Catches in plain JavaScript what the types catch in TypeScript: a misspelt option would silently do nothing. */
export function checkOptions(declared: FieldDeclaration | RelationDeclaration, place: string): void {
  const relation =
    'allowDestroy destroyKey only rejectIf inline inverse wireName validate changedOnly when label hint as'
  const known = {
    field: `default required when validate readonly createOnly writeOnly virtual sensitive alwaysSend wireName locale label hint as choices`,
    hasMany: `${relation} min max position positionFrom foreignKey uniqueBy ids alwaysSend collection errorIndex choices`,
    hasOne: `${relation} required autobuild updateOnly`,
    belongsTo: `${relation} required autobuild updateOnly foreignKey alwaysSend choices`,
  }['kind' in declared ? declared.kind : 'field'].split(' ')
  for (const [option, value] of Object.entries(declared.options)) {
    if (value === undefined) continue
    const owner = OPTIONS_OF_ONE_TYPE.get(option)
    if (owner) fail(`${place} has no option ${option}. Only ${owner} takes it.`)
    if (!known.includes(option)) fail(`${place} has no option ${option}. It takes ${known.join(', ')}.`)
    if (option === 'when' && typeof value !== 'function') fail(`${place} needs a function of the model as its when.`)
    if (['label', 'hint', 'as'].includes(option) && typeof value !== 'string')
      fail(`${place} needs text as its ${option}.`)
    if (option === 'choices' && !Array.isArray(value) && typeof value !== 'function')
      fail(`${place} needs a list or a function as its choices.`)
    if (option === 'locale' && !isLocale(value)) fail(`${place} has ${value} as its locale. Write it like 'en-US'.`)
  }
  if (!('kind' in declared) || (declared.kind === 'belongsTo' ? !declared.options.inline : declared.options.ids)) return
  if (declared.options.alwaysSend)
    fail(`${place} sends rows, and alwaysSend is for a link. Give it changedOnly: false instead.`)
  if (declared.options.choices) fail(`${place} has rows of its own, and choices are for a link. Give it ids.`)
}

export function checkModelOptions({ locale, timeZone }: ModelOptions, label: string): void {
  if (locale !== undefined && !isLocale(locale)) fail(`${label} has ${locale} as its locale. Write it like 'en-US'.`)
  try {
    if (timeZone !== undefined) new Intl.DateTimeFormat('en', { timeZone })
  } catch {
    fail(`${label} has '${timeZone}' as its timeZone. Give an IANA name, such as 'America/New_York'.`)
  }
}

/** A declaration replaces all of an inherited one. Without its position, a list's new order is silently not stored. */
export function checkRedeclared(shapes: object[], name: string, place: string): void {
  const [last, before] = shapes.flatMap((shape) => (shape as Record<string, RelationDeclaration>)[name] ?? []).reverse()
  if (last?.kind !== 'hasMany' || !before?.options?.position || last.options.ids) return
  const dropped = (['position', 'positionFrom'] as const).find((option) => {
    return before.options[option] !== undefined && !(option in last.options)
  })
  if (!dropped || ('position' in last.options && !last.options.position)) return
  warn(
    'The order is not saved',
    `${place} is declared again without its ${dropped}, so its order is not stored as it was. To change some options and keep the rest, use refine(Class, { ${name}: { ... } }). To drop it on purpose, say ${dropped}: undefined.`,
  )
}

/** A class field is put on the instance after our constructor has run, and hides the accessor from then on. */
export function checkAccessors({ label, members }: { label: string; members: Map<string, unknown> }, model = {}): void {
  const hidden = Object.keys(model).find((name) => members.has(name))
  if (hidden) fail(`${label}.${hidden} is also a class field, which hides it. Remove that, and use the default option.`)
}

function isLocale(locale: string): boolean {
  try {
    return Intl.getCanonicalLocales(locale).length > 0
  } catch {
    return false
  }
}
