export function snakeCase(name: string): string {
  return name.replace(/([a-z\d])(?=[A-Z])|([A-Z])(?=[A-Z][a-z])/g, '$&_').toLowerCase()
}

export function camelCase(name: string): string {
  return name.replace(/([^_])_([a-z\d])/g, (_, before: string, first: string) => before + first.toUpperCase())
}

/** The key as this data spells it: a serializer may write every key in camel case. */
export function keyIn(data: object, key: string): string {
  if (key in data || !key.includes('_')) return key
  const camel = camelCase(key)
  return camel in data ? camel : key
}
