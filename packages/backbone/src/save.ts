import { type BeginSave, type Json, type Model, type Outgoing, type SaveOptions, syncAdapterOf } from 'nestform'
import { announceIds, asResponse, forgetChanged } from './announce.js'
import { ownValues } from './attributes.js'
import { forgetRemoved, removedBelow } from './baseline.js'
import { Call, FormCall } from './call.js'
import { toSaveError } from './exchange.js'
import { type Attributes, type CallOptions, type FailedRequest, type Loose, only, without } from './options.js'
import { FailedRead, readerFor, type Shown, show } from './read.js'
import { mayBeSeeOther } from './redirects.js'
import { placeOf, relationOf, relationsOf } from './relations.js'
import { endRemovals, recordIn } from './responses.js'
import { passes } from './rules.js'
import { serialize } from './serialize.js'
import { core, type Row, stateOf } from './state.js'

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

/** What a call has asked to save. It may be a while until its turn comes. */
interface Saving {
  model: Row
  call: Call
  /** The names of the attributes that it was given, if it was given any. */
  names?: string[] | undefined
  /** The values that `wait` keeps off the screen until the server has agreed. */
  awaited: Attributes
  /** The body of a patch of plain attributes. It has the values of its call, however long it waits. */
  patch?: Json | undefined
}

/** Sets the attributes, and puts a save in the outbox. */
export function save(model: Row, attributes: Attributes | undefined, given: Options): Promise<boolean> {
  const call = new Call(model, given)
  const { options } = call
  const awaited = options.wait ? plainValues(model, attributes ?? {}) : {}
  const names = attributes && Object.keys(attributes)
  const atOnce = without(attributes ?? {}, ...Object.keys(awaited))
  if (options.wait ? Object.keys(atOnce).length : attributes) model.set(atOnce, { ...given, validate: false })
  const isPlainPatch = options.patch && names?.every((name) => !relationOf(model, keyOf(model, name)))
  const patch = isPlainPatch && names ? { ...only(ownValues(model), names), ...awaited } : undefined
  return enqueue({ model, call, names, awaited, patch })
}

function enqueue(saving: Saving): Promise<boolean> {
  const { model, call } = saving
  return call.run(
    (begin: BeginSave) => beforeDestroys(model, () => sendSave(saving, begin)),
    (request) => core.save.call(model, request),
  )
}

/** The values that a patch's success confirms. To the core, an awaited value is one that the response brings. */
function confirmedBy({ model, awaited }: Saving, patch: Json): Json {
  const onScreen = Object.keys(awaited).map((name) => [name, model.get(name)])
  return plainValues(model, { ...patch, ...Object.fromEntries(onScreen) })
}

/** Makes the request of a save whose turn has come. */
function sendSave(saving: Saving, begin: BeginSave): Promise<boolean> {
  const { model, call, names, awaited } = saving
  const { options } = call
  const adapter = syncAdapterOf(model)
  const state = stateOf(model)
  const { edits, overlay } = state
  const method = model.isNew() ? 'create' : options.patch ? 'patch' : 'update'
  const patch = method === 'patch' ? saving.patch : undefined
  const isSingular = method !== 'create' && model.id === undefined
  if (!patch) forgetRemoved(model)
  const removed = patch ? new Set<Row>() : removedBelow(model)
  const submission = begin(patch && confirmedBy(saving, patch), isSingular)
  let record: Json | undefined

  const apply = (response: unknown): void => {
    state.overlay = overlay
    record = recordIn(model, response, options)
    forgetChanged(model)
    asResponse(model, options, () => {
      submission.succeed(record)
      const unshown = Object.keys(awaited).filter((name) => record?.[name] === undefined)
      if (unshown.length) adapter.confirmValues(only(awaited, unshown))
    })
  }
  const markSynced = (): void => {
    // The core ends the removals that it has sent, but `serialize_keys` may have left some out.
    const hasUnsent = [...removedBelow(model)].some((row) => removed.has(row))
    if (hasUnsent) asResponse(model, options, () => endRemovals(model, record, removed))
    if (!patch) state.syncedEdits = Math.max(state.syncedEdits, edits)
  }
  const checkRedirect = async (redirect: FailedRequest): Promise<Shown | false> => {
    const shown = await show(model, model, options)
    if (adapter.provesSave(shown.record, mayBeSeeOther(redirect), awaited)) return shown
    submission.cancel()
    asResponse(model, options, () => adapter.receive(shown.record, 'whole'))
    return false
  }
  state.overlay = { ...overlay, ...awaited }
  try {
    if (method === 'patch' && names) options.attrs ??= patch ?? patchWithRows(model, names, options)
    return call.send(method, { apply, markSynced, checkRedirect, refuse: (body) => submission.fail(body) })
  } finally {
    state.overlay = overlay
  }
}

/** Whether these are the options that the React hooks give to `save`. No attribute is a function. */
export function isFormSave(first: unknown): first is SaveOptions<Model> {
  if (typeof first !== 'object' || !first || !('send' in first)) return false
  return first.send === undefined || typeof first.send === 'function'
}

/** A form's save validates the whole tree, is always nested, and fails if the server leaves out an edit. */
export async function saveForm(model: Row, { send, signal }: SaveOptions<Model>, given: Options): Promise<boolean> {
  const options = { signal, ...given, nested: true }
  const isValid = await core.validate.call(model)
  if (!passes(model, {}, options) || !isValid) return false
  if (!send) return enqueue({ model, call: new FormCall(model, options), awaited: {} })

  const state = stateOf(model)
  let { edits } = state
  const sendOwnPayload = (outgoing: Outgoing<Model>): unknown => {
    edits = state.edits
    forgetRemoved(model)
    return send(withOwnPayload(model, outgoing))
  }
  const isSaved = await core.save
    .call(model, { signal, send: sendOwnPayload, '~transport': { read: readerFor(model, options) } })
    .catch((error: unknown) => {
      throw error instanceof FailedRead ? toSaveError(error.failure) : error
    })
  // A save that has left out an edit may still have created the record.
  announceIds(model)
  if (!isSaved) return false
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
