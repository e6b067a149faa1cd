import type { Collection, Model } from 'nestform'
import { badRequest, HttpError, notFound } from './http-error.ts'
import { isDestroyed, type Params } from './params.ts'

/** A model that a request names, with the start of its error keys: `comments[1].`. */
interface Sent {
  model: Model
  params: Params
  prefix: string
}

/** Assigns nested attributes and checks them as Rails' `update` does. It throws a 404, a 422 or a 409. */
export async function update(model: Model, params: Params): Promise<void> {
  try {
    model.set(params)
  } catch (error) {
    const { message } = error as Error
    if (message.includes('has no row with id')) notFound()
    badRequest(message)
  }
  const sent = sentModels({ model, params, prefix: '' })
  if (!(await model.validate())) throw new HttpError(422, errorsJson(model, sent))
  if (sent.some(isStale)) throw new HttpError(409)
}

function sentModels(parent: Sent): Sent[] {
  if (isDestroyed(parent.params)) return [parent]
  const children = Object.entries(parent.params).flatMap(([key, params]): Sent[] => {
    const name = /^(.+)_attributes$/.exec(key)?.[1]
    const child = name && parent.model.get(name)
    if (!child) return []
    const path = parent.prefix + name
    return Array.isArray(params)
      ? sentRows(child as Collection<Model>, params, path)
      : [{ model: child as Model, params: params as Params, prefix: `${path}.` }]
  })
  return [parent, ...children.flatMap(sentModels)]
}

/** Rails 7.2 counts the rows that were sent. A new row that arrives flagged is never built, and so not counted. */
function sentRows(rows: Collection<Model>, sent: Params[], path: string): Sent[] {
  const saved = new Map([...rows, ...rows.removed].map((row) => [String(row.id), row]))
  const built = rows.filter((row) => row.isNew)
  return sent
    .filter((params) => 'id' in params || !isDestroyed(params))
    .map((params, index) => {
      const model = ('id' in params ? saved.get(String(params.id)) : built.shift()) ?? notFound()
      return { model, params, prefix: `${path}[${index}].` }
    })
}

function errorsJson(root: Model, sent: Sent[]): Record<string, string[]> {
  const prefixes = new Map(sent.map(({ model, prefix }) => [model, prefix]))
  const json: Record<string, string[]> = {}
  for (const { model, field, message } of root.errors.all) {
    const column = (field ?? 'base').replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)
    const key = (prefixes.get(model) ?? '') + column
    json[key] = [...(json[key] ?? []), message]
  }
  return json
}

function isStale({ model, params }: Sent): boolean {
  return !model.isNew && 'lock_version' in params && Number(params.lock_version) !== model.get('lock_version')
}
