import { mongoid, prettyApi, rails, type Server, type ServerOptions } from 'nestform'
import { startMongoid } from '../servers/mongoid.ts'
import { type RailsVariation, startRails } from '../servers/rails.ts'
import { blog } from './blog.ts'
import { RawApi } from './raw-api.ts'
import { serve } from './serve.ts'
import { errorIndexOn, startBlog, VERSIONS } from './versions.ts'

interface Backend {
  name: string
  url(variation?: RailsVariation): string
  dialect(options: ServerOptions): Server
}

/** Starts the servers, for the test file that calls it. */
export const activeRecordBackends = (): Backend[] => [
  ...VERSIONS.map((version) => ({
    name: `Rails ${version}`,
    url: serve(() => startBlog(version)),
    dialect: (options: ServerOptions) => rails({ ...options, errorIndex: errorIndexOn(version) }),
  })),
  { name: 'pretty-api', url: serve(() => startRails({ version: '7.2', prettyApi: true })), dialect: prettyApi },
]
export const mongoidBackend = (): Backend => {
  const url = serve(() => startMongoid())
  return { name: 'Mongoid', url: () => url(), dialect: mongoid }
}

export const wholeAndChangedOnly = (backends: Backend[]) =>
  backends.flatMap((backend) => [false, true].map((changedOnly) => ({ ...backend, changedOnly })))

export function connect({ url, dialect, changedOnly }: Backend & ServerOptions, variation?: RailsVariation) {
  const server = dialect({ baseUrl: url(variation), changedOnly })
  return { api: new RawApi(url(), server.nestedSuffix), suffix: server.nestedSuffix, ...blog(server) }
}

export async function open(backend: Backend, values: object = {}, variation?: RailsVariation) {
  const connection = connect(backend, variation)
  return { ...connection, post: new connection.Post(await connection.api.createPost(values)) }
}
