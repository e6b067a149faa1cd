import { type Json, type Model, onChange, syncAdapterOf } from 'nestform'
import { forgetRemoved } from './baseline.js'
import type { EditOptions } from './options.js'
import { coreList, isFlagged, keptRows, type Relation, relationsOf, removedRows } from './relations.js'
import { core, type Row } from './state.js'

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

/**
 * Whether the JSON is the model's record, by its id or a relation's key. `{}` or `{ error }` is not, and must not pass
 * for a record that lacks the rows of a lost save. Where there are no rows to double, a known attribute will do.
 */
export function isRecordOf(model: Row, json: Json): boolean {
  const relations = relationsOf(model).map(({ key }) => key)
  const hasRows = relationsOf(model).some((relation) => keptRows(model, relation).length > 0)
  const keys = [model.idAttribute, ...relations, ...(hasRows ? [] : Object.keys(model.attributes))]
  return keys.some((key) => json[key] != null)
}

/** Ends these removals after a sync. A row that the record still lists comes back, and the others are forgotten. */
export function endRemovals(root: Row, json: Json | undefined, removed: ReadonlySet<Row>): void {
  if (json && removed.size) restoreListed(root, json, removed)
  forgetRemoved(root, removed)
}

function restoreListed(model: Row, record: Json, removed: ReadonlySet<Row>): void {
  for (const relation of relationsOf(model)) {
    const listed = listedRows(record, relation)
    if (!listed) continue
    for (const row of removedRows(model, relation)) {
      if (!removed.has(row) || !listed.has(String(row.id))) continue
      if (relation.many) coreList(model, relation).restore(row)
      else core.resetField.call(model, relation.name)
    }
    for (const row of keptRows(model, relation)) {
      const own = listed.get(String(row.id))
      if (own) restoreListed(row, own, removed)
    }
  }
}

/** Takes back an edit that the core's merge has kept. */
type Overrule = () => void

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

  /**
   * Merges the response, which wins over all but new rows and what was edited since the fetch began. `prepare` runs
   * first, unless the response does not fit the model.
   */
  take(json: Json, extent: 'part' | 'whole' = 'part', prepare?: () => void): void {
    const { root } = this
    let overrules: Overrule[] = []
    syncAdapterOf(root).receive(json, extent, () => {
      prepare?.()
      // Planned first, because the merge takes the id from a row that the server does not list.
      overrules = this.planRecord(root, json)
    })
    root.transaction(() => overrules.forEach((overrule) => void overrule()))
  }

  private planRecord(model: Row, record: Json): Overrule[] {
    const resetField = (name: string) => (): void => {
      if (!this.edited.get(model)?.has(name)) core.resetField.call(model, name)
    }
    const served = Object.keys(model.changes).filter((name) => record[name] !== undefined)
    const rows = relationsOf(model).flatMap((relation) => {
      const listed = listedRows(record, relation)
      return listed ? this.planRows(model, relation, listed) : []
    })
    return [...served.map(resetField), ...rows]
  }

  private planRows(model: Row, relation: Relation, listed: Map<string, Json>): Overrule[] {
    const list = relation.many ? coreList(model, relation) : undefined
    const saved = [...keptRows(model, relation), ...(list?.removed ?? [])].filter(({ id }) => id !== undefined)
    const below = saved.flatMap((row) => {
      const record = listed.get(String(row.id))
      return record ? this.planRecord(row, record) : []
    })
    const gone = saved.filter(({ id }) => !listed.has(String(id)))
    const stale = gone.filter((row) => !this.edited.has(row) && !this.moved.has(row))
    if (!list) return stale.length ? [...below, () => core.resetField.call(model, relation.name)] : below

    // Rows that came through `set` with ids are the server's too, and a merge drops only rows of the baseline.
    if (gone.length && core.isChanged.call(model, relation.name)) syncAdapterOf(model).confirmRows(relation.name, saved)
    // The merge keeps an edited row as a new one, and shows again a removed row that the baseline lacked.
    const removed = removedRows(model, relation)
    const removeAgain = (): void => {
      const leaving = new Set([...stale.filter(({ id }) => id === undefined), ...removed])
      for (const row of list.toArray()) if (leaving.has(row)) list.remove(row)
    }
    return [...below, removeAgain]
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
