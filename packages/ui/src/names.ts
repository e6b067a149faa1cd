import { FieldBinding, type Model } from 'nestform'
import type { ComponentType } from 'react'

/** The components that draw a row's members. They are handed down, since they also draw what is given them. */
export interface MemberViews {
  Input: ComponentType<{ of: Model; name: string }>
  Inputs: ComponentType<{ of: Model; only?: readonly string[]; except?: readonly string[] }>
}

/** What `only` and `except` leave of `names`. A name that the model lacks throws, or a typo would hide nothing. */
export function chosenNames(
  model: Model,
  names: readonly string[],
  only: readonly string[] | undefined,
  except: readonly string[] = [],
): readonly string[] {
  const declared = (name: string): string => (names.includes(name) ? name : new FieldBinding(model, name).name)
  const leftOut = except.map(declared)
  return (only?.map(declared) ?? names).filter((name) => !leftOut.includes(name))
}
