import { randomBytes } from 'node:crypto'
import { existsSync } from 'node:fs'
import { mkdir } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { type Database, serveDatabase } from './database.ts'

const INSTALLED_HERE = fileURLToPath(new URL('../../.cache/mongodb/bin', import.meta.url))

/**
 * Starts an empty MongoDB in a temporary folder. It listens on a socket in that folder, and on no port.
 * As a replica set, which transactions need, it takes no writes until a client has sent `replSetInitiate`.
 */
export async function startMongoDB({ replicaSet = false } = {}): Promise<Database> {
  const program = findProgram()
  // Not mkdtemp, whose names have capitals: Ruby's driver puts a socket's path in lower case.
  const folder = join(tmpdir(), `nestform-${randomBytes(6).toString('hex')}`)
  await mkdir(folder, { mode: 0o700 })
  const socket = join(folder, 'mongodb.sock')
  const command = [program, '--dbpath', folder, '--bind_ip', socket, '--nounixsocket', '--quiet']
  const stop = await serveDatabase(replicaSet ? [...command, '--replSet', 'blog'] : command, {
    cwd: folder,
    ready: /Waiting for connections/,
    failed: /"s":"F"|Shutting down/,
  })
  return { url: `mongodb://${encodeURIComponent(socket)}/blog${replicaSet ? '?replicaSet=blog' : ''}`, stop }
}

function findProgram(): string {
  const folders = [...(process.env.PATH ?? '').split(delimiter).filter(Boolean), INSTALLED_HERE]
  const found = folders.map((folder) => join(folder, 'mongod')).find((program) => existsSync(program))
  if (found) return found
  throw new Error(
    'MongoDB was not found. Put mongod on PATH, or install it for this checkout:\n' +
      '  scripts/install-programs.sh mongodb',
  )
}
