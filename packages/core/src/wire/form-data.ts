import { isFile, isPlain, type Json } from '../schema/json.js'

/** A payload as Rails form parameters. */
export function toFormData(payload: Json): FormData {
  const form = new FormData()
  const append = (name: string, value: unknown): void => {
    if (isPlain(value)) for (const [key, item] of Object.entries(value)) append(name ? `${name}[${key}]` : key, item)
    else if (!Array.isArray(value)) form.append(name, isFile(value) ? value : String(value ?? ''))
    // Under `[]`, Rack can mix one row's values into its neighbour.
    else if (value.some(isPlain)) append(name, { ...value })
    else if (value.length) for (const item of value) append(`${name}[]`, item)
    // Form data has no empty list. Rails' own forms send one blank, which no list of rows would accept.
    else if (!name.endsWith('_attributes]') && !name.endsWith('_attributes')) append(`${name}[]`, '')
  }
  append('', payload)
  return form
}
