import { expectSame } from '../expect.js'
import { FIELDS } from '../post-data.js'
import type { Variant } from './variants.js'

/** In ms. */
export type Times = Record<'insert' | 'layout' | 'move', number>

declare global {
  var formCost: (variant: Variant, rows: number) => Times
}

function makeRow({ attributes, sharesNames }: Variant, index: number): HTMLElement {
  const row = document.createElement('div')
  for (const name of FIELDS) {
    const input = row.appendChild(document.createElement('input'))
    for (const attribute of attributes)
      input.setAttribute(attribute, `${attribute}[${sharesNames ? 0 : index}][${name}]`)
  }
  return row
}

function time(work: () => unknown): number {
  const start = performance.now()
  work()
  return performance.now() - start
}

globalThis.formCost = (variant, count) => {
  const root = document.getElementById('root') as HTMLElement
  const container = document.createElement(variant.container)
  if (variant.hasAutocompleteOff) container.setAttribute('autocomplete', 'off')
  const parent = variant.isWrapped ? container.appendChild(document.createElement('div')) : container
  const rows = Array.from({ length: count }, (_, index) => makeRow(variant, index))
  const place = (row: HTMLElement, before: HTMLElement | null): void => {
    if (variant.skipsLookup) Node.prototype.insertBefore.call(parent, row, before)
    else parent.insertBefore(row, before)
    if (variant.readsForm) expectSame('the type of the form', container.nodeType, Node.ELEMENT_NODE)
  }
  globalThis.gc?.()

  // As React mounts: the rows go one by one into a parent that is not yet on the page.
  const insert = time(() => {
    for (const row of rows) place(row, null)
    root.append(container)
  })
  const layout = time(() => root.offsetHeight)
  // As React swaps the first row with the last: it moves every row but the last.
  const move = time(() => {
    for (const row of [...rows.slice(1, -1), rows[0] as HTMLElement]) place(row, null)
  })
  expectSame('the place of the last row', [...parent.children].indexOf(rows.at(-1) as HTMLElement), 0)
  expectSame('the number of inputs', root.querySelectorAll('input').length, count * FIELDS.length)
  root.replaceChildren()
  return { insert, layout, move }
}
