import { type Json, Model, type RequestOptions, syncAdapterOf } from 'nestform'
import { asResponse, forgetChanged } from './announce.js'
import { forgetRemoved, forgetRows, removedBelow } from './baseline.js'
import { Call } from './call.js'
import type { CallOptions, Loose, RowOptions } from './options.js'
import { failVisibly } from './problems.js'
import { urlOf } from './read.js'
import { coreList, type Relation, treeOf } from './relations.js'
import { endRemovals, Fetch, isRecordOf, recordIn, withoutFlagged } from './responses.js'
import { sourceOf } from './row-sources.js'
import { asReset, idOf } from './set-rows.js'
import { core, isModel, type List, type Row, stateOf } from './state.js'

type Options = CallOptions<Loose> & RowOptions

/** Makes the call's GET, in the turn of `model` if there is one, and ends the fetches however it turns out. */
function read(
  call: Call,
  model: Row | undefined,
  fetches: Fetch[],
  apply: (response: unknown) => void,
): Promise<boolean> {
  let url: string | undefined
  let isSent = false
  const send = (): Promise<boolean> => {
    isSent = true
    return withUrl(call.target, url, () => call.send('read', { apply }))
  }
  const start = async (request: RequestOptions): Promise<unknown> => {
    try {
      return await (model ? core.reload.call(model, request) : request['~transport']?.send?.())
    } finally {
      for (const each of fetches) each.end()
    }
  }
  const result = call.run(send, start)
  // One that waits keeps the URL and the query of its call, such as a page, unless the URL may yet gain an id.
  if (!isSent && model && !hasNewAncestry(model)) url = urlOf(call.target)
  if (!isSent && call.options.data?.constructor === Object) call.options.data = { ...(call.options.data as Json) }
  return result
}

function hasNewAncestry(model: Row): boolean {
  return model.isNew() || (isModel(model.parentModel) && hasNewAncestry(model.parentModel))
}

/** Shadows the target's `url`, as an app's `sync` may read that and ignore the option of the same name. */
function withUrl<T>(target: Loose, url: string | undefined, request: () => T): T {
  if (!url || url === urlOf(target)) return request()
  const own = Object.getOwnPropertyDescriptor(target, 'url')
  const value = typeof target.url === 'function' ? () => url : url
  Object.defineProperty(target, 'url', { value, configurable: true, writable: true })
  try {
    return request()
  } finally {
    if (own) Object.defineProperty(target, 'url', own)
    else delete target.url
  }
}

/** Also those below a removed row, which may come back. */
function removedAtAnyDepth(model: Row): Row[] {
  return [...removedBelow(model)].flatMap((row) => [row, ...removedAtAnyDepth(row)])
}

/** Only the record itself settles a lost save. */
function extentOf(model: Row, json: Json): 'whole' | 'part' {
  return isRecordOf(model, json) ? 'whole' : 'part'
}

export function fetchRecord(model: Row, given: Options): Promise<boolean> {
  const call = new Call(model, given)
  // From the call on, and not from its turn: what is typed while it waits is as new as what is typed while it runs.
  const state = stateOf(model)
  const { edits } = state
  const [fetching, removed] = [new Fetch(model), new Set(removedAtAnyDepth(model))]
  return read(call, model, [fetching], (response) => {
    const hasNewRows = treeOf(model).some((row) => row !== model && row.id === undefined)
    const json = recordIn(model, response, call.options)
    forgetChanged(model)
    asResponse(model, call.options, () => {
      // A row that was reset away is forgotten first, so that the response shows it again.
      if (json)
        fetching.take(json, given.url || given.data ? 'part' : extentOf(model, json), () => forgetRemoved(model))
      endRemovals(model, json, removed)
    })
    // New rows outlast a fetch, and are still to be saved.
    if (!hasNewRows) state.syncedEdits = Math.max(state.syncedEdits, edits)
  })
}

/** The core's `reload`, through `sync`. Unlike a fetch, it keeps every edit. */
export async function reload(model: Row, { signal }: RequestOptions): Promise<void> {
  const call = new Call(model, { signal })
  await read(call, model, [], (response) => {
    const json = recordIn(model, response, call.options)
    asResponse(model, call.options, () => json && syncAdapterOf(model).receive(json, extentOf(model, json)))
  })
}

export function fetchRows(list: List, given: Options): Promise<boolean> {
  const call = new Call(list, given)
  const options: Options = call.options
  const { owner } = sourceOf(list)
  const fetches = new Map((owner ? [owner.parent] : list.models).map((model) => [model, new Fetch(model)]))

  const parse = (target: Pick<List, 'parse'>, data: unknown): Loose =>
    options.parse === false ? data : target.parse(data, options)

  const takeOwned = (items: Json[], parent: Row, relation: Relation): void => {
    const rowsById = (): Map<string, Row> => new Map(list.models.map((row) => [String(row.id ?? row.cid), row]))
    const known = rowsById()
    const parsed = items.map((item) => {
      const row = known.get(String(idOf(item, list.model)))
      // The core makes a new row from parsed data, so a blank model parses, and passes on the properties that it sets.
      const parser = row ?? (Reflect.construct(Model, [], list.model) as Row)
      if (!row) parser.collection = list
      return { record: parse(parser, item) as Json, own: row ? {} : Object.fromEntries(Object.entries(parser)) }
    })
    const records = new Map<string, Json>()
    for (const { record } of parsed) {
      const id = idOf(record, list.model) ?? failVisibly(`a fetched row of ${relation.key} has no id. Render the ids.`)
      records.set(String(id), { ...records.get(String(id)), ...record })
    }
    const take = (silent = options.silent): void =>
      asResponse(parent, { ...options, silent }, () => {
        // A row that was reset away is shown again if the response lists it.
        forgetRows(parent, relation)
        const rows = rowsAfter(parent, relation, [...records.values()], options)
        fetches.get(parent)?.take(withoutFlagged(parent, { [relation.key]: rows }))
        const taken = rowsById()
        for (const { record, own } of parsed) Object.assign(taken.get(String(idOf(record, list.model))) ?? {}, own)
      })
    if (options.reset) asReset(list, options, () => take(true))
    else take()
  }
  const takeLoose = (response: unknown): void => {
    const take = (row: Row, values: Json): void => {
      const json = withoutFlagged(row, values)
      forgetChanged(row)
      asResponse(row, options.reset ? { silent: true } : options, () =>
        fetches.has(row) ? fetches.get(row)?.take(json) : syncAdapterOf(row).receive(json, 'part'),
      )
    }
    list[options.reset ? 'reset' : 'set'](response ?? [], { ...options, '~take': take })
  }
  return read(call, owner?.parent, [...fetches.values()], (response) => {
    // No content is not an empty list.
    if (response == null && !options.reset) return
    if (owner) takeOwned([parse(list, response) ?? []].flat(), owner.parent, owner.relation)
    else takeLoose(response)
  })
}

/**
 * The rows that a has-many is to have after a fetch, whose options may make its response only a part of them.
 * A row that is to stay as it is appears as its id alone.
 */
function rowsAfter(parent: Row, relation: Relation, records: Json[], options: Options): Json[] {
  const { add = true, remove = true, merge = true, at } = options.reset ? ({} as Options) : options
  const held = coreList(parent, relation)
  const saved = [...held, ...held.removed].filter(({ id }) => id !== undefined)
  const stubs = new Map(saved.map(({ id, idAttribute }): [string, Json] => [String(id), { [idAttribute]: id }]))
  const idIn = (record: Json): string => String(idOf(record, relation.rowClass()))
  const listed = records
    .filter((record) => add || stubs.has(idIn(record)))
    .map((record) => (merge ? record : (stubs.get(idIn(record)) ?? record)))
  if (add && remove) return listed
  const byId = new Map(listed.map((record) => [idIn(record), record]))
  const rows = [...stubs].flatMap(([id, stub]) => (remove && !byId.has(id) ? [] : [byId.get(id) ?? stub]))
  rows.splice(at ?? rows.length, 0, ...listed.filter((record) => !stubs.has(idIn(record))))
  return rows
}
