import { isFile, isPlain, listOf } from '../schema/json.js'
import { type Member, memberOf } from '../schema/schema.js'
import { type List, type Node, Topic } from '../tree/node.js'
import { castProblem, plainValue, Raw, wireValue } from '../tree/values.js'

export const HIDDEN = '(hidden)'

export function isSecret(member: Member | undefined): boolean {
  return !!member && !member.kind && !!(member.options.sensitive || member.options.writeOnly)
}

export function hasSecretId({ schema }: Node): boolean {
  return listOf(schema.options.idAttribute || 'id').some((key) => isSecret(memberOf(schema, key)))
}

/** Every row that a list knows of, on screen or not. */
export function knownRows({ rows, saved, baselineRows, removedUnlisted }: List): Node[] {
  return [...new Set([...rows, ...saved, ...baselineRows, ...removedUnlisted])]
}

/** A value as data that can be printed: a file becomes its name. */
export function printable(value: unknown): unknown {
  if (isFile(value)) return `(file) ${(value as File).name ?? ''}`.trim()
  if (typeof value === 'bigint') return String(value)
  if (Array.isArray(value)) return value.map(printable)
  if (isPlain(value)) return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, printable(each)]))
  return value
}

/** What may be shown of a stored value. It is `undefined` if it was never loaded. */
export function shownValue(node: Node, name: string, stored: unknown): unknown {
  const field = node.field(name)
  const value = castProblem(stored) ? (stored as Raw).input : wireValue(field.type, stored)
  return value != null && isSecret(field) ? HIDDEN : printable(value)
}

/** Makes a function that takes the tree's secrets out of a text, since a message or a URL may quote one. */
export function censorOf({ root }: Node): (text: string) => string {
  let secrets: string[] | undefined
  const done = new Map<string, string>()
  return (text) => {
    // The longest go first, since one may contain another.
    secrets ??= secretsIn(root).sort((a, b) => b.length - a.length)
    if (!done.has(text)) done.set(text, secrets.reduce(hideIn, text))
    return done.get(text) as string
  }
}

/** A short one is hidden only as a whole word: the gaps that it left in other words would give it away. */
function hideIn(text: string, secret: string): string {
  if (!text.includes(secret)) return text
  if (secret.length > 3) return text.replaceAll(secret, HIDDEN)
  const escaped = secret.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
  return text.replace(new RegExp(`(?<![\\p{L}\\p{N}'])${escaped}(?![\\p{L}\\p{N}'])`, 'gu'), HIDDEN)
}

function secretsIn(root: Node): string[] {
  root.observe(Topic.Tree)
  const texts: string[] = []
  const nodes = new Set([root])
  for (const node of nodes) {
    for (const list of node.lists) for (const row of knownRows(list)) nodes.add(row)
    if (hasSecretId(node)) texts.push(...textsIn(node.id))
    for (const { name, type } of node.schema.fields.filter(isSecret)) {
      for (const stored of [node.values[name], node.baseline[name]]) {
        texts.push(...textsIn([plainValue(stored), wireValue(type, stored), stored instanceof Raw && stored.input]))
      }
    }
  }
  return [...new Set(texts.map((text) => text.trim()))].filter(Boolean)
}

function textsIn(value: unknown): string[] {
  if (Array.isArray(value) || isPlain(value)) return Object.values(value).flatMap(textsIn)
  return ['string', 'number', 'bigint'].includes(typeof value) ? [String(value)] : []
}
