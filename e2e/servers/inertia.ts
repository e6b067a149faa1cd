import { fileURLToPath } from 'node:url'
import { startTestServer, type TestServer } from './test-server.ts'

export type InertiaServer = TestServer<Record<string, never>>

/** Starts the models of apps/rails-api behind inertia_rails. Its pages load the module at `scriptUrl`. */
export function startInertia(scriptUrl: string): Promise<InertiaServer> {
  return startTestServer<Record<string, never>>({
    gemfile: fileURLToPath(new URL('inertia/Gemfile', import.meta.url)),
    cwd: fileURLToPath(new URL('inertia', import.meta.url)),
    env: { SCRIPT_URL: scriptUrl },
    variation: {},
  })
}
