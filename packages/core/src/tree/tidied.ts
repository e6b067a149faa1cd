import type { Node } from './node.js'
import { comparableValue, plainValue } from './values.js'

/** A field's value as text, without the spaces and case that servers tidy: ' Ruby' and 'ruby' give the same. */
export function tidied(row: Node, name: string, stored: unknown): string {
  return tidyJson(JSON.stringify(comparableValue(row.field(name).type, stored ?? null) ?? ''))
}

export function isTidiedForm(row: Node, name: string, one: unknown, other: unknown): boolean {
  if (tidied(row, name, one) === tidied(row, name, other)) return true
  return !row.schema.members.has(name) && isSameNumber(plainValue(one), plainValue(other))
}

/**
 * An undeclared field keeps the text of an input, and the server casts it: '2' comes back as 2, or as the decimal '2.0'.
 * Two strings of digits, such as '007' and '7', are different codes.
 */
function isSameNumber(...values: unknown[]): boolean {
  const [one, other] = values.map((value) => (/^-?[\d.]+$/.test(String(value)) ? Number(value) : Number.NaN))
  return one === other && values.some((value) => typeof value === 'number' || String(value).includes('.'))
}

export function tidyJson(json: string): string {
  return json.toLowerCase().replace(/\s|\\[nrt]/g, '')
}
