import { mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { bundleExec, railsGemfile, startPuma } from '../../scripts/ruby.mjs'
import { root } from '../../test/tools.ts'

interface Options {
  /** Where the classes go. */
  folder: string
  gemfile?: string
  /** Of an empty database. It is SQLite by default. */
  databaseUrl?: string
  fetch: typeof fetch
}

/** Starts the gem's own test app, and imports the classes that the gem writes for it. */
export async function startPlanner({ folder, gemfile = railsGemfile('8.1'), databaseUrl, fetch }: Options) {
  const cwd = join(root, 'packages/rails/test/app')
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  await bundleExec(['ruby', 'write_types.rb', join(folder, 'forms.ts')], { gemfile: railsGemfile('8.1'), cwd })
  const forms = await import(join(folder, 'forms.ts'))
  const { server } = await import(join(folder, 'forms-server.ts'))
  const rails = await startPuma({ gemfile, cwd, env: { DATABASE_URL: databaseUrl }, healthPath: '/up' })
  Object.assign(server, { baseUrl: rails.url, fetch })
  return { rails, forms }
}
