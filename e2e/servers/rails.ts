import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { type RailsVersion, railsGemfile } from '../../test/support/ruby.mjs'
import { startTestServer, type TestServer } from './test-server.ts'

/** What can differ from one request to the next. Everything but `indexErrors` is off by default. */
export interface RailsVariation {
  /** `index_errors` on comments and replies; `true` by default. `'nested_attributes_order'` needs Rails 7.2. */
  indexErrors?: boolean | 'nested_attributes_order'
  /** Find the record with `includes`. */
  preload?: boolean
  /** Reload the record after a save, so that rows come in the database's order instead of memory's. */
  reload?: boolean
  /** Answer a successful create or update with 204. */
  noContent?: boolean
  /** `reject_if: :all_blank` on comments. */
  rejectBlank?: boolean
  /** Demand a CSRF token. `GET /csrf` is a page with the meta tag, and sets the session cookie. */
  csrf?: boolean
  /** `action_on_unpermitted_parameters = :raise`. */
  raiseUnpermitted?: boolean
}

export interface RailsOptions extends RailsVariation {
  version: RailsVersion
  /** Read payloads and write errors with the pretty-api gem, which needs Rails 7. */
  prettyApi?: boolean
  /** Ruby source for the post's strong parameters, in the version's `permitSyntax`. */
  permit?: string
  /** Ruby to run after boot. A class that it declares replaces the app's own, and the models stay as it leaves them. */
  source?: string
  /** A free one by default. */
  port?: number
}

export type RailsServer = TestServer<RailsVariation>

const overlay = fileURLToPath(new URL('rails', import.meta.url))

/** `params.expect(post: [...])` where Rails has it, and `params.require(:post).permit(...)` before. */
export function permitSyntax(version: RailsVersion): 'expect' | 'permit' {
  return Number(version) >= 8 ? 'expect' : 'permit'
}

/** Starts apps/rails-api on a fresh, seeded database. */
export async function startRails(options: RailsOptions): Promise<RailsServer> {
  const { version, prettyApi, permit, source, port, ...variation } = options
  if (prettyApi && version !== '7.2') throw new Error("pretty-api is locked with Rails 7.2. Pass version: '7.2'.")
  return startTestServer<RailsVariation>({
    gemfile: prettyApi ? join(overlay, 'Gemfile') : railsGemfile(version),
    cwd: overlay,
    env: { PRETTY_API: prettyApi ? '1' : undefined, PERMIT_SOURCE: permit, APP_SOURCE: source },
    variation,
    port,
  })
}
