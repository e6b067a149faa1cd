import { afterAll, beforeAll } from 'vitest'
import type { TestServer } from '../servers/test-server.ts'

/** Runs a server for the enclosing suite, and returns what gives its base URL. Tests make their own posts. */
export function serve<Variation>(start: () => Promise<TestServer<Variation>>): (variation?: Variation) => string {
  let server: TestServer<Variation>
  beforeAll(async () => {
    server = await start()
  })
  afterAll(() => server?.stop())
  return (variation) => (variation ? server.urlWith(variation) : server.url)
}
