import { type Collection, describeRecord, type Model, type RowsDescription, type RowType } from 'nestform'
import { type AfterRender, focusInputIn, focusPlace, reveal } from '../focus.js'
import { numbered, type Say } from '../words.js'
import { noteOrder, rememberedPlace } from './removed-places.js'

/** What a `Repeater` offers. */
export type RowAction = 'add' | 'remove' | 'duplicate' | 'move'

export interface ListSettings extends RowsDescription {
  of: Model
  name: string
  label: string
  min: number
  max: number
  offers: readonly RowAction[]
  say: Say
  afterRender: AfterRender
}

const mounted = /* @__PURE__ */ new WeakMap<Element, ListEditor>()

/** What a person does to one list on screen. Each edit leaves the focus somewhere sensible. */
export class ListEditor {
  readonly rows: Collection<Model>
  element: HTMLElement | null = null

  constructor(readonly settings: ListSettings) {
    this.rows = settings.of.get(settings.name) as Collection<Model>
  }

  readonly ref = (element: HTMLElement | null): void => {
    this.element = element
    if (element) mounted.set(element, this)
  }

  /** Each child is one row's element. Those of nested lists come later in the page. */
  get rowElements(): HTMLCollection | undefined {
    return this.element?.querySelector('.nf-rows')?.children
  }

  elementOf(row: Model | undefined): Element | undefined {
    return this.rowElements?.[this.rows.indexOf(row)]
  }

  typeOf(row: Model): RowType {
    const { types } = this.settings
    const exact = types.find(({ Class }) => row.constructor === Class)
    return exact ?? (types.findLast(({ Class }) => row instanceof Class) as RowType)
  }

  /** "Line item 2". */
  nameOf(row: Model, index: number): string {
    return numbered(this.settings.of, this.typeOf(row).label, index)
  }

  insert(index: number, row: Model): void {
    const added = this.rows.insert(index, row)
    this.settings.afterRender(() => focusInputIn(this.elementOf(added)) || focusPlace(this.elementOf(added)))
  }

  remove(row: Model): void {
    const { rows, settings } = this
    const index = rows.indexOf(row)
    if (index < 0) return
    noteOrder(rows)
    rows.remove(row)
    this.announce(settings.say('removed', { name: this.nameOf(row, index) }))
    // Not its Remove button: a key that is held down would empty the list.
    this.settings.afterRender(() => focusPlace(this.elementOf(rows.at(index) ?? rows.at(-1)) ?? this.element))
  }

  restore(row: Model): void {
    const place = rememberedPlace(this.rows, row)
    if (place === undefined) this.rows.restore(row)
    else this.rows.insert(place, row)
    this.settings.afterRender(() => focusPlace(this.elementOf(row)))
  }

  /** Moves a row one place up or down. From the end of its list it goes on to the next that can take it. */
  step(row: Model, direction: 1 | -1): void {
    const { rows, settings } = this
    const place = rows.indexOf(row) + direction
    const isInside = settings.isOrdered && place >= 0 && place < rows.length
    const next = isInside ? this : this.neighbour(row, direction)
    next?.take(row, this, isInside ? place : direction > 0 ? 0 : next.rows.length)
  }

  accepts(row: Model, from: ListEditor): boolean {
    const { of, moveKey, max, offers, isOrdered } = this.settings
    if (from.rows === this.rows) return isOrdered
    const ancestors = ancestorsOf(of)
    const isRelated = !!moveKey && moveKey === from.settings.moveKey && ancestors.at(-1) === ancestorsOf(row).at(-1)
    const hasRoom = this.rows.length < max && from.rows.length > from.settings.min
    return isRelated && hasRoom && offers.includes('move') && this.rows.isLoaded && !ancestors.includes(row)
  }

  /** Moves a row of this list, or of another, so that it ends up at `place`. */
  take(row: Model, from: ListEditor, place: number): void {
    const { rows, settings } = this
    const focused = this.element?.ownerDocument.activeElement as HTMLElement | null
    if (from.rows === rows) rows.move(rows.indexOf(row), place)
    else rows.insert(settings.isOrdered ? place : rows.length, row)
    this.announce(settings.say('moved', { number: rows.indexOf(row) + 1, total: rows.length, name: this.title }))
    this.settings.afterRender(() => {
      const element = this.elementOf(row)
      if (focused && element?.contains(focused)) focused.focus()
      else focusInputIn(element, '[data-action="move"]')
      reveal(element?.querySelector(':focus'))
    })
  }

  /** Tells a screen reader. It writes past React, which would render the list for it. */
  announce(text: string): void {
    const region = this.element?.lastElementChild
    if (region) region.textContent = text
  }

  /** "Section 2", for the questions of that section. */
  private get title(): string {
    const { of, label } = this.settings
    const around = mounted.get(this.element?.parentElement?.closest('.nf-repeater') as Element)
    const index = around?.rows.indexOf(of) ?? -1
    return index < 0 ? label : numbered(of, describeRecord(of).label, index)
  }

  private neighbour(row: Model, direction: 1 | -1): ListEditor | undefined {
    const elements = [...(this.element?.ownerDocument.querySelectorAll('.nf-repeater') ?? [])]
    if (direction < 0) elements.reverse()
    const editors = elements.slice(elements.indexOf(this.element as Element) + 1).map((each) => mounted.get(each))
    return editors.find((editor) => editor?.rows !== this.rows && editor?.accepts(row, this))
  }
}

/** The model itself, and those above it. */
function ancestorsOf(model: Model | undefined): Model[] {
  return model ? [model, ...ancestorsOf(model.parentModel)] : []
}
