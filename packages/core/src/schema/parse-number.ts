import { refuse } from './value-type.js'

/** Folds the digits, signs and spaces of other scripts and keyboards into ASCII. */
export function toAscii(text: string): string {
  return (
    text
      // NFKC alone would also turn 10² into 102.
      .replace(/[\uff01-\uff5e]/g, (char) => char.normalize('NFKC'))
      .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => String(digit.charCodeAt(0) & 15))
      .replace(/[\u0966-\u096f]/g, (digit) => String(digit.charCodeAt(0) - 0x966))
      .replace(/[\u2010-\u2013\u2212]/g, '-')
      .replace(/[\u061c\u200b-\u200f\u202a-\u202e\u2066-\u2069]/g, '')
      .replace(/\s+/g, ' ')
      .trim()
  )
}

const decimalMarks = new Map<string, string>()

/** `.` or `,`. Cached, because making a formatter costs more than the rest of a keystroke. */
export function decimalMark(locale: string): string {
  let mark = decimalMarks.get(locale)
  if (!mark) {
    mark = (1.5).toLocaleString(locale, { numberingSystem: 'latn' }).includes(',') ? ',' : '.'
    decimalMarks.set(locale, mark)
  }
  return mark
}

function notANumber(): never {
  return refuse('not_a_number', 'is not a number')
}

/** Reads a number in the notation of JSON and Ruby as plain digits: `-1.5e3` gives `-1500`. */
export function readNumber(input: unknown): string {
  const text = ['string', 'number', 'bigint'].includes(typeof input) ? String(input) : ''
  const match = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i.exec(text)
  const [, sign, whole = '', fraction = '', exponent = 0] = match ?? notANumber()
  const point = whole.length + Number(exponent)
  const digits = '0'.repeat(Math.max(-point, 0)) + (whole + fraction).padEnd(point, '0')
  const before = digits.slice(0, Math.max(point, 0)).replace(/^0+/, '') || '0'
  const after = digits.slice(Math.max(point, 0))
  return (sign === '-' && /[1-9]/.test(digits) ? '-' : '') + before + (after && `.${after}`)
}

/** Reads a number as people write it, as plain digits. Blank text gives `null`. */
export function parseNumber(input: unknown, locale: string | undefined): string | null {
  if (typeof input !== 'string') return readNumber(input)
  const ascii = toAscii(input).replace(/[\u066c\u2019]/g, "'")
  if (!ascii) return null
  const text = ascii.replace('\u066b', '.').replace(/^([+-]) /, '$1')
  const [, sign = '', body = '', exponent = ''] = /^([+-]?)([\d., ']+)(e[+-]?\d+)?$/i.exec(text) ?? notANumber()
  const mark = ascii.includes('\u066b') ? '.' : markOf(body, locale)
  const [whole = '', fraction = '', extra] = mark ? body.split(mark) : [body]
  // Groups of three, or of two and then three as in India. Any other grouping is more likely a slip.
  const grouped = /^\d*$|^[1-9]\d{0,2}(\D)(\d{3}\1)*\d{3}$|^[1-9]\d?,(\d\d,)+\d{3}$/.test(whole)
  if (!grouped || extra !== undefined) notANumber()
  return readNumber(`${sign}${whole.replace(/\D/g, '')}.${fraction}${exponent}`)
}

/** The character that starts the fraction, if there is one. */
function markOf(body: string, locale: string | undefined): string | undefined {
  const marks: string[] = body.match(/[.,]/g) ?? []
  const last = marks.at(-1)
  if (!last || marks.indexOf(last) < marks.length - 1) return undefined
  if (!/^[1-9]\d{0,2}[.,]\d{3}$/.test(body)) return last
  if (locale) return decimalMark(locale) === last ? last : undefined
  // A lone point is how programs and number inputs write a fraction.
  if (last === '.') return last
  return refuse('ambiguous_number', 'is ambiguous: leave out the comma, or use a point for decimals')
}
