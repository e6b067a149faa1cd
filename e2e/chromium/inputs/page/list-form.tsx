import { field, hasMany, Model } from 'nestform'
import { Field, Rows, useNestedForm } from 'nestform/react'
import type { ReactNode } from 'react'

class Item extends Model.define({ name: field.string() }) {}
class List extends Model.define({ items: hasMany(() => Item) }, { name: 'list' }) {}

const data = { id: 1, items: Array.from({ length: 100 }, (_, index) => ({ id: index + 1, name: `${index + 1}` })) }

/** Many rows that are children of the form itself. Escape in one of them reverses their order. */
export function ListForm(): ReactNode {
  const { model: list, formProps } = useNestedForm(List, { data })
  const onKeyDown = ({ key }: { key: string }): void => {
    if (key === 'Escape') list.items.replace(list.items.toArray().reverse())
  }
  return (
    <form {...formProps}>
      <Rows of={list.items}>
        {(item) => (
          <Field of={item} name="name">
            {(name) => <input {...name.inputProps} aria-label={`item ${item.id}`} onKeyDown={onKeyDown} />}
          </Field>
        )}
      </Rows>
      <button type="button" onClick={() => list.items.clear()}>
        Clear
      </button>
      <button type="reset">Reset</button>
    </form>
  )
}
