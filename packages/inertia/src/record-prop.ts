import type { Json, Model } from 'nestform'
import type { Page } from './visit.js'

export function isObject(value: unknown): value is Json {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** The page prop that holds the records of one class: a single record, or a list. */
export class RecordProp {
  readonly paths: string[]

  constructor(
    private readonly model: Model,
    path: string | undefined,
  ) {
    this.paths = path ? [path] : usualPaths(model)
  }

  /** The record that has this id. */
  find(page: Page, id: unknown): Json | undefined {
    if (id === undefined) return undefined
    const records = this.valuesIn(page).flat().filter(isObject)
    return records.find((record) => String(this.idOf(record)) === String(id))
  }

  /** The saved record that the page is about. Lists do not count: an older record there may have the same values. */
  subjectOf(page: Page): Json | undefined {
    const records = this.valuesIn(page).filter(isObject)
    return records.find((record) => this.idOf(record) !== undefined)
  }

  /** Only the class knows what its id is called. */
  idOf(record: Json): unknown {
    try {
      return new (this.model.constructor as new (data: Json) => Model)(record).id
    } catch {
      // A page may have a summary under the same name, with a count in place of a list. That is not the record.
      return undefined
    }
  }

  private valuesIn({ props }: Page): unknown[] {
    const step = (value: unknown, key: string): unknown => (isObject(value) ? value[key] : undefined)
    return this.paths.map((path) => path.split('.').reduce(step, props))
  }
}

/** `line_item`, `line_items`, `lineItem` and `lineItems`. */
function usualPaths(model: Model): string[] {
  const [name = ''] = Object.keys(model.toJSON({ root: true }))
  const spellings = new Set([name, name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase())])
  return [...spellings].flatMap((singular) => [singular, pluralOf(singular)])
}

function pluralOf(word: string): string {
  if (/[^aeiou]y$/.test(word)) return `${word.slice(0, -1)}ies`
  return /(s|x|ch|sh)$/.test(word) ? `${word}es` : `${word}s`
}
