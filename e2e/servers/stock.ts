import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { inject } from 'vitest'
import { bundleExec } from '../../test/support/ruby.mjs'
import { type Postgres, startPostgres } from './postgres.ts'
import { startTestServer, type TestServer } from './test-server.ts'

export interface StockVariation {
  /** Demand a CSRF token, as the app does outside tests. Each of its HTML pages has the meta tag. */
  csrf?: boolean
}

export interface StockOptions {
  /** Ruby source for the list in `params.expect(album: [...])`, by root key, in place of the app's own. */
  permit?: Record<string, string>
  /** Ruby to run after boot. */
  source?: string
}

/** Each column as PostgreSQL writes it in text, with times in UTC. */
export type StoredRow = Record<string, string | null>

export interface StockServer extends TestServer<StockVariation>, Pick<Postgres, 'sql'> {
  /** The rows of a table that meet an SQL condition, oldest first. */
  rows(table: string, where?: string): Promise<StoredRow[]>
}

const cwd = fileURLToPath(new URL('stock', import.meta.url))
const gemfile = join(cwd, 'Gemfile')

/** Resolves with the folder of the app that Rails' generators make. The first call of a test run makes it. */
export async function generateStockApp(): Promise<string> {
  const app = join(inject('runFolder'), 'stock')
  await bundleExec(['ruby', 'generate.rb', app], { gemfile, cwd, env: { RAILS_ENV: 'development' } })
  return app
}

/** Starts the generated app on an empty database of its own. stock/resources says what it serves. */
export async function startStock({ permit = {}, source }: StockOptions = {}): Promise<StockServer> {
  const app = await generateStockApp()
  const postgres = await startPostgres()
  const env = { STOCK_APP: app, DATABASE_URL: postgres.url, PERMIT_SOURCES: JSON.stringify(permit), APP_SOURCE: source }
  const options = { gemfile, cwd, env, variation: {}, healthPath: '/up', database: postgres }
  const server = await startTestServer<StockVariation>(options)

  return {
    ...server,
    sql: postgres.sql,
    async rows(table, where = 'true') {
      // hstore(row) writes each column with its type's own output function, so nothing is parsed on the way.
      const rows = `SELECT json_agg(hstore_to_json(hstore(t)) ORDER BY created_at, t::text) FROM ${table} t WHERE ${where}`
      return JSON.parse((await postgres.sql(rows)) || '[]')
    },
  }
}
