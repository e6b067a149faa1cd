import type { Node } from './node.js'
import { comparableValue } from './values.js'

/** A field's value as text, without the spaces and case that servers tidy: ' Ruby' and 'ruby' give the same. */
export function tidied(row: Node, name: string, stored: unknown): string {
  return tidyJson(JSON.stringify(comparableValue(row.field(name).type, stored ?? null) ?? ''))
}

export function isTidiedForm(row: Node, name: string, one: unknown, other: unknown): boolean {
  return tidied(row, name, one) === tidied(row, name, other)
}

export function tidyJson(json: string): string {
  return json.toLowerCase().replace(/\s|\\[nrt]/g, '')
}
