import { isFileType } from './files.js'
import { serialize, type ValueType } from './value-type.js'

// What becomes of a column when its value is read from the server's JSON and sent back untouched.

/** Whether reading the server's JSON has kept all that the column holds. */
export function isExact(type: ValueType<unknown>, json: unknown, value: unknown): boolean {
  // JSON.parse has rounded it already.
  if (typeof json === 'number' && Math.abs(json) > Number.MAX_SAFE_INTEGER) return false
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
  // Rails drops a null from a list, and a permit list drops the keys that it does not name.
  return Array.isArray(json) ? json.every((item) => typeof item !== 'object') : typeof json !== 'object'
}
