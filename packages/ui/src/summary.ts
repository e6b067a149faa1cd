import { describeRecord, describeValue, descriptionOf, type Model } from 'nestform'

const NAMING_KINDS = ['text', 'textarea', 'email', 'select', 'radios', 'combobox', 'file', 'date', 'datetime', 'number']

/** What tells a person which row this is: the first of its values that says something. It is observable. */
export function summaryOf(row: Model): string {
  const { names, label } = describeRecord(row)
  for (const name of names) {
    const { kind, isHidden } = descriptionOf(row, name)
    const text = !isHidden && NAMING_KINDS.includes(kind) && describeValue(row, name).trim()
    if (text) return text
  }
  return label
}
