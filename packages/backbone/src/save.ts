import type { Json, Model, Outgoing, SaveOptions, Submission } from 'nestform'
import { announceIds, asResponse, forgetChanged } from './announce.js'
import { ownValues } from './attributes.js'
import { confirmValues, forgetRemoved, removedBelow } from './baseline.js'
import { Call, type Transport } from './call.js'
import { toSaveError } from './exchange.js'
import { type Attributes, type CallOptions, type Loose, only, without } from './options.js'
import { FailedRead, readerFor, type Shown, show } from './read.js'
import { evidenceOf } from './redirects.js'
import { placeOf, relationOf, relationsOf } from './relations.js'
import { recordIn } from './responses.js'
import { passes } from './rules.js'
import { serialize } from './serialize.js'
import { core, mergeCurrent, type Row, stateOf } from './state.js'

type Options = CallOptions<Loose>

/** The key of the relation that `name` is the nested attributes of, or else `name`. */
function keyOf(model: Row, name: string): string {
  return relationsOf(model).find(({ key }) => `${key}_attributes` === name)?.key ?? name
}

/** Those of the attributes that are the model's own to edit: no rows, and nothing that the server gives. */
function plainValues(model: Row, attributes: Attributes): Attributes {
  const related = Object.keys(attributes).filter((name) => relationOf(model, keyOf(model, name)))
  return without(attributes, ...related, model.idAttribute, 'lock_version', placeOf(model)?.relation.flag)
}

/** The body of a patch that names a relation. It has every other change too, as rows are confirmed with their tree. */
function patchWithRows(model: Row, names: string[], options: Options): Json {
  const keys = names.map((name) => keyOf(model, name))
  const isNested = names.some((name) => !keys.includes(name))
  const isSent = (key: string): boolean => keys.includes(key) || core.isChanged.call(model, key)
  const json = serialize(model, isNested ? { ...options, nested: true } : options)
  return Object.fromEntries(Object.entries(json).filter(([name]) => isSent(keyOf(model, name))))
}

/** A save that is ahead of a row's `destroy` is written with the row in it, or it would take over the removal. */
function beforeDestroys<T>(model: Row, write: () => T, outer: Row[] = []): T {
  const rows = [...removedBelow(model)].filter((row) => stateOf(row).awaitsDestroy && !outer.includes(row))
  if (!rows.length) return write()
  const flags = rows.map((row) => [row, placeOf(row)?.relation.flag as string] as const)
  for (const [row, flag] of flags) row.set(flag, false, { silent: true })
  try {
    // Those rows may have such rows of their own.
    return beforeDestroys(model, write, [...outer, ...rows])
  } finally {
    for (const [row, flag] of flags) row.set(flag, true, { silent: true })
  }
}

/** Sets the attributes, and puts a save in the outbox. */
export function save(model: Row, attributes: Attributes | undefined, given: Options): Promise<boolean> {
  const state = stateOf(model)
  const call = new Call(model, given)
  const { options } = call
  const awaited = options.wait ? plainValues(model, attributes ?? {}) : {}
  const names = Object.keys(attributes ?? {})
  const atOnce = without(attributes ?? {}, ...Object.keys(awaited))
  if (options.wait ? Object.keys(atOnce).length : attributes) model.set(atOnce, { ...given, validate: false })
  const hasRows = names.some((name) => relationOf(model, keyOf(model, name)))
  // A patch sends the values of its call, however long it waits.
  const patched = options.patch && attributes && !hasRows ? { ...only(ownValues(model), names), ...awaited } : undefined

  const send = (open?: (values?: Json) => unknown): Promise<boolean> => {
    const { edits, overlay } = state
    const method = model.isNew() ? 'create' : options.patch ? 'patch' : 'update'
    const patch = method === 'patch' ? patched : undefined
    // A singular resource has no id, and the core would take its second save for a second creation.
    const isSingular = method !== 'create' && model.id === undefined
    let values = isSingular ? ownValues(model) : undefined
    // To the core, an awaited value is one that the response brings. What it confirms is the one on screen.
    if (patch) values = options.wait ? Object.fromEntries(names.map((name) => [name, model.get(name)])) : patch
    if (!patch) forgetRemoved(model)
    const removed = patch ? new Set<Row>() : removedBelow(model)
    const submission = open?.(values ? plainValues(model, values) : undefined) as Submission

    const takeEvidence = evidenceOf(model, plainValues(model, patch ?? awaited), !!patch)
    const settle = async (): Promise<Shown | false> => {
      submission.cancel()
      const shown = await show(model, model, options)
      return asResponse(model, options, () => takeEvidence(shown.record)) && shown
    }
    const apply = (response: unknown): void => {
      state.overlay = overlay
      const json = recordIn(model, response, options)
      forgetChanged(model)
      asResponse(model, options, () => {
        submission.succeed(json && { ...awaited, ...json })
        if (options.wait && !json) confirmValues(model, awaited)
        if (![...removedBelow(model)].some((row) => removed.has(row))) return
        // A row that the server kept after all comes back on screen. One that was removed meanwhile stays removed.
        forgetRemoved(model, removed)
        if (json) mergeCurrent(model, json)
      })
      if (!patch) state.syncedEdits = Math.max(state.syncedEdits, edits)
    }
    state.overlay = { ...overlay, ...awaited }
    try {
      if (method === 'patch' && attributes) options.attrs ??= patch ?? patchWithRows(model, names, options)
      return call.send(method, { apply, settle, refuse: (body) => submission.fail(body) })
    } finally {
      state.overlay = overlay
    }
  }
  return call.run(
    (open) => beforeDestroys(model, () => send(open)),
    (request) => core.save.call(model, request),
  )
}

/** Whether these are the options that the React hooks give to `save`. No attribute is a function. */
export function isFormSave(first: unknown): first is SaveOptions<Model> {
  if (typeof first !== 'object' || !first || !('send' in first)) return false
  return first.send === undefined || typeof first.send === 'function'
}

/** A form's save validates the whole tree and is always nested. */
export async function saveForm(model: Row, { send, signal }: SaveOptions<Model>, given: Options): Promise<boolean> {
  const options = { signal, ...given, nested: true }
  const isValid = await core.validate.call(model)
  if (!passes(model, {}, options) || !isValid) return false
  if (!send) return save(model, undefined, options)

  const state = stateOf(model)
  let { edits } = state
  const sendOwnPayload = (outgoing: Outgoing<Model>): unknown => {
    edits = state.edits
    forgetRemoved(model)
    return send(withOwnPayload(model, outgoing))
  }
  // Beside a `send`, the core uses a transport only to read.
  const transport = { read: readerFor(model, options) } as Transport
  const isSaved = await core.save
    .call(model, { signal, send: sendOwnPayload, '~transport': transport })
    .catch((error: unknown) => {
      throw error instanceof FailedRead ? toSaveError(error.failure) : error
    })
  if (!isSaved) return false
  announceIds(model)
  state.syncedEdits = Math.max(state.syncedEdits, edits)
  return new Call(model, options).reportSuccess([])
}

function withOwnPayload(model: Row, outgoing: Outgoing<Model>): Outgoing<Model> {
  let payload: Json | undefined
  // Reading the core's payload begins the submission, so both are written at the same moment.
  const get = (): Json => (payload ??= beforeDestroys(model, () => outgoing.payload && model.toJSON({ nested: true })))
  return Object.defineProperties({} as Outgoing<Model>, {
    ...Object.getOwnPropertyDescriptors(outgoing),
    payload: { enumerable: true, get },
  })
}
