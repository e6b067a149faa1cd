import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { restoreDraft } from '../index.js'
import { classes, stateOf } from './stored.test.fixture.js'

// Each line holds a draft as a release wrote it, the data to open it over, and what that release then showed and sent.
// Format 1 is from commit 47b3588. Add a file for a new format, and never change an old one.
const folder = new URL('.', import.meta.url)
const stored = readdirSync(folder)
  .filter((name) => name.endsWith('.jsonl'))
  .flatMap((name) => readFileSync(new URL(name, folder), 'utf8').trim().split('\n'))
  .map((line) => JSON.parse(line))

test.each(stored)('a stored draft of format $draft.nestform opens whole: $name', (sample) => {
  const model = new classes[sample.class](sample.data)
  restoreDraft(model, JSON.stringify(sample.draft))
  expect(stateOf(model)).toEqual(sample.restored)
})
