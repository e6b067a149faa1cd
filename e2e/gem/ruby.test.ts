import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { bundleExec, railsGemfile } from '../../scripts/ruby.mjs'
import { GEMFILES } from '../servers/gem.ts'
import { startPostgres } from '../servers/postgres.ts'

const cwd = fileURLToPath(new URL('../../packages/rails', import.meta.url))

// Long enough for the first run, which installs the gems.
const timeout = 900_000

async function expectToPass(gemfile: string, env = {}): Promise<void> {
  const output = await bundleExec(['ruby', 'test/all.rb'], { gemfile, cwd, env })
  expect(output).toMatch(/^[1-9]\d* runs, \d+ assertions, 0 failures, 0 errors, 0 skips$/m)
}

test.for(['7.1', '8.1'] as const)("the gem's own tests pass on Rails %s and SQLite", { timeout }, (version) =>
  expectToPass(railsGemfile(version)),
)

test("the gem's own tests pass on Rails 8.1 and PostgreSQL", { timeout }, async ({ onTestFinished }) => {
  const postgres = await startPostgres()
  onTestFinished(postgres.stop)
  await expectToPass(GEMFILES.postgres, { DATABASE_URL: `${postgres.url}&pool=16` })
})
