import { withoutCurrency } from './currency.js'
import { marksIn } from './number-marks.js'
import { toAscii, withinLength } from './typed-text.js'
import { refuse, refuseAs } from './value-type.js'

// Room for the 1,000 digits of PostgreSQL's widest declared column, with a mark between the groups.
const MAX_LENGTH = 2000

function notANumber(): never {
  return refuse('not_a_number', 'is not a number')
}

function withinMaxLength(text: string): string {
  return withinLength(text, MAX_LENGTH, /^-?\d+$/.test(text) ? 'too_large' : 'not_a_number')
}

/** Reads a number in the notation of JSON and Ruby as plain digits: `-1.5e3` gives `-1500`. */
export function readNumber(input: unknown): string {
  const text = ['string', 'number', 'bigint'].includes(typeof input) ? withinMaxLength(String(input)) : ''
  const match = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i.exec(text)
  const [, sign, whole = '', fraction = '', exponent = 0] = match ?? notANumber()
  const point = whole.length + Number(exponent)
  const digits = '0'.repeat(Math.max(-point, 0)) + (whole + fraction).padEnd(point, '0')
  const before = digits.slice(0, Math.max(point, 0)).replace(/^0+/, '') || '0'
  const after = digits.slice(Math.max(point, 0))
  const minus = sign === '-' && /[1-9]/.test(digits) ? '-' : ''
  // An exponent adds digits, and the result must be short enough to be read again.
  return withinMaxLength(minus + before + (after && `.${after}`))
}

/** Reads a number as people write it, as plain digits. Blank text gives `null`. */
export function parseNumber(input: unknown, locale: string | undefined, isWhole = false): string | null {
  if (typeof input !== 'string') return readNumber(input)
  const ascii = toAscii(withinMaxLength(input)).replace(/[\u066c\u2019]/g, "'")
  if (!ascii) return null
  // One space may lie between thousands. A tab, a line break or a wider gap lies between cells.
  if (/[\t-\r\u2028\u2029]|\p{Nd}\s{2,}\p{Nd}/u.test(input.trim())) {
    refuseAs('not_a_number', 'several_numbers', 'has more than one number')
  }
  // A price of 12,- or 12.— has no cents.
  const written = ascii.replace('\u066b', '.').replace(/(\d[.,])[-\u2014]{1,2}(?!.*\d)/, '$1')
  const amount = withoutCurrency(written)
  const text = (amount ?? written).replace(/^([+-]) /, '$1')
  const [, sign = '', body = '', exponent = ''] = /^([+-]?)([\d., ']+)(e[+-]?\d+)?$/i.exec(text) ?? refuseText(text)
  const mark = ascii.includes('\u066b') ? '.' : markOf(body, { locale, isMoney: amount !== undefined, isWhole })
  const [whole = '', fraction = '', extra] = mark ? body.split(mark) : [body]
  // Groups of three, or of two and then three as in India. Any other grouping is more likely a slip.
  const grouped = /^\d*$|^[1-9]\d{0,2}(\D)(\d{3}\1)*\d{3}$|^[1-9]\d?,(\d\d,)+\d{3}$/.test(whole)
  if (!grouped || extra !== undefined) notANumber()
  return readNumber(`${sign}${whole.replace(/\D/g, '')}.${fraction}${exponent}`)
}

/** 12% may stand for 12 or for 0.12, and (12) for a debit or for a remark. */
function refuseText(text: string): never {
  if (/\d ?[%\u066a]$|^[+-]?% ?\d/.test(text))
    refuseAs('not_a_number', 'percentage', 'is a percentage: write it without the % sign')
  if (/^[^\d()]*\([^\d()]*\d[^()]*\)\D*$/.test(text)) {
    refuseAs('not_a_number', 'bracketed_number', 'is in brackets: write a negative number with a minus sign')
  }
  if (/^[^\d-]*\d[\d., ']*-\D*$/.test(text)) {
    refuseAs('not_a_number', 'trailing_minus', 'ends in a dash: write a minus sign before a negative number')
  }
  return notANumber()
}

/** What tells whether 1.234 is more than a thousand. */
interface Clues {
  locale: string | undefined
  isMoney: boolean
  /** The field takes whole numbers only. */
  isWhole: boolean
}

/** The character that starts the fraction, if there is one. */
function markOf(body: string, clues: Clues): string | undefined {
  const marks: string[] = body.match(/[.,]/g) ?? []
  const last = marks.at(-1)
  if (!last || marks.indexOf(last) < marks.length - 1) return undefined
  return /^[1-9]\d{0,2}[.,]\d{3}$/.test(body) && isBetweenThousands(last, body, clues) ? undefined : last
}

/** For the one mark in 1,234 or 1.234, which is refused if it may be either. */
function isBetweenThousands(mark: string, body: string, { locale, isMoney, isWhole }: Clues): boolean {
  const habits = locale ? [marksIn(locale), marksIn(locale, isMoney ? 'currency' : 'decimal')] : []
  const own = habits.find(({ decimal, group }) => mark === decimal || mark === group)
  if (own) return mark === own.group
  if (mark === ',') ambiguous('leave out the comma, or use a point for decimals')
  if (locale) ambiguous('leave out the point, or use a comma for decimals')
  // A lone point is how programs and number inputs write a fraction, but neither writes a currency.
  if (isMoney) ambiguous('leave out the point, or leave out the currency')
  // Nobody writes three decimal places on a whole number, and half the world writes thousands so.
  if (isWhole && body.endsWith('000')) ambiguous('leave out the point')
  return false
}

function ambiguous(wayOut: string): never {
  return refuse('ambiguous_number', `is ambiguous: ${wayOut}`)
}
