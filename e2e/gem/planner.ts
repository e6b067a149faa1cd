import { mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { bundleExec, railsGemfile, startPuma } from '../../test/support/ruby.mjs'
import { root } from '../../test/tools.ts'

interface Options {
  /** Where the classes go. */
  folder: string
  /** The folder of an app that adds to the gem's own, from the repository's root. */
  app?: string
  gemfile?: string
  /** Of an empty database. It is SQLite by default. */
  databaseUrl?: string | undefined
  fetch: typeof fetch
}

/** Starts the gem's own test app, and imports the classes that the gem writes for it. */
export async function startPlanner(options: Options) {
  const { folder, app = 'packages/rails/test/app', gemfile = railsGemfile('8.1'), databaseUrl, fetch } = options
  const cwd = join(root, app)
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  await bundleExec(['ruby', 'write_types.rb', join(folder, 'forms.ts')], { gemfile, cwd })
  const forms = await import(join(folder, 'forms.ts'))
  const { server } = await import(join(folder, 'forms-server.ts'))
  const rails = await startPuma({ gemfile, cwd, env: { DATABASE_URL: databaseUrl }, healthPath: '/up' })
  Object.assign(server, { baseUrl: rails.url, fetch })
  return { rails, forms }
}
