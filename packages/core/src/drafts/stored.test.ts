import { expect, test } from 'vitest'
import { draftOf, restoreDraft } from '../index.js'
import { classes, samples, stateOf, storages } from './stored.test.fixture.js'

test.each(samples)('a stored draft of format $draft.nestform opens whole: $name', (sample) => {
  const model = new classes[sample.class](sample.data)
  restoreDraft(model, JSON.stringify(sample.draft))
  expect(stateOf(model)).toEqual(sample.restored)
})

test.each(storages)('a storage of 0.2 opens under the keys that it has: $name', async (sample) => {
  const stored = new Map(Object.entries(sample.storage))
  const storage = {
    getItem: (key) => stored.get(key),
    setItem: (key, text) => stored.set(key, text),
    removeItem: (key) => stored.delete(key),
  }
  for (const { data, ...expected } of sample.forms) {
    const model = new classes[sample.class](data)
    const draft = draftOf(model)
    const stop = draft.start(() => ({ storage, key: sample.key }))
    await new Promise(setImmediate)
    const { isRestored, mayBeSaved, error } = draft
    expect({ isRestored, mayBeSaved, error, restored: stateOf(model) }).toEqual(expected)
    draft.discard()
    stop()
  }
  expect([...stored.keys()]).toEqual(sample.left)
})
