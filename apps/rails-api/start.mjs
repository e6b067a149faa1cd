// Starts this app for the demo. `node apps/rails-api/start.mjs [version]` serves it alone, on $PORT (3000).
import { existsSync, mkdirSync, readFileSync, realpathSync, renameSync, rmSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { bundleExec, railsGemfile, startPuma } from '../../test/support/ruby.mjs'

const script = fileURLToPath(import.meta.url)
const railsApp = dirname(script)
const root = join(railsApp, '../..')

/** Serves apps/rails-api as it is, or through the gem. Its data stays in apps/rails-api/storage, seeded on first use. */
export async function startDevelopmentRails({ version = '7.2', port = 3000, withGem = false } = {}) {
  const options = { gemfile: railsGemfile(version), cwd: railsApp, env: { RAILS_ENV: 'development' } }
  const database = join(railsApp, 'storage/development.sqlite3')
  setAsideIfOutdated(database)
  if (!existsSync(database)) {
    mkdirSync(dirname(database), { recursive: true })
    try {
      await bundleExec(['ruby', 'bin/rails', 'db:setup'], options)
    } catch (error) {
      // A half-made database would pass for a finished one next time.
      rmSync(database, { force: true })
      throw error
    }
  }
  return startPuma({ ...options, port, cwd: withGem ? join(railsApp, 'with_gem') : railsApp })
}

/** The app has no migrations, so a database that lacks one of its tables is kept as `.old` and made again. */
function setAsideIfOutdated(database) {
  if (!existsSync(database)) return
  const files = ['', '-wal', '-shm'].filter((suffix) => existsSync(database + suffix))
  const content = files.map((suffix) => readFileSync(database + suffix, 'latin1')).join()
  const tables = readFileSync(join(railsApp, 'db/schema.rb'), 'utf8').matchAll(/create_table [":](\w+)/g)
  if ([...tables].every(([, name]) => content.includes(`CREATE TABLE "${name}"`))) return
  console.error(`The demo has new tables, and starts with fresh data. The old is in ${relative(root, database)}.old.`)
  for (const suffix of files) renameSync(database + suffix, `${database}.old${suffix}`)
}

if (process.argv[1] && existsSync(process.argv[1]) && realpathSync(process.argv[1]) === script) {
  try {
    const { url, stop } = await startDevelopmentRails({ version: process.argv[2], port: process.env.PORT || undefined })
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, stop)
    console.log(`Rails is serving ${url}/posts`)
  } catch (error) {
    console.error(error.message)
    process.exitCode = 1
  }
}
