import type { Id } from '../schema/options.js'
import { fail } from '../schema/problems.js'
import { hasNoId, readId } from '../tree/ids.js'
import type { Node } from '../tree/node.js'
import { reading } from '../tree/reading.js'
import { plainValue } from '../tree/values.js'
import { batch } from '../tree/write.js'
import { foundIn, urlToFind, withQuery } from '../wire/urls.js'
import { receive } from './apply/receive.js'
import { get } from './get.js'
import { type RequestOptions, readRecord } from './http.js'
import { SOURCES } from './judge/sources.js'
import { SaveError } from './outbox/save-error.js'

/** The options of `find`. */
export interface FindOptions extends RequestOptions {
  /** The URL of the collection, for a class whose own depends on the record: `/posts/1/comments`. */
  url?: string
}

/** Loads a record. What it is asked by may be a slug, so the id is the response's. */
export async function find(node: Node, id: unknown, options: FindOptions, query = ''): Promise<void> {
  const given = readId(id, reading(node, 'input'))
  if (given === undefined && !node.schema.options.recordUrl && !hasNoId(node.schema))
    fail(`${node.label}.find() needs an id.`)
  node.id = given
  const url = urlToFind(node, options.url)
  node.id = undefined
  const answer = await get(node, options, withQuery(url, query))
  const theirs = readRecord(node, answer)
  if (isAnotherRecord(theirs, given))
    throw new SaveError('badResponse', `${url} shows another record, with id ${theirs.id}.`, answer)
  node.id = theirs.id ?? given
  if (node.isNew && !hasNoId(node.schema))
    throw new SaveError(
      'badResponse',
      `${url} shows no id, so ${node.label} would be saved as a new record. Render its id.`,
    )
  if (options.url) foundIn.set(node, options.url)
  batch(() => receive(node, theirs, { source: SOURCES.reload }), 'server')
}

const ID_FORMS = [/^\d+$/, /^[\da-f]{24}$/i, /^[\da-f-]{36}$/i]

/** Asked for 1, it has id 2. But 1001 may be an order's number, which is then among its values. */
function isAnotherRecord({ id, values, schema }: Node, given: Id | undefined): boolean {
  const [asked, own] = [given, id].map((each) => String(each).toLowerCase()) as [string, string]
  if (asked === own || schema.options.recordUrl || !ID_FORMS.some((form) => form.test(asked) && form.test(own)))
    return false
  const mayBeSlug = (name: string): boolean => !/(_i|I)d$/.test(name) && name !== schema.lock.name
  return !Object.keys(values).some((name) => mayBeSlug(name) && String(plainValue(values[name])) === String(given))
}
