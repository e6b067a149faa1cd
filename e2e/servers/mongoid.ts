import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { startMongoDB } from './mongodb.ts'
import { startTestServer, type TestServer } from './test-server.ts'

/** What can differ from one request to the next. All are off by default. */
export interface MongoidVariation {
  /** Answer 422 with Mongoid's own `{ comments: ['is invalid'] }` instead of indexed keys. */
  plainErrors?: boolean
  /** Leave out the `NestedRemovals` recipe. */
  plainRemovals?: boolean
  /** Save a course as a scaffold does, without the `NestedSave` recipe. */
  plainSave?: boolean
  /** Write ids as `{ "$oid": "..." }`, as bson 4 does. */
  oid?: boolean
}

interface MongoidOptions extends MongoidVariation {
  port?: number
  /** Run MongoDB as a replica set of one. The `NestedSave` recipe needs it. */
  replicaSet?: boolean
}

export type MongoidServer = TestServer<MongoidVariation>

const app = fileURLToPath(new URL('../mongoid', import.meta.url))

/** The id of the post that the server starts with. */
export const SEEDED_POST_ID = '000000000000000000000001'

/** Starts the Mongoid API on a MongoDB of its own. */
export async function startMongoid(options: MongoidOptions = {}): Promise<MongoidServer> {
  const { port, replicaSet = false, ...variation } = options
  const database = await startMongoDB({ replicaSet })
  const env = { MONGODB_URL: database.url }
  return startTestServer<MongoidVariation>({ gemfile: join(app, 'Gemfile'), cwd: app, variation, port, env, database })
}
