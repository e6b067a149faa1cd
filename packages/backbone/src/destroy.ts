import type { RequestOptions } from 'nestform'
import { Call } from './call.js'
import type { CallOptions, Loose } from './options.js'
import { isGone } from './redirects.js'
import { placeOf } from './relations.js'
import { core, type Row, stateOf } from './state.js'

export function destroy(model: Row, given: CallOptions<Loose>): Promise<boolean> {
  const call = new Call(model, given)
  const { options } = call
  const state = stateOf(model)
  const { collection } = model
  let hasLeft = false
  const leave = (): void => {
    if (hasLeft) return
    hasLeft = true
    const place = placeOf(model)
    model.stopListening()
    // Its collections remove it on this event.
    model.trigger('destroy', model, model.collection, options)
    if (place) model.set(place.relation.flag, true, options)
  }
  const apply = (): void => {
    leave()
    // Its parent has no removal left to send.
    if (model.parentModel) state.isDropped = true
  }
  /** Its URL may come from the collection that it has left. */
  const withCollection = <T>(request: () => T): T => {
    if (model.collection) return request()
    model.collection = collection
    try {
      return request()
    } finally {
      model.collection = undefined
    }
  }
  const checkRedirect = async (): Promise<{ response?: unknown } | false> =>
    (await withCollection(() => isGone(model, options))) && {}
  const send = (): Promise<boolean> => {
    // The core takes the id from a record that is gone, and Backbone leaves it.
    if (!model.parentModel && model.id !== undefined) state.overlay = { [model.idAttribute]: model.id }
    const refuse = (body: unknown): void => core.setErrors.call(model, body)
    const request = withCollection(() => call.send('delete', { apply, refuse, checkRedirect }))
    if (!options.wait) leave()
    return request
  }

  /** For a record that the server does not have: a new one, or one that an earlier `destroy` has deleted. */
  const endUnsent = (): void => {
    if (call.isReported) return
    leave()
    call.reportSuccess([], false)
  }
  const start = async (request: RequestOptions): Promise<void> => {
    const isRow = !!model.parentModel
    if (model.isNew() && !model.isSaving) endUnsent()
    // A root may still have a draft and an autosave, which the core ends.
    if (isRow && call.isReported) return
    // The core takes a singular resource, which has no id, for a new record. A reload only gives it a turn.
    const isSingular = model.id === undefined && !model.isNew()
    state.awaitsDestroy ||= !options.wait && !placeOf(model)?.isRemoved
    try {
      if (isSingular) await core.reload.call(model, request)
      else await core.destroy.call(model, request)
    } finally {
      state.awaitsDestroy = false
    }
    endUnsent()
  }
  const result = call.run(send, start)
  // It leaves at once, though its request may wait.
  if (!options.wait) leave()
  return result
}
