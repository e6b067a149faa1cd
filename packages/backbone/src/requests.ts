import { type Json, type Model, type Outgoing, SaveError, type SaveOptions } from 'nestform'
import { announceIds, asResponse } from './announce.js'
import { confirmValues, forgetRemoved, forgetRows, mergeResponse, removedBelow } from './baseline.js'
import { exchange, isInvalid, reportFailure } from './exchange.js'
import type { NestedAttributesModel } from './model.js'
import { type Attributes, type CallOptions, type FailedRequest, resultOf } from './options.js'
import { keptRows, placeOf, relationOf, relationsOf, rootOf, treeOf } from './relations.js'
import { during, Fetch, isRecord, withoutFlagged } from './responses.js'
import { passes } from './rules.js'
import { serialize } from './serialize.js'
import { without } from './set-rows.js'
import { core, stateOf } from './state.js'

type Row = NestedAttributesModel
type Options = CallOptions<Row>

const queues = new WeakMap<Model, Promise<unknown>>()

/** Requests about one tree run one after the other. The first starts at once, with what is on screen now. */
function inTurn(model: Row, run: () => Promise<boolean>): Promise<boolean> {
  const root = rootOf(model)
  const previous = queues.get(root)
  let release: (() => void) | undefined
  // In place before `run`, whose callbacks may make the next request.
  const turn = new Promise<void>((resolve) => {
    release = resolve
  })
  queues.set(root, turn)
  const end = (): void => {
    if (queues.get(root) === turn) queues.delete(root)
    release?.()
  }
  try {
    return (previous ? previous.then(run) : run()).finally(end)
  } catch (error) {
    end()
    throw error
  }
}

function recordIn(model: Row, response: unknown, options: Options): Json | undefined {
  const json =
    response == null || response === '' || options.parse === false ? response : model.parse(response, options)
  return isRecord(json) ? withoutFlagged(model, json) : undefined
}

function reportSuccess(model: Row, response: unknown, options: Options): true {
  options.success?.call(options.context, model, response, options)
  stateOf(model).isAnswering = true
  model.trigger('sync', model, response, options)
  return true
}

/** Data that does not fit the model is the server's fault, and is reported like any failed request. */
function unreadable(response: unknown, cause: unknown): FailedRequest {
  return { status: 200, responseJSON: response, cause }
}

/** Whether the server never shows the record there. After any other failure, such as a 401, it may yet. */
function isNotShown({ status }: FailedRequest): boolean {
  return [404, 405, 406, 410].includes(status)
}

function hasUrl(model: Row): boolean {
  try {
    return !!resultOf(model, 'url')
  } catch {
    return false
  }
}

/** Reads the record without a word to the app, to learn what a save left unsaid. Every edit stays. */
function reread(model: Row, { headers, credentials, signal, url }: Options): Promise<FailedRequest | undefined> {
  const succeed = (response: unknown): FailedRequest | undefined => {
    try {
      mergeResponse(model, recordIn(model, response, {}))
    } catch (cause) {
      return unreadable(response, cause)
    }
    stateOf(model).isInDoubt = false
    return undefined
  }
  const read = (from: Pick<Options, 'url'>): Promise<FailedRequest | undefined> =>
    exchange(model, 'read', { headers, credentials, signal, ...from }, { succeed, fail: (failure) => failure })
  // The URL of a save may be an action, such as /posts/1/publish, that answers no GET.
  if (!url || !hasUrl(model)) return read({ url })
  return read({}).then((failure) => (failure && isNotShown(failure) ? read({ url }) : failure))
}

export function save(model: Row, attributes: Attributes | undefined, options: Options): Promise<boolean> {
  return inTurn(model, () => {
    if (!stateOf(model).isInDoubt || model.isNew()) return submit(model, attributes, options)
    const hadConflicts = model.conflicts.length
    return reread(model, options).then((failure) => {
      if (failure && !isNotShown(failure)) return reportFailure(model, failure, options)
      if (model.conflicts.length <= hadConflicts) return submit(model, attributes, options)
      // With the lock_version just read, the save would overwrite someone else's change unseen.
      const cause = new SaveError(
        'conflict',
        'the record has changed on the server. Resolve its conflicts and save again.',
      )
      return reportFailure(model, { status: 409, cause }, options)
    })
  })
}

/** The body of a patch. With a relation it holds every other change too, because only a whole tree can be confirmed. */
function patchOf(model: Row, attributes: Attributes, options: Options): { body: Json; isWhole: boolean } {
  const keyOf = (name: string): string =>
    relationsOf(model).find(({ key }) => `${key}_attributes` === name)?.key ?? name
  const names = Object.keys(attributes)
  const keys = names.map(keyOf)
  const isWhole = keys.some((key) => relationOf(model, key))
  const isSent = (key: string): boolean => keys.includes(key) || (isWhole && core.isChanged.call(model, key))
  const isNested = names.some((name) => name !== keyOf(name))
  const entries = Object.entries(serialize(model, isNested ? { ...options, nested: true } : options))
  return { body: Object.fromEntries(entries.filter(([name]) => isSent(keyOf(name)))), isWhole }
}

/** The rows that a save sends, which leaves out the relations that a whitelist does not name. */
function sentRows(model: Row, only?: readonly string[]): Row[] {
  return relationsOf(model)
    .filter(({ key }) => !only || only.includes(key) || only.includes(`${key}_attributes`))
    .flatMap((relation) => keptRows(model, relation).flatMap((row) => [row, ...sentRows(row, relation.only)]))
}

function submit(model: Row, attributes: Attributes | undefined, options: Options): Promise<boolean> {
  const state = stateOf(model)
  const { edits } = state
  const method = model.isNew() ? 'create' : options.patch ? 'patch' : 'update'
  const patch = method === 'patch' && attributes ? patchOf(model, attributes, options) : undefined
  const isPartial = patch?.isWhole === false
  // A singular resource has no id, and the core would take its second save for a second creation.
  const isSingular = method !== 'create' && model.id === undefined
  const values = isPartial
    ? patch.body
    : isSingular
      ? without(model.attributes, ...relationsOf(model).map(({ key }) => key))
      : undefined
  if (!isPartial) forgetRemoved(model)
  const removed = isPartial ? new Set<Row>() : removedBelow(model)
  const created = isPartial ? [] : sentRows(model).filter((row) => row.id === undefined)
  const isLocked = (): boolean => treeOf(model).some((each) => each.has('lock_version'))
  const submission = core.beginSave.call(model)

  const fail = (failure: FailedRequest): false => {
    // The request may have reached the database, and a retry would then give doubles, a 404 or a 409.
    const isUnknown = failure.status < 400 || failure.status >= 500
    if (isInvalid(failure)) submission.fail(failure.responseJSON)
    else if (isUnknown) submission.cancel()
    else submission.withdraw()
    if (isUnknown && (created.length || removed.size || isLocked())) state.isInDoubt = true
    return reportFailure(model, failure, options)
  }
  const succeed = (response: unknown): boolean | Promise<boolean> => {
    let json: Json | undefined
    try {
      json = recordIn(model, response, options)
      asResponse(model, () => {
        if (values) {
          submission.withdraw()
          confirmValues(model, values)
          if (json) confirmValues(model, json)
        } else submission.succeed(json)
      })
    } catch (cause) {
      return fail(unreadable(response, cause))
    }
    asResponse(model, () => {
      // A row that the server kept after all comes back on screen. One that was removed meanwhile stays removed.
      if ([...removedBelow(model)].some((row) => removed.has(row))) {
        forgetRemoved(model, removed)
        mergeResponse(model, json)
      }
      announceIds(model)
    })
    if (!isPartial) state.syncedEdits = edits
    const isLockStale = !json && isLocked()
    state.isInDoubt = !model.isNew() && (isLockStale || created.some((row) => row.id === undefined))
    reportSuccess(model, response, options)
    // The record is saved, whether or not this succeeds.
    return state.isInDoubt
      ? reread(model, options).then(
          () => true,
          () => true,
        )
      : true
  }
  try {
    return exchange(model, method, patch ? { attrs: patch.body, ...options } : options, { succeed, fail })
  } catch (error) {
    submission.withdraw()
    throw error
  }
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
  return inTurn(model, async () => {
    const { edits } = stateOf(model)
    forgetRemoved(model)
    const isSaved = await core.save.call(model, { signal, send: (outgoing) => send(withOwnPayload(model, outgoing)) })
    if (!isSaved) return false
    announceIds(model)
    stateOf(model).syncedEdits = edits
    return reportSuccess(model, undefined, options)
  })
}

function withOwnPayload(model: Row, outgoing: Outgoing<Model>): Outgoing<Model> {
  let payload: Json | undefined
  // Reading the core's payload begins the submission, so both are written at the same moment.
  const get = (): Json => (payload ??= outgoing.payload && model.toJSON({ nested: true }))
  return Object.defineProperties({} as Outgoing<Model>, {
    ...Object.getOwnPropertyDescriptors(outgoing),
    payload: { enumerable: true, get },
  })
}

export function fetchRecord(model: Row, options: Options): Promise<boolean> {
  // From the call on, and not from its turn: what is typed while it waits is as new as what is typed while it runs.
  const state = stateOf(model)
  const { edits } = state
  const [fetching, removed] = [new Fetch(model), removedBelow(model)]
  const succeed = (response: unknown): boolean => {
    const hasNewRows = sentRows(model).some((row) => row.id === undefined)
    try {
      const json = recordIn(model, response, options)
      asResponse(model, () => {
        // Data that does not fit throws here, before any removal is forgotten.
        fetching.take(json)
        forgetRemoved(model, removed)
        mergeResponse(model, json)
      })
    } catch (cause) {
      return reportFailure(model, unreadable(response, cause), options)
    }
    state.isInDoubt = false
    // New rows outlast a fetch, and are still to be saved.
    if (!hasNewRows) state.syncedEdits = Math.max(state.syncedEdits, edits)
    return reportSuccess(model, response, options)
  }
  const fail = (failure: FailedRequest): false => reportFailure(model, failure, options)
  return during([fetching], () => inTurn(model, () => exchange(model, 'read', options, { succeed, fail })))
}

export function destroy(model: Row, options: Options): Promise<boolean> {
  return inTurn(model, () => {
    const place = placeOf(model)
    let hasLeft = false
    const leave = (): void => {
      if (hasLeft) return
      hasLeft = true
      const { holders } = stateOf(model)
      model.stopListening()
      model.trigger('destroy', model, model.collection, options)
      for (const list of [...holders]) list.remove(model, options)
      if (place) model.set(place.relation.flag, true, options)
    }
    if (model.isNew()) {
      leave()
      options.success?.call(options.context, model, undefined, options)
      return Promise.resolve(true)
    }
    const request = exchange(model, 'delete', options, {
      succeed(response) {
        leave()
        reportSuccess(model, response, options)
        // Sending its removal with the parent would now be a 404.
        if (place) forgetRows(place.parent, place.relation, (row) => row === model)
        return true
      },
      fail(failure) {
        if (isInvalid(failure)) core.setErrors.call(model, failure.responseJSON)
        return reportFailure(model, failure, options)
      },
    })
    // Only now, because a row's URL may come from the collection that it leaves.
    if (!options.wait) leave()
    return request
  })
}
