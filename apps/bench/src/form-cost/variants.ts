/** One way to put the rows on a page, with no React and no library. */
export interface Variant {
  container: 'div' | 'form'
  attributes: ('name' | 'id')[]
  /** Whether the rows have a `<div>` between them and the container. */
  isWrapped?: boolean
  /** Calls `Node.prototype.insertBefore`, and so looks up no property on the rows' parent. */
  skipsLookup?: boolean
  /** Reads `form.nodeType` after each row, and does nothing with it. */
  readsForm?: boolean
  sharesNames?: boolean
  hasAutocompleteOff?: boolean
}

const named: Variant = { container: 'form', attributes: ['name', 'id'] }

export const VARIANTS: Record<string, Variant> = {
  'div, name and id': { ...named, container: 'div' },
  'form, neither': { ...named, attributes: [] },
  'form, name and id': named,
  'form, name only': { ...named, attributes: ['name'] },
  'form, id only': { ...named, attributes: ['id'] },
  'form, the same 5 names in each row': { ...named, attributes: ['name'], sharesNames: true },
  'form, name and id, `autocomplete=off`': { ...named, hasAutocompleteOff: true },
  'form, name and id, `Node.prototype.insertBefore.call(form)`': { ...named, skipsLookup: true },
  'form > div, name and id': { ...named, isWrapped: true },
  'form > div, name and id, reading `form.nodeType` after each row': { ...named, isWrapped: true, readsForm: true },
}
