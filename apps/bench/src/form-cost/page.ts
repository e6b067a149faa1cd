import { expectSame } from '../expect.js'
import { FIELDS } from '../post-data.js'
import type { Variant } from './variants.js'

/** In ms. */
export type Times = Record<'insert' | 'layout' | 'keystroke' | 'move', number>

declare global {
  var formCost: (variant: Variant, rows: number) => Times
}

const KEYSTROKES = 20

function makeRow({ hasFormAttribute }: Variant): HTMLElement {
  const row = document.createElement('div')
  for (const _ of FIELDS) {
    const input = row.appendChild(document.createElement('input'))
    input.type = 'text'
    if (hasFormAttribute) input.setAttribute('form', 'owner')
  }
  return row
}

function nameInputs({ attributes, sharesNames }: Variant, row: HTMLElement, index: number): void {
  FIELDS.forEach((name, column) => {
    for (const attribute of attributes) {
      row.children[column]?.setAttribute(attribute, `${attribute}[${sharesNames ? 0 : index}][${name}]`)
    }
  })
}

/** What React does to the DOM for an input event: it reads each ancestor's props, and then updates the input. */
function keystroke({ keepsName, writesType }: Variant, input: HTMLInputElement): void {
  for (let node = input.parentElement; node; node = node.parentElement) {
    expectSame('the props of an ancestor', Reflect.get(node, '__reactProps'), undefined)
  }
  const { name } = input
  if (!keepsName) input.name = ''
  if (writesType) input.type = 'text'
  input.defaultValue += 'x'
  if (!keepsName) input.name = name
}

function time(work: () => unknown): number {
  const start = performance.now()
  work()
  return performance.now() - start
}

globalThis.formCost = (variant, count) => {
  const root = document.getElementById('root') as HTMLElement
  if (variant.hasFormAttribute) root.appendChild(document.createElement('form')).id = 'owner'
  const container = document.createElement(variant.container)
  if (variant.hasAutocompleteOff) container.setAttribute('autocomplete', 'off')
  const parent = variant.isWrapped ? container.appendChild(document.createElement('div')) : container
  const rows = Array.from({ length: count }, () => makeRow(variant))
  const nameRows = (): void => rows.forEach((row, index) => void nameInputs(variant, row, index))
  const place = (row: HTMLElement): void => {
    if (variant.skipsLookup) Node.prototype.insertBefore.call(parent, row, null)
    else parent.insertBefore(row, null)
    if (variant.readsForm) expectSame('the type of the form', container.nodeType, Node.ELEMENT_NODE)
  }
  globalThis.gc?.()

  // As React mounts: the rows go one by one into a parent that is not yet on the page.
  const insert = time(() => {
    if (!variant.namesLate) nameRows()
    rows.forEach(place)
    root.append(container)
    if (variant.namesLate) nameRows()
  })
  const layout = time(() => root.offsetHeight)
  const input = root.querySelector('input') as HTMLInputElement
  keystroke(variant, input)
  const typing = time(() => {
    for (let nth = 0; nth < KEYSTROKES; nth++) keystroke(variant, input)
  })
  // As React swaps the first row with the last: it moves every row but the last.
  const move = time(() => [...rows.slice(1, -1), rows[0] as HTMLElement].forEach(place))

  expectSame('the place of the last row', [...parent.children].indexOf(rows.at(-1) as HTMLElement), 0)
  expectSame('the number of inputs', root.querySelectorAll('input').length, count * FIELDS.length)
  expectSame('whether the inputs have a form', !!input.form, variant.container === 'form' || !!variant.hasFormAttribute)
  root.replaceChildren()
  return { insert, layout, keystroke: typing / KEYSTROKES, move }
}
