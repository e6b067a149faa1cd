// A half-typed date or number has the value '', and only `validity.badInput` tells it from an empty one.

/** React copies the value to its attribute. Firefox answers that by emptying the parts that are still filled in. */
export function keepHalfTyped(input: HTMLInputElement): void {
  if (Object.hasOwn(input, 'defaultValue')) return
  Object.defineProperty(input, 'defaultValue', {
    configurable: true,
    get: () => input.getAttribute('value') ?? '',
    set(value: string) {
      if (!input.validity.badInput) input.setAttribute('value', value)
    },
  })
}

export function clearHalfTyped(input: HTMLInputElement): void {
  if (!input.validity?.badInput) return
  input.value = ''
  if (!input.validity.badInput) return
  // WebKit keeps the parts of a date unless its value changes.
  input.valueAsNumber = 0
  input.value = ''
}
