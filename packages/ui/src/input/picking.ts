import { type Choice, describeRows, type Model } from 'nestform'
import type { ControlProps } from '../kit.js'

const NONE: readonly Choice[] = []

/**
 * A string that tells a member's choices apart. Those of a polymorphic link may share an id.
 * @example <option value={choiceKey(choice)}>{choice.label}</option>
 */
export function choiceKey({ value, type }: Choice): string {
  return type ? `${type} ${value}` : String(value)
}

/** What a member takes for a choice. */
export function inputFor({ value, type }: Choice): unknown {
  return type ? { id: value, type } : value
}

/** The one choice that a person means by this text: by its label, whatever the case, or else by its value. */
export function choiceNamed(text: string, choices: readonly Choice[], byValue = false): Choice | undefined {
  const plain = (each: unknown): string => String(each).normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase()
  const wanted = plain(text)
  const labelled = choices.filter(({ label }) => plain(label) === wanted)
  const found = labelled.length || !byValue ? labelled : choices.filter(({ value }) => plain(value) === wanted)
  return found.length === 1 ? found[0] : undefined
}

/** The record that a search for this text names: the one with that title, or else the only match, as for a code. */
export function foundBy(text: string, found: readonly Choice[]): Choice | undefined {
  return choiceNamed(text, found) ?? (found.length === 1 ? found[0] : undefined)
}

export function withPicking(props: Omit<ControlProps, 'picked' | 'pick'>): ControlProps {
  const { field, description } = props
  return {
    ...props,
    picked: description.choices.length ? pickedOf(props) : NONE,
    pick(choices) {
      const inputs = choices.map(inputFor)
      // As the person's own doing, a pick that is taken back leaves a list in its saved order.
      if (field.inputProps.multiple) field.inputProps.onChange(inputs)
      else field.setValue(inputs[0] ?? null)
    },
  }
}

function pickedOf({ of, name, field, description }: Omit<ControlProps, 'picked' | 'pick'>): Choice[] {
  return [field.text].flat().flatMap((text, index) => {
    const fitting = description.choices.filter(({ value }) => String(value) === text)
    if (fitting.length < 2 || !fitting[0]?.type) return fitting.slice(0, 1)
    const row = field.inputProps.multiple ? [...(field.value as Iterable<Model>)][index] : field.value
    const { typeName } = describeRows(of, name).types.findLast(({ Class }) => row instanceof Class) ?? {}
    return fitting.filter(({ type }) => type === typeName)
  })
}
