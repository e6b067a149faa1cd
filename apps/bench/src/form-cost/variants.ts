/** One way to put the rows on a page and type into one, with no React and no library. */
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
  /** Sets the attributes once every row is on the page. */
  namesLate?: boolean
  /** The inputs belong to an empty `<form>` beside them, through their `form` attribute. */
  hasFormAttribute?: boolean
  /** A keystroke does not blank the input's name and set it again, as React does. */
  keepsName?: boolean
  /** A keystroke sets `type` to what it is already, as React does for an input with that prop. */
  writesType?: boolean
}

const named: Variant = { container: 'form', attributes: ['name', 'id'] }
const wrapped: Variant = { ...named, isWrapped: true }

export const VARIANTS: Record<string, Variant> = {
  div: { ...named, container: 'div' },
  form: named,
  'form, no name and no id': { ...named, attributes: [] },
  'form, name only': { ...named, attributes: ['name'] },
  'form, id only': { ...named, attributes: ['id'] },
  'form, the same 5 names in each row and no id': { ...named, attributes: ['name'], sharesNames: true },
  'form, `autocomplete=off`': { ...named, hasAutocompleteOff: true },
  'form, name and id set after the insertion': { ...named, namesLate: true },
  'form, `Node.prototype.insertBefore.call(form)`': { ...named, skipsLookup: true },
  'form > div': wrapped,
  'form > div, reading `form.nodeType` after each row': { ...wrapped, readsForm: true },
  'form > div, a keystroke leaves `name` alone': { ...wrapped, keepsName: true },
  'form > div, a keystroke leaves `name` alone and writes `type`': { ...wrapped, keepsName: true, writesType: true },
  'div beside the form, with the `form` attribute': { ...named, container: 'div', hasFormAttribute: true },
}
