import type { BoundField } from './bound-field.js'

// Radio buttons with one name, in one form or outside any, are one group, of which only one can be ticked.
// Two records of a class give theirs the same name.

/** For each form, and for the page around them, the fields whose radio buttons have each name. */
const groups = /* @__PURE__ */ new WeakMap<object, Map<string, Set<BoundField>>>()

/** Notes the field's group, and has it split if it holds another record's buttons. Returns a function that leaves it. */
export function joinRadioGroup(field: BoundField, radio: HTMLInputElement): () => void {
  const { name } = radio
  const scope = radio.form ?? radio.getRootNode()
  const byName = groups.get(scope) ?? new Map<string, Set<BoundField>>()
  const group = (byName.get(name) ?? new Set()).add(field)
  groups.set(scope, byName.set(name, group))
  if ([...group].some(({ model }) => model !== field.model)) {
    for (const each of group) each.takeOwnName()
    group.clear()
  }
  return () => {
    group.delete(field)
    if (!group.size && byName.get(name) === group) byName.delete(name)
  }
}
