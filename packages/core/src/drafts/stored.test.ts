import { expect, test } from 'vitest'
import { restoreDraft } from '../index.js'
import { classes, samples, stateOf } from './stored.test.fixture.js'

test.each(samples)('a stored draft of format $draft.nestform opens whole: $name', (sample) => {
  const model = new classes[sample.class](sample.data)
  restoreDraft(model, JSON.stringify(sample.draft))
  expect(stateOf(model)).toEqual(sample.restored)
})
