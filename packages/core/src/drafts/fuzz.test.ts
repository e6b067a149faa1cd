import fc from 'fast-check'
import { expect, test } from 'vitest'
import { restoreDraft, serializeDraft } from '../index.js'
import { collectWarnings } from '../wire/stock.test.fixture.js'
import { classes, samples } from './stored.test.fixture.js'

collectWarnings()

const junk = fc.oneof(
  fc.constantFrom(undefined, null, -1, 0, 1, 2, 1e9, '', 'x', '__proto__', true, [], {}, [0, 0]),
  fc.jsonValue(),
)

/** Each place in a JSON value, as its container and its key. */
function placesIn(value) {
  if (!value || typeof value !== 'object') return []
  return Object.keys(value).flatMap((key) => [[value, key], ...placesIn(value[key])])
}

test('a damaged draft is restored, or is refused with a message and changes nothing', () => {
  const damage = fc.array(fc.tuple(fc.nat(), junk), { minLength: 1, maxLength: 3 })
  const property = fc.property(fc.nat(samples.length - 1), damage, (index, changes) => {
    const sample = samples[index]
    const draft = structuredClone(sample.draft)
    const places = placesIn(draft)
    for (const [at, value] of changes) Reflect.set(...places[at % places.length], value)
    const model = new classes[sample.class](sample.data)
    const before = serializeDraft(model)
    try {
      restoreDraft(model, JSON.stringify(draft))
    } catch (error) {
      expect(error.message).toMatch(/^nestform: /)
      expect(serializeDraft(model)).toEqual(before)
      return
    }
    const reopened = new classes[sample.class](sample.data)
    restoreDraft(reopened, JSON.stringify(serializeDraft(model)))
    expect(reopened.isDirty).toBe(model.isDirty)
  })
  fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 500) })
})
