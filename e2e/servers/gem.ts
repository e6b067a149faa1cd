import { fileURLToPath } from 'node:url'
import { GEM_TEST_GEMFILE } from '../../test/support/ruby.mjs'
import { type GemDatabase, startGemDatabase } from './gem-databases.ts'
import { startTestServer, type TestServer } from './test-server.ts'

export interface GemOptions {
  database: GemDatabase
  /** `false` drops the unique index of the keys' table, to show what depends on it. */
  uniqueIndex?: boolean
  /** `false` makes the gem's row locks do nothing, likewise. */
  locks?: boolean
  /** For two people at once: there is no `lock_version`, and a save is slow enough for another to overlap it. */
  shared?: boolean
}

export type GemServer = TestServer<Record<string, never>>

/** Starts apps/rails-api behind nestform-rails, on a fresh, seeded database. It answers up to 8 requests at once. */
export async function startGem(options: GemOptions): Promise<GemServer> {
  const { database: name, uniqueIndex = true, locks = true, shared = false } = options
  const database = await startGemDatabase(name)
  return startTestServer<Record<string, never>>({
    gemfile: GEM_TEST_GEMFILE,
    cwd: fileURLToPath(new URL('gem', import.meta.url)),
    env: { DATABASE_URL: database?.url, UNIQUE_INDEX: `${uniqueIndex}`, LOCKS: `${locks}`, SHARED: `${shared}` },
    variation: {},
    database,
  })
}
