import type { Model } from 'nestform'
import { type FormEvent, type RefObject, useMemo } from 'react'
import { focusPlace } from '../focus.js'
import { dropPendingEdits, pendingEdits } from '../pending-edits.js'
import type { GivenForm } from './use-save-state.js'

/** A form with more members. Spreading it would read each part of its state, and so follow them all. */
export function extendForm(form: GivenForm<Model>, members: Partial<GivenForm<Model>>): GivenForm<Model> {
  const properties = { ...Object.getOwnPropertyDescriptors(form), ...Object.getOwnPropertyDescriptors(members) }
  return Object.defineProperties({} as GivenForm<Model>, properties)
}

interface CarefulForm {
  form: GivenForm<Model>
  onSubmit(event: FormEvent<HTMLFormElement>): void
  onReset(event: FormEvent<HTMLFormElement>): void
}

/** The form, with a submit that waits for pending edits, and does not go past a conflict. */
export function useCarefulSubmit(form: GivenForm<Model>, element: RefObject<HTMLFormElement | null>): CarefulForm {
  return useMemo(() => {
    const { model, formProps } = form

    /** A save would keep the person's side of each conflict, which they have yet to choose. */
    function stopsAtConflict(): boolean {
      if (model.conflicts.length) focusPlace(element.current?.querySelector('.nf-conflicts'))
      return model.conflicts.length > 0
    }

    const submitNow = async (): Promise<boolean> => !stopsAtConflict() && form.submit()
    const submit = (): Promise<boolean> =>
      pendingEdits(model)?.then((isWanted) => isWanted && submitNow()) ?? submitNow()

    function onSubmit(event: FormEvent<HTMLFormElement>): void {
      const { submitter } = event.nativeEvent as SubmitEvent
      // Such a button does not save.
      if (event.target !== event.currentTarget || submitter?.matches('[formaction], [formmethod="dialog"]')) return
      const waiting = pendingEdits(model)
      if (waiting || model.isReadonly || stopsAtConflict()) event.preventDefault()
      else formProps.onSubmit(event)
      // The event has the button that was pressed.
      const late = { ...event, preventDefault() {} }
      waiting?.then((isWanted) => isWanted && !stopsAtConflict() && formProps.onSubmit(late))
    }

    function reset(): void {
      dropPendingEdits(model)
      form.reset()
    }

    function onReset(event: FormEvent<HTMLFormElement>): void {
      if (event.target === event.currentTarget) dropPendingEdits(model)
      formProps.onReset(event)
    }

    return { form: extendForm(form, { submit, reset }), onSubmit, onReset }
  }, [form, element])
}
