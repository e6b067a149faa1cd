import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type RubyServer, startPuma } from '../../test/support/ruby.mjs'
import type { Database } from './database.ts'

export interface TestServer<Variation> extends RubyServer {
  /** A base URL on the same process and data, with these settings laid over those it started with. */
  urlWith(variation: Variation): string
  /** Puts the seed data back. */
  reset(): Promise<void>
}

interface TestServerOptions<Variation> {
  gemfile: string
  cwd: string
  variation: Variation
  env?: Record<string, string | undefined>
  /** It is stopped with the server. */
  database?: Database | undefined
  port?: number | undefined
  healthPath?: string
}

/** Starts a config.ru that is wrapped in test_server.rb, with a temporary folder that lasts until `stop`. */
export async function startTestServer<Variation extends object>(
  options: TestServerOptions<Variation>,
): Promise<TestServer<Variation>> {
  const folder = await mkdtemp(join(tmpdir(), 'nestform-'))
  const cleanUp = () => Promise.all([rm(folder, { recursive: true, force: true }), options.database?.stop()])
  const env = { ...options.env, RAILS_ENV: 'test', DATA_FOLDER: folder, VARIATION: encode(options.variation) }
  const server = await startPuma({ ...options, env }).catch(async (error) => {
    await cleanUp()
    throw error
  })

  return {
    ...server,
    urlWith(variation) {
      const settings = encode(variation)
      return settings ? `${server.url}/with/${settings}` : server.url
    },
    async reset() {
      const response = await fetch(`${server.url}/reset`, { method: 'POST' })
      if (!response.ok) throw new Error(`POST /reset gave ${response.status}:\n${server.output()}`)
    },
    async stop() {
      await server.stop()
      await cleanUp()
    },
  }
}

function encode(variation: object): string {
  return Object.entries(variation)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${value}`)
    .join(',')
}
