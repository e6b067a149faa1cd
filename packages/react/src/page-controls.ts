import type { BoundField } from './bound-field.js'
import { oncePerCommit } from './commits.js'
import { propsOf } from './react-props.js'

// A `ref` among a field's props would break on some components, so its element is looked for.

function allSelects(): Map<unknown, HTMLSelectElement> {
  return new Map(
    [...document.getElementsByTagName('select')].flatMap((select) => {
      const props = propsOf(select)
      return [select.id, props['aria-labelledby'], props.onChange, props.onBlur].map((key) => [key, select] as const)
    }),
  )
}

function allRadios(): Map<unknown, HTMLInputElement> {
  const radios = [...document.querySelectorAll<HTMLInputElement>('[type="radio"]')]
  return new Map(radios.map((radio) => [radio.closest<HTMLElement>('[data-field]')?.dataset.field, radio]))
}

/** The select that has the field's `inputProps`. The app or a kit may have replaced some of them. */
export function selectOf({ id, onChange, onBlur }: BoundField): HTMLSelectElement | undefined {
  const selects = oncePerCommit(allSelects, allSelects)
  return selects.get(id) ?? selects.get(`${id}label`) ?? selects.get(onChange) ?? selects.get(onBlur)
}

/** One of the radio buttons that have the field's `optionProps`. A kit may put those on a wrapper. */
export function radioOf({ id }: BoundField): HTMLInputElement | undefined {
  return oncePerCommit(allRadios, allRadios).get(id)
}
