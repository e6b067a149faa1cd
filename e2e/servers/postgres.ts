import { execFile } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import { chown, mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { promisify } from 'node:util'
import { type Database, serveDatabase } from './database.ts'

export interface Postgres extends Database {
  /** Runs SQL, and resolves with what it prints: bare values, a row to a line. */
  sql(source: string): Promise<string>
}

const run = promisify(execFile)

const DEBIAN_VERSIONS = '/usr/lib/postgresql'
const NOBODY = 65534

/** Starts an empty PostgreSQL in a temporary folder. It listens on a socket in that folder, and on no port. */
export async function startPostgres(): Promise<Postgres> {
  const programs = findPrograms()
  const folder = await mkdtemp(join(tmpdir(), 'nestform-'))
  // PostgreSQL refuses to run as root.
  const isRoot = process.getuid?.() === 0
  if (isRoot) await chown(folder, NOBODY, NOBODY)
  const options = {
    cwd: folder,
    env: { PATH: process.env.PATH, LC_ALL: 'C' },
    ...(isRoot && { uid: NOBODY, gid: NOBODY }),
  }

  const settings = ['--username=postgres', '--auth=trust', '--encoding=UTF8', '--no-sync']
  await run(join(programs, 'initdb'), [...settings, 'data'], options).catch(async (error) => {
    await rm(folder, { recursive: true, force: true })
    throw error
  })

  const flags = ['-D', join(folder, 'data'), '-k', folder, '-p', '5432', '-c', 'listen_addresses=', '-c', 'fsync=off']
  const stop = await serveDatabase([join(programs, 'postgres'), ...flags], {
    ...options,
    ready: /ready to accept connections/,
    failed: /FATAL/,
  })
  const url = `postgresql:///postgres?user=postgres&port=5432&host=${folder}`

  async function sql(source: string): Promise<string> {
    const flags = ['--no-psqlrc', '--quiet', '--tuples-only', '--no-align']
    const env = { PGCLIENTENCODING: 'UTF8', PGTZ: 'UTC' }
    const { stdout } = await run(join(programs, 'psql'), [...flags, '--command', source, url], { env })
    return stdout.replace(/\n$/, '')
  }

  return { url, sql, stop }
}

/** Debian keeps the server's programs off PATH, in a folder for each version. */
function findPrograms(): string {
  const versions = existsSync(DEBIAN_VERSIONS) ? readdirSync(DEBIAN_VERSIONS) : []
  const folders = [
    ...(process.env.PATH ?? '').split(delimiter).filter(Boolean),
    ...versions.toSorted((a, b) => Number(b) - Number(a)).map((version) => join(DEBIAN_VERSIONS, version, 'bin')),
  ]
  const found = folders.find((folder) => ['initdb', 'postgres', 'psql'].every((name) => existsSync(join(folder, name))))
  if (found) return found
  throw new Error(
    'PostgreSQL was not found. Put initdb, postgres and psql on PATH. On Debian or Ubuntu:\n' +
      '  sudo apt-get install postgresql',
  )
}
