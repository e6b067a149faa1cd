import { fail } from './problems.js'
import type { RelationDeclaration } from './relations.js'
import type { FieldDeclaration } from './value-type.js'

// These types keep their own option out of the declaration, so one that shows up here was given to another type.
const OPTIONS_OF_ONE_TYPE = /* @__PURE__ */ new Map([
  ['scale', 'field.decimal'],
  ['timeZone', 'field.datetime'],
])

/** Catches in plain JavaScript what the types catch in TypeScript: a misspelt option would silently do nothing. */
export function checkOptions(declared: FieldDeclaration | RelationDeclaration, place: string): void {
  const relation = 'allowDestroy destroyKey only rejectIf inline inverse wireName validate changedOnly when'
  const known = {
    field: 'default required when validate readonly createOnly writeOnly virtual sensitive alwaysSend wireName locale',
    hasMany: `${relation} min max position positionFrom foreignKey uniqueBy ids alwaysSend collection errorIndex`,
    hasOne: `${relation} required autobuild updateOnly`,
    belongsTo: `${relation} required autobuild updateOnly foreignKey alwaysSend`,
  }['kind' in declared ? declared.kind : 'field'].split(' ')
  for (const [option, value] of Object.entries(declared.options)) {
    if (value === undefined) continue
    const owner = OPTIONS_OF_ONE_TYPE.get(option)
    if (owner) fail(`${place} has no option ${option}. Only ${owner} takes it.`)
    if (!known.includes(option)) fail(`${place} has no option ${option}. It takes ${known.join(', ')}.`)
    if (option === 'when' && typeof value !== 'function') fail(`${place} needs a function of the model as its when.`)
    if (option === 'locale' && !isLocale(value)) fail(`${place} has ${value} as its locale. Write it like 'en-US'.`)
  }
  if ('kind' in declared && declared.options.alwaysSend) {
    const isLink = declared.kind === 'belongsTo' ? !declared.options.inline : declared.options.ids
    if (!isLink) fail(`${place} sends rows, and alwaysSend is for a link. Give it changedOnly: false instead.`)
  }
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
