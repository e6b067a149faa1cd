import { frozenCopy } from './json.js'
import { refuse, refuseAs } from './value-type.js'

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|([\d.]+(?:e[+-]?\d+)?)/gi

/** Reads JSON text. Blank text gives `null`. */
export function parseJson(text: string): unknown {
  if (!text.trim()) return null
  let value: unknown
  try {
    value = frozenCopy(JSON.parse(text))
  } catch {
    refuseAs('invalid', 'not_json', 'is not valid JSON')
  }
  for (const [, number] of text.matchAll(STRING_OR_NUMBER)) {
    if (number && isAltered(number)) refuse('too_large', 'is too large')
  }
  return value
}

/** An id of 20 digits would be saved as another id, and 1e999 as null. */
function isAltered(number: string): boolean {
  return /^\d+$/.test(number) ? String(Number(number)) !== number : !Number.isFinite(Number(number))
}
