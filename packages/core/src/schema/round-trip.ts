import { isFileType } from './files.js'
import { serialize, type ValueType } from './value-type.js'

// What becomes of a column when its value is read from the server's JSON and sent back untouched.

/** Whether reading the server's JSON has kept all that the column holds. */
export function isExact(type: ValueType<unknown>, json: unknown, value: unknown): boolean {
  if (isRounded(json)) return false
  if (json === null || type.kind === 'json') return true
  if (type.survives) return type.survives(json)
  if (value === json) return true
  const { item } = type
  if (item && Array.isArray(json)) return json.every((each, index) => isExact(item, each, (value as unknown[])[index]))
  return JSON.stringify(asText(serialize(type, value))) === JSON.stringify(asText(json))
}

function asText(json: unknown): unknown {
  return typeof json === 'object' ? json : String(json)
}

/** Whether Rails stores this JSON as it has rendered it. */
export function survivesParameters(type: ValueType<unknown>, json: unknown): boolean {
  if (type.kind === 'json' || isFileType(type)) return false
  if (json === null) return type.survives?.(null) ?? true
  return Array.isArray(json) ? json.every(isStoredAsRendered) : isStoredAsRendered(json)
}

// Text that Rails renders of something more, and misreads. A string or an undeclared attribute may hold any of it.
const MILLISECONDS = /^\d{4}-\d\d-\d\dT[\d:]{8}\.(?!000)\d{3}(Z|[+-]\d\d:\d\d)$/
const RANGE = /^(-?(\d|Infinity)[\w.:+ -]{0,40})?\.\.\.?(-?(\d|Infinity)[\w.:+ -]{0,40})?$/
const RICH_TEXT_OR_FILE = /<div class="trix-content">|\/rails\/active_storage\//
const SHORTEST_RICH_TEXT_OR_FILE = '/rails/active_storage/'.length
const NINE = 57
const CAPITAL_I = 73

function isMisread(text: string): boolean {
  // Nearly all text is spared the searches. A time or a range starts with a digit, a sign, a point or Infinity.
  const first = text.charCodeAt(0)
  if ((first <= NINE || first === CAPITAL_I) && (MILLISECONDS.test(text) || RANGE.test(text))) return true
  return text.length >= SHORTEST_RICH_TEXT_OR_FILE && RICH_TEXT_OR_FILE.test(text)
}

function isStoredAsRendered(json: unknown): boolean {
  if (typeof json === 'string') return !isMisread(json)
  // Rails drops a null from a list, and a permit list drops the keys that it does not name.
  return typeof json !== 'object' && !isRounded(json)
}

/** JSON.parse rounds a number beyond 2^53. */
function isRounded(json: unknown): boolean {
  return typeof json === 'number' && Math.abs(json) > Number.MAX_SAFE_INTEGER
}
