/** What a locale writes between a number's digits. */
interface Marks {
  /** `.` or `,`. */
  decimal: string
  group: string | undefined
}

const cache = new Map<string, Marks>()

/**
 * Money may have other marks: Austria groups it with a point, and other numbers with a space. Cached, because making a
 * formatter costs more than the rest of a keystroke.
 */
export function marksIn(locale: string, style: 'decimal' | 'currency' = 'decimal'): Marks {
  let marks = cache.get(style + locale)
  if (!marks) {
    const formatter = new Intl.NumberFormat(locale, { numberingSystem: 'latn', style, currency: 'EUR' })
    const parts = formatter.formatToParts(1234567.5)
    const written = (type: string): string | undefined => parts.find((part) => part.type === type)?.value
    marks = { decimal: written('decimal') === ',' ? ',' : '.', group: written('group') }
    cache.set(style + locale, marks)
  }
  return marks
}
