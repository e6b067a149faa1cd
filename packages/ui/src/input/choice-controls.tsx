import { type Choice, describeValue, fullMessage } from 'nestform'
import { useChoices } from 'nestform/react'
import { type ChangeEvent, type ComponentType, type ReactNode, useEffect } from 'react'
import { Action } from '../action.js'
import type { ControlProps } from '../kit.js'
import { useWords, wordsOf } from '../words.js'
import { choiceKey, withPicking } from './picking.js'

export function Select({ description: { choices, isRequired }, inputProps, picked, pick }: ControlProps): ReactNode {
  const { checked, ...props } = inputProps
  const keys = picked.map(choiceKey)
  function onChange({ target }: ChangeEvent<HTMLSelectElement>): void {
    const selected = Array.from(target.selectedOptions, ({ value }) => value)
    pick(choices.filter((choice) => selected.includes(choiceKey(choice))))
  }
  return (
    <select className="nf-control" {...props} value={props.multiple ? keys : (keys[0] ?? '')} onChange={onChange}>
      {!props.multiple && !(isRequired && picked.length) && <option value="" />}
      {choices.map((choice) => (
        <option key={choiceKey(choice)} value={choiceKey(choice)}>
          {choice.label}
        </option>
      ))}
    </select>
  )
}

/** Radio buttons, or checkboxes for a list. */
export function Options({ of, description, field, inputProps, picked, pick }: ControlProps): ReactNode {
  const { multiple, disabled, 'aria-describedby': describedBy } = inputProps
  const draw = (choice: Choice | undefined, label: string): ReactNode => {
    const key = choice ? choiceKey(choice) : ''
    const others = multiple ? picked.filter((each) => choiceKey(each) !== key) : []
    const checked = choice ? picked.some((each) => choiceKey(each) === key) : !picked.length
    return (
      <label key={key}>
        <input
          className="nf-check"
          type={multiple ? 'checkbox' : 'radio'}
          {...field.optionProps(key)}
          aria-describedby={describedBy}
          disabled={disabled}
          checked={checked}
          onChange={({ target }) => pick(choice && target.checked ? [...others, choice] : others)}
        />{' '}
        {label}
      </label>
    )
  }
  return (
    <div className="nf-options">
      {/* A radio button cannot be unticked. */}
      {!multiple && !description.isRequired && draw(undefined, wordsOf(of)('none'))}
      {description.choices.map((choice) => draw(choice, choice.label))}
    </div>
  )
}

type WrapperProps = ControlProps & { Control: ComponentType<ControlProps> }

function drawWith(choices: readonly Choice[], { Control, ...props }: WrapperProps): ReactNode {
  return <Control {...withPicking({ ...props, description: { ...props.description, choices } })} />
}

export function WithYesAndNo(props: WrapperProps): ReactNode {
  const choices = [true, false].map((value) => ({ value, label: describeValue(props.of, props.name, value) }))
  return drawWith(choices, props)
}

/** Lists the choices of a link that would be searched. Rows share the requests. */
export function WithAllChoices(props: WrapperProps): ReactNode {
  const { of, name, description } = props
  const say = useWords(of)
  const { choices, hasMore, isLoading, error, loadMore } = useChoices(of, name)
  useEffect(() => {
    if (hasMore && !isLoading && !error) loadMore()
  }, [hasMore, isLoading, error, loadMore])

  const offered = new Set(choices.map(choiceKey))
  return (
    <>
      {drawWith([...choices, ...description.choices.filter((held) => !offered.has(choiceKey(held)))], props)}
      {error !== undefined && (
        <p className="nf-error" role="alert">
          {fullMessage(error, of)}{' '}
          <Action action="retry" onClick={loadMore}>
            {say('retry')}
          </Action>
        </p>
      )}
    </>
  )
}
