import { type Json, type Model, onChange } from 'nestform'
import type { EditOptions } from './options.js'
import { coreList, isFlagged, keptRows, type Relation, relationsOf, removedRows, stubOf } from './relations.js'
import { core, mergeCurrent, type Row } from './state.js'

function isRecord(value: unknown): value is Json {
  return typeof value === 'object' && !!value && !Array.isArray(value)
}

/** A flagged row would join the removed rows, which the same sync forgets. So it counts as not listed. */
export function withoutFlagged(model: object, json: Json): Json {
  const record = { ...json }
  for (const { key, flag, rowClass } of relationsOf(model)) {
    const value = record[key]
    const below = (item: unknown): unknown => (isRecord(item) ? withoutFlagged(rowClass().prototype, item) : item)
    if (Array.isArray(value)) record[key] = value.filter((item) => !isFlagged(item, flag)).map(below)
    else if (isRecord(value)) record[key] = isFlagged(value, flag) ? null : below(value)
  }
  return record
}

/** The record in a response, if it has one. */
export function recordIn(model: Row, response: unknown, options: EditOptions): Json | undefined {
  const isParsed = response != null && response !== '' && options.parse !== false
  const json = isParsed ? model.parse(response, options) : response
  return isRecord(json) ? withoutFlagged(model, json) : undefined
}

/** A `fetch` under way. The core's merge keeps every edit, but Backbone's users expect to see the server's record. */
export class Fetch {
  /** The fields that were edited since it began. Each model above an edit has an entry too. */
  private readonly edited = new Map<Model, Set<string>>()
  /** The rows that were added or removed since it began. */
  private readonly moved = new Set<Model>()
  readonly end: () => void

  constructor(private readonly root: Row) {
    this.end = onChange(root, (changes, source) => {
      for (const change of source === 'server' ? [] : changes) {
        for (let model: Model | undefined = change.model; model; model = model.parentModel) {
          if (!this.edited.has(model)) this.edited.set(model, new Set())
        }
        this.edited.get(change.model)?.add(change.field)
        if ('row' in change) this.moved.add(change.row)
      }
    })
  }

  /** Merges the response, which wins over all but new rows and what was edited since the fetch began. */
  take(json: Json | undefined, extent?: 'part' | 'whole'): void {
    if (!json) return
    const { root } = this
    const [unlisted, overrules]: [[Row, Relation][], (() => void)[]] = [[], []]
    // Planned first, because the merge takes the id from a row that the server does not list.
    const plan = (model: Row, record: Json): void => {
      const isOld = (name: string): boolean => !this.edited.get(model)?.has(name)
      for (const name of Object.keys(model.changes)) {
        if (record[name] !== undefined) overrules.push(() => isOld(name) && core.resetField.call(model, name))
      }
      for (const relation of relationsOf(model)) {
        const listed = listedRows(record, relation)
        if (!listed) continue
        const list = relation.many ? coreList(model, relation) : undefined
        const saved = [...keptRows(model, relation), ...(list?.removed ?? [])].filter(({ id }) => id !== undefined)
        const gone = saved.filter(({ id }) => !listed.has(String(id)))
        for (const row of saved) if (listed.has(String(row.id))) plan(row, listed.get(String(row.id)) as Json)
        const stale = gone.filter((row) => !this.edited.has(row) && !this.moved.has(row))
        if (!list) {
          if (stale.length) overrules.push(() => core.resetField.call(model, relation.name))
          continue
        }
        if (gone.length && core.isChanged.call(model, relation.name)) unlisted.push([model, relation])
        // The merge keeps an edited row as a new one, and shows again a removed row that the baseline lacked.
        const removed = removedRows(model, relation)
        overrules.push(() => {
          const leaving = new Set([...stale.filter(({ id }) => id === undefined), ...removed])
          for (const row of list.toArray()) if (leaving.has(row)) list.remove(row)
        })
      }
    }
    plan(root, json)
    // Data that does not fit throws here, before anything has changed.
    mergeCurrent(root, json, extent)
    // A merge drops only rows of the baseline, which those that came through `set` have yet to join.
    for (const [model, relation] of unlisted) {
      const list = coreList(model, relation)
      mergeCurrent(model, { [relation.key]: [...list, ...list.removed].flatMap(stubOf) })
    }
    if (unlisted.length) mergeCurrent(root, json)
    root.transaction(() => overrules.forEach((overrule) => void overrule()))
  }
}

/** A relation's rows in a record, by id. One that is left out, or has rows without ids, says nothing. */
function listedRows(record: Json, { key, many, rowClass }: Relation): Map<string, Json> | undefined {
  const value = record[key]
  const items = many ? value : value === null ? [] : [value]
  const { idAttribute } = rowClass().prototype as Row
  if (!Array.isArray(items) || !items.every((item) => isRecord(item) && item[idAttribute] != null)) return undefined
  return new Map(items.map((item: Json) => [String(item[idAttribute]), item]))
}
