import { checkDepth, isPlain, type Json } from '../schema/json.js'
import { memberOf, type Schema } from '../schema/schema.js'
import { camelCase, keyIn } from '../schema/spelling.js'
import type { Node } from '../tree/node.js'
import { hasId, hasMember, isStatusOnly, withoutRootKey } from './server-data.js'

/** One of the server's errors, whatever shape it came in. */
export interface ServerError {
  /** The keys and indexes that lead to it: `['comments', '1', 'body']`. */
  steps: string[]
  message: string
  /** From `errors.details`, which has no text. */
  code?: string
  count?: number
}

/** The keys under which an envelope has its errors by field, and those of its one message for them all. */
const DETAILS = ['errors', 'error_details', 'error_messages', 'details']
const SUMMARIES = ['error_message', 'error', 'message', 'error_description', ...DETAILS]
const ENVELOPES = ['data', 'payload', 'result']
const FAILED = /^(error|fail(ed|ure)?|invalid|unprocessable_\w+|[45]\d\d)$/

/** Whether a body that came as a success says that it failed. Taking it for the record would make the edits look saved. */
export function isErrorBody(body: unknown, node: Node): boolean {
  if (!isPlain(body)) return false
  const { schema } = node
  if (wrappedIn(body, node).some((inner) => isErrorBody(inner, node))) return true
  const own = (key: string): unknown =>
    memberOf(schema, key) && !isStatusOnly(body) ? undefined : body[keyIn(body, key)]
  const says = (key: string): boolean => readErrorBody([own(key)], schema).length > 0
  // Beside a message, a status is the envelope's, though the record has one too.
  const status = own('message') && !hasId(node, body) ? body.status : own('status')
  const hasFailed = [own('success'), own('ok')].map(String).includes('false') || FAILED.test(String(status))
  const hasMessages = ['errors', 'error', 'error_message', 'error_messages'].some(says)
  if (hasId(node, body)) {
    // A saved record may have columns of these names, and a new one that has an id has been created.
    if (schema.dynamic) return false
    if (!hasMember(node, body)) return hasFailed || (!node.isNew && hasMessages)
    const isAboutMember = ({ steps: [key], message }: ServerError): boolean =>
      key ? key === 'base' || schema.keys.has(key) : startsWithMember(message, schema)
    return (
      !node.isNew && readErrorBody({ errors: own('errors') }, schema).some((error) => hasFailed || isAboutMember(error))
    )
  }
  const isMessages = ([key, value]: [string, unknown]): boolean => {
    const member = memberOf(schema, key)
    const takesLists = member ? member.kind || ['array', 'json'].includes(member.type.kind ?? '') : !key.includes('.')
    return !takesLists && Array.isArray(value) && typeof value[0] === 'string'
  }
  return hasFailed || hasMessages || Object.entries(body).some(isMessages)
}

/** Rails' full messages start with the attribute's name in words: "Published on is blank". */
function startsWithMember(message: string, { keys }: Schema): boolean {
  const words = `${message.toLowerCase().replaceAll('_', ' ')} `
  return [...keys.keys()].some((key) => words.startsWith(`${key.replaceAll('_', ' ')} `))
}

/** What a root key or an envelope holds. */
function wrappedIn(body: Json, node: Node): unknown[] {
  const inner = withoutRootKey(node, body)
  if (inner !== body) return [inner]
  if (node.schema.dynamic || hasId(node, body) || body.success === true) return []
  return envelopesOf(node.schema).map((key) => body[key])
}

function envelopesOf(schema: Schema): string[] {
  const { name = '' } = schema.options
  return [...ENVELOPES, name, camelCase(name)].filter((key) => key && !memberOf(schema, key))
}

/** Whether this is the body that Rails makes of an exception, such as a bad CSRF token, and nothing more. */
export function isExceptionBody(body: unknown, status: number): boolean {
  if (!isPlain(body) || body.status !== status || typeof body.error !== 'string') return false
  const isBare = Object.keys(body).every((key) => ['status', 'error', 'exception', 'traces'].includes(key))
  return isBare && (status !== 422 || /^Unprocessable (Entity|Content)$/.test(body.error))
}

/** Flattens an error body. Every message in it comes out, placed or not. */
export function readErrorBody(body: unknown, schema: Schema): ServerError[] {
  if (!isPlain(body)) return flatten(body, schema)
  // An envelope may lie inside another, or beside the values of the record.
  for (const inner of [...envelopesOf(schema).map((key) => body[key]), body.error]) {
    const isEnvelope =
      isPlain(inner) &&
      (inner.errors || inner.success === false || (inner === body.error && typeof inner.message === 'string'))
    if (isEnvelope && !body.errors) return readErrorBody(inner, schema)
  }
  const keysOf = (names: string[]): string[] => names.map((name) => keyIn(body, name))
  for (const key of keysOf(DETAILS)) {
    // What stands beside them, such as Laravel's summary or a status, is not one of them.
    const errors = typeof body[key] === 'object' && !memberOf(schema, key) ? flatten(body[key], schema) : []
    if (errors.length) return errors
  }
  const summaries = keysOf(SUMMARIES).filter(
    (key) => typeof body[key] === 'string' && body[key] && !memberOf(schema, key),
  )
  const hasSummary = summaries.length > 0
  const isMessage = (key: string, value: unknown): boolean => {
    if (summaries.includes(key) || (key === 'attributes' && hasSummary)) return false
    // An envelope may echo the record, or carry a status that has the name of a field.
    if (!Array.isArray(value) && /^(status|code|status_?code|success|ok)$/i.test(key))
      return !hasSummary && /\s/.test(String(value))
    return !hasSummary || Array.isArray(value) || (typeof value === 'string' && !!memberOf(schema, key))
  }
  const errors = flatten(body, schema, isMessage)
  // `{ message, attributes }` names the fields that its one message is about.
  const [named, another] = Array.isArray(body.attributes) ? body.attributes : []
  const texts = summaries.map((key) => body[key] as string)
  const sentences = texts.filter((text) => !/^((?=\w*_)\w+|Unprocessable \w+|Bad Request)$/.test(text))
  const summary = sentences.length || errors.length ? sentences : texts
  return errors.concat(flatten(typeof named === 'string' && !another ? { [named]: summary } : summary, schema))
}

function flatten(body: unknown, schema: Schema, isMessage?: (key: string, value: unknown) => boolean): ServerError[] {
  const errors: ServerError[] = []
  const wrappers = ['errors', 'error', 'attributes', 'relationships']
    .filter((key) => !memberOf(schema, key))
    .concat(envelopesOf(schema))

  const add = (path: string, message: string, code?: string, count?: number): void => {
    const steps = path.match(/[^.[\]/]+/g) ?? []
    while (wrappers.includes(steps[0] ?? '')) steps.shift()
    errors.push({ steps, message, code, count })
  }
  const visit = (value: unknown, path: string, depth: number): void => {
    checkDepth(depth)
    if (Array.isArray(value)) {
      // Objects in a list are either errors, or rows padded with `{}` for those that have none.
      value.forEach((item, index) => {
        if (!isPlain(item)) visit(item, path, depth + 1)
        else if (!addDetail(item, path)) visit(item, `${path}.${index}`, depth + 1)
      })
    } else if (isPlain(value)) {
      for (const key of Object.keys(value)) {
        const isLeftOut = value === body && isMessage && !isMessage(key, value[key])
        if (!isLeftOut) visit(value[key], path ? `${path}.${key}` : key, depth + 1)
      }
    } else if (value != null && value !== '' && typeof value !== 'boolean') add(path, String(value))
  }
  const addDetail = (item: Json, path: string): boolean => {
    const text = (...values: unknown[]): string | undefined => values.find((value) => typeof value === 'string')
    const isJsonApi = isPlain(item.source) || !path || path === 'errors'
    const code = text(item.error, isJsonApi && item.code)
    const message = text(item.message, item.detail, code && item.description, isJsonApi && item.title)
    if (!message && !code) return false
    const place = `${path}.${text((item.source as Json | undefined)?.pointer, item.attribute, item.field) ?? ''}`
    const count = typeof item.count === 'number' ? item.count : undefined
    if (message) add(place, message)
    else add(place, [code?.replaceAll('_', ' '), count].join(' ').trim(), code, count)
    return true
  }
  visit(body, '', 0)
  return errors
}
