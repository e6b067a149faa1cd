import { fileURLToPath } from 'node:url'
import { test } from 'vitest'
import { bundleExec, GEM_TEST_GEMFILE, RUBIES, railsGemfile, systemRuby } from '../../test/support/ruby.mjs'
import { GEM_DATABASES, type GemDatabase, startGemDatabase } from '../servers/gem-databases.ts'
import { chosen } from '../set-ups.ts'

const cwd = fileURLToPath(new URL('../../packages/rails', import.meta.url))

// Long enough for the first run, which installs the gems.
const timeout = 900_000

// The process that runs the tests says what it ran on, in the words of a set-up's name.
const RUN_AND_REPORT = `
  require "./test/all"
  connection = ActiveRecord::Base.connection
  adapter = connection.adapter_name.downcase
  database = { "sqlite" => "sqlite", "postgresql" => "postgres" }.fetch(adapter) do
    "#{connection.mariadb? ? "mariadb" : "mysql"} through #{adapter}"
  end
  Minitest.after_run { puts "Ran on Ruby #{RUBY_VERSION.to_f}, Rails #{Rails.version.to_f} and #{database}" }`

function setUp(ruby: string, rails: '8.1' | '7.1', database: GemDatabase) {
  // Between them, the two Rubies try each adapter on each server.
  const adapter = ruby === RUBIES[0] ? ('mysql2' as const) : ('trilogy' as const)
  const through = database === 'mysql' || database === 'mariadb' ? ` through ${adapter}` : ''
  const gemfile = rails === '8.1' ? GEM_TEST_GEMFILE : railsGemfile(rails)
  return { name: `Ruby ${ruby}, Rails ${rails} and ${database}${through}`, ruby, gemfile, database, adapter }
}

const setUps = [
  ...RUBIES.flatMap((ruby) => GEM_DATABASES.map((database) => setUp(ruby, '8.1', database))),
  // On Debian 12 this is Ruby 3.1, the oldest that the gem supports.
  setUp(systemRuby(), '7.1', 'sqlite'),
]

for (const { name, ruby, gemfile, database, adapter } of chosen("the gem's own tests", setUps)) {
  test(`the gem's own tests pass on ${name}`, { timeout }, async ({ expect, onTestFinished }) => {
    const server = await startGemDatabase(database, adapter)
    onTestFinished(() => server?.stop())
    const env = { DATABASE_URL: server?.url }
    const output = await bundleExec(['ruby', '-e', RUN_AND_REPORT], { gemfile, ruby, cwd, env })
    expect(output).toMatch(/^[1-9]\d* runs, \d+ assertions, 0 failures, 0 errors, 0 skips$/m)
    expect(output).toContain(`Ran on ${name}\n`)
  })
}
