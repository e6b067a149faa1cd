// Runs the gem's own tests on one database, which it starts and stops.
import { fileURLToPath } from 'node:url'
import { runnerImport } from 'vite'
import { bundleExecInTerminal, GEM_TEST_GEMFILE, railsGemfile } from '../../../test/support/ruby.mjs'

const USAGE = `Usage: npm run test:gem -- [sqlite|postgres|mysql|mariadb] [options] [test/keys_test.rb ...] [Minitest's flags]
  --ruby=4.0         3.4, 4.0, or the version on PATH
  --rails=7.1        in place of 8.1, on SQLite only
  --adapter=trilogy  mysql2 (the default for MySQL) or trilogy (the default for MariaDB)`

const GEMFILES = { 8.1: GEM_TEST_GEMFILE, 7.1: railsGemfile('7.1') }
// Minitest reads its flags from what is left in ARGV.
const REQUIRE_FILES = 'ARGV.shift(Integer(ARGV.shift)).each { |file| require File.expand_path(file) }'

const cwd = fileURLToPath(new URL('..', import.meta.url))
const { GEM_DATABASES, startGemDatabase } = await importServer('gem-databases.ts')
const { MYSQL_ADAPTERS } = await importServer('mysql.ts')

/** Node 20 cannot import TypeScript by itself. */
async function importServer(name) {
  const { module } = await runnerImport(fileURLToPath(new URL(`../../../e2e/servers/${name}`, import.meta.url)))
  return module
}

function parse(args) {
  const choices = { database: 'sqlite', rails: '8.1', files: [], flags: [] }
  if (/^\w+$/.test(args[0] ?? '')) choices.database = args.shift()
  while (args.length > 0) {
    const arg = args.shift()
    const [, option, value] = /^--(ruby|rails|adapter)(?:=(.*))?$/.exec(arg) ?? []
    if (option) choices[option] = value ?? args.shift()
    else if (arg.endsWith('.rb')) choices.files.push(arg.replace(/^packages\/rails\//, ''))
    else choices.flags.push(arg)
  }
  return choices
}

function mistakeIn({ database, rails, adapter }) {
  if (!GEM_DATABASES.includes(database)) return `There is no database ${database}.`
  if (!Object.hasOwn(GEMFILES, rails)) return `The gem's tests have no bundle for Rails ${rails}.`
  if (rails === '7.1' && database !== 'sqlite') return 'The bundle of Rails 7.1 has only the driver for SQLite.'
  if (adapter === undefined) return undefined
  if (!['mysql', 'mariadb'].includes(database)) return '--adapter is for mysql and mariadb.'
  if (!MYSQL_ADAPTERS.includes(adapter)) return `There is no adapter ${adapter}.`
}

async function runTests({ database: name, adapter, rails, ruby, files, flags }) {
  const tests = files.length > 0 ? ['-e', REQUIRE_FILES, '--', String(files.length), ...files] : ['test/all.rb']
  const database = await startGemDatabase(name, adapter)
  try {
    const options = { gemfile: GEMFILES[rails], ruby, cwd, env: { DATABASE_URL: database?.url } }
    return await bundleExecInTerminal(['ruby', ...tests, ...flags], options)
  } finally {
    await database?.stop()
  }
}

try {
  const choices = parse(process.argv.slice(2))
  const mistake = mistakeIn(choices)
  if (mistake) throw new Error(`${mistake}\n${USAGE}`)
  if (choices.flags.includes('--help')) console.log(USAGE)
  else if (!(await runTests(choices))) process.exitCode = 1
} catch (error) {
  console.error(error.message)
  process.exitCode = 1
}
