import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { MESSAGES } from '../packages/core/src/describe/full-message.ts'
import { WORDS } from '../packages/ui/src/words.ts'
import { root } from './tools.ts'

const read = (path) => readFileSync(join(root, path), 'utf8')

const uiMessages = Object.fromEntries(Object.entries(WORDS).map(([word, text]) => [`ui_${word}`, text]))

/** The codes that the gem sends, each with its English. A message with plural forms has no text here. */
function gemsMessages() {
  const [, section] = read('packages/rails/lib/nestform/locale/en.yml').split('messages:\n')
  return Object.fromEntries([...section.matchAll(/^ {6}(\w+): ?"?(.*?)"?$/gm)].map(([, code, text]) => [code, text]))
}

test("the gem's locale files, or Rails' own, have every message of the client, and no other", () => {
  const sources = readdirSync(join(root, 'packages/core/src'), { recursive: true })
    .filter((name) => name.endsWith('.ts') && !name.includes('.test.'))
    .map((name) => read(`packages/core/src/${name}`))
  const used = [...sources.join().matchAll(/(?:refuse\(|(?:refuseAs|messageFor|translated)\([\w.']+, )'(\w+)'/g)]
  const ofRails = ['blank', 'invalid', 'inclusion', 'not_a_number', 'not_an_integer', 'full_message']
  expect(new Set([...Object.keys(gemsMessages()), ...ofRails])).toEqual(
    new Set([...used.map(([, code]) => code), ...Object.keys(MESSAGES), ...Object.keys(uiMessages)]),
  )
})

test('fullMessage and the components say the same English with the gem and without', () => {
  const { full_message: _, ...own } = MESSAGES
  expect(gemsMessages()).toMatchObject({ ...own, ...uiMessages })
})
