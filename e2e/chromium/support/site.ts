import { mkdtemp, rm } from 'node:fs/promises'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build, type InlineConfig, preview } from 'vite'

export interface Site {
  /** The origin, with no trailing slash. */
  url: string
  /** Where the built files are. */
  folder: string
  stop(): Promise<void>
}

/** Bundles a Vite app and serves it on a free loopback port. A bundle loads much faster than the dev server's modules. */
export async function serveSite(config: InlineConfig, proxy?: Record<string, string>): Promise<Site> {
  // React's development build is the one that warns, and that runs StrictMode's checks.
  process.env.NODE_ENV = 'development'
  const folder = await mkdtemp(join(tmpdir(), 'nestform-'))
  const shared: InlineConfig = { logLevel: 'error', build: { ...config.build, outDir: folder, minify: false } }
  await build({ ...config, ...shared })
  const server = await preview({ ...shared, configFile: false, preview: { host: '127.0.0.1', port: 0, proxy } })

  return {
    url: `http://127.0.0.1:${(server.httpServer.address() as AddressInfo).port}`,
    folder,
    async stop() {
      await server.close()
      await rm(folder, { recursive: true, force: true })
    },
  }
}
