import { fileURLToPath } from 'node:url'
import { railsGemfile } from '../../scripts/ruby.mjs'
import { startPostgres } from './postgres.ts'
import { startTestServer, type TestServer } from './test-server.ts'

export interface GemOptions {
  database: 'sqlite' | 'postgres'
  /** `false` drops the unique index of the keys' table, to show what depends on it. */
  uniqueIndex?: boolean
}

export type GemServer = TestServer<Record<string, never>>

/** Rails 8.1 with each database's driver. The gem is loaded from packages/rails, so it needs no Gemfile of its own. */
export const GEMFILES = {
  sqlite: railsGemfile('8.1'),
  postgres: fileURLToPath(new URL('stock/Gemfile', import.meta.url)),
}

/** Starts apps/rails-api behind nestform-rails, on a fresh, seeded database. It answers up to 8 requests at once. */
export async function startGem({ database, uniqueIndex = true }: GemOptions): Promise<GemServer> {
  const postgres = database === 'postgres' ? await startPostgres() : undefined
  return startTestServer<Record<string, never>>({
    gemfile: GEMFILES[database],
    cwd: fileURLToPath(new URL('gem', import.meta.url)),
    env: { DATABASE_URL: postgres && `${postgres.url}&pool=16`, UNIQUE_INDEX: String(uniqueIndex) },
    variation: {},
    database: postgres,
  })
}
