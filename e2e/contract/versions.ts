import { type ErrorIndex, permitList, rails } from 'nestform'
import type { RailsVersion } from '../../test/support/ruby.mjs'
import { permitSyntax, type RailsServer, startRails } from '../servers/rails.ts'
import { chosen } from '../set-ups.ts'
import { blog } from './blog.ts'

export const ALL_VERSIONS: RailsVersion[] = ['8.1', '7.2', '7.1', '6.1']

const setUps = ALL_VERSIONS.map((version) => ({ name: `Rails ${version}`, version }))
export const VERSIONS = chosen('contract', setUps).map(({ version }) => version)

/** The `errorIndex` that the docs give for `index_errors: true`. */
export function errorIndexOn(version: RailsVersion): ErrorIndex {
  return Number(version) < 7.2 ? 'changed' : 'payload'
}

/** Starts the blog. Where Rails has `params.expect`, that takes the place of the app's own `permit`. */
export function startBlog(version: RailsVersion, source?: string): Promise<RailsServer> {
  const syntax = permitSyntax(version)
  const permit = syntax === 'expect' ? permitList(blog(rails()).Post, { syntax }) : undefined
  return startRails({ version, permit, source })
}
