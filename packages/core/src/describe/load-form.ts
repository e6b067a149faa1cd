import type { Model } from '../model.js'
import type { CompositeId, Id } from '../schema/options.js'
import { fail } from '../schema/problems.js'
import { definitionOf, schemaOf } from '../schema/schema.js'
import { type FindOptions, find } from '../sync/find.js'
import { get } from '../sync/get.js'
import { DESCRIBE, readRecord } from '../sync/http.js'
import { SaveError, withRecord } from '../sync/outbox/save-error.js'
import { Node, nodeOf } from '../tree/node.js'
import { serverOf } from '../wire/rails.js'
import { recordIn } from '../wire/server-data.js'
import { foundIn, urlOf, urlOfNew, withQuery } from '../wire/urls.js'

/**
 * Loads a record with its description. With no id it asks `url/new`, so that the server gives the defaults and the
 * first rows. Rejects with a `SaveError`.
 * @example const donation = await loadForm(Donation, id)
 */
export async function loadForm<Row extends Model>(
  Class: new () => Row,
  id?: Id | CompositeId | null,
  options: FindOptions = {},
): Promise<Row> {
  if (typeof Class !== 'function' || !definitionOf(Class)) fail('loadForm needs a model class.')
  const node = new Node(schemaOf(Class))
  try {
    if (id == null) return (await loadWithoutId(node, options)) as Row
    await find(node, id, options, DESCRIBE)
    return node.model as Row
  } catch (error) {
    throw withRecord(error, node)
  }
}

/** Where the action is that shows this record's form. */
export function formUrlOf(node: Node): string {
  return node.isNew ? urlOfNew(node, foundIn.get(node)).url : urlOf(node)
}

async function loadWithoutId(blank: Node, options: FindOptions): Promise<object> {
  const { url: collection, recordUrl } = blank.schema.options
  // A class that the app sends by itself has nowhere to ask.
  if (!(options.url || collection || recordUrl)) return new (blank.schema.modelClass as new () => object)()
  const { url, isSingular } = urlOfNew(blank, options.url)
  const data = await recordAt(url, blank, options).catch((error: unknown) => {
    if (isSingular || !(error instanceof SaveError) || !hasNoJson(error)) throw error
    // A stock scaffold's `new` is only a page, and an API has none. The class's own defaults must do.
    if (!serverOf(blank)['~protocol']) return undefined
    throw new SaveError(error.kind, `${url} shows no new record. Route :new to an action with render_form.`, error)
  })
  const model = new (blank.schema.modelClass as new (data: unknown) => object)(data)
  const node = nodeOf(model)
  // A route that takes "new" for a slug would have the person edit someone's record.
  if (!node.isNew && !isSingular)
    throw new SaveError('badResponse', `${url} shows a saved record. Route it to an action that builds a new one.`)
  if (options.url) foundIn.set(node, options.url)
  return model
}

async function recordAt(url: string, blank: Node, options: FindOptions): Promise<unknown> {
  const answer = await get(blank, options, withQuery(url, DESCRIBE))
  readRecord(blank, answer)
  return recordIn(blank, answer.body)
}

function hasNoJson({ status, body }: SaveError): boolean {
  return status === 404 || status === 406 || status === 204 || (status === 200 && typeof body === 'string')
}
