import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Database } from './database.ts'
import { handle } from './handler.ts'

export interface EmbeddedApi {
  /** The origin, with no trailing slash. */
  url: string
  /** Puts the seed data back. */
  reset(): Promise<void>
  stop(): Promise<void>
}

/** Serves the API alone on loopback, with data that lasts until `stop`. It takes a free port by default. */
export async function startEmbeddedApi({ port = 0 }: { port?: number } = {}): Promise<EmbeddedApi> {
  const server = createServer().listen(port, '127.0.0.1')
  await once(server, 'listening')
  const folder = await mkdtemp(join(tmpdir(), 'nestform-'))
  const database = new Database(join(folder, 'data.json'))
  server.on('request', (request, response) => handle(database, request, response))

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    reset: () => database.reset(),
    async stop() {
      const closed = once(server.close(), 'close')
      server.closeAllConnections()
      await closed
      await rm(folder, { recursive: true, force: true })
    },
  }
}
