import { chosen } from '../set-ups.ts'
import type { Database } from './database.ts'
import { type MysqlAdapter, startMariadb, startMysql } from './mysql.ts'
import { startPostgres } from './postgres.ts'

export const GEM_DATABASES = ['sqlite', 'postgres', 'mysql', 'mariadb'] as const
export type GemDatabase = (typeof GEM_DATABASES)[number]

const SERVERS = { postgres: startPostgres, mysql: startMysql, mariadb: startMariadb }

/**
 * Starts an empty database, with enough connections for requests to race. SQLite has no server, and an app that gets no
 * DATABASE_URL makes its own file. By default MySQL is reached through mysql2, and MariaDB through trilogy.
 */
export async function startGemDatabase(name: GemDatabase, adapter?: MysqlAdapter): Promise<Database | undefined> {
  if (name === 'sqlite') return undefined
  const { url, stop } = await SERVERS[name](adapter)
  return { url: `${url}&pool=16`, stop }
}

/** Those on which a client is tried this time. */
export const CHOSEN_DATABASES = chosen(
  'the gem with a client',
  GEM_DATABASES.map((name) => ({ name })),
).map(({ name }) => name)
