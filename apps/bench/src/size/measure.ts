import { relative, sep } from 'node:path'
import { gzipSync } from 'node:zlib'
import type { Rolldown } from 'vite'
import { appPath, bundle } from '../bundle.js'
import { pathsIn } from './bundlers.js'

export const REACT = /^react(-dom)?(\/|$)/
export const MOBX = /^mobx$/

export interface BundleSize {
  gzippedBytes: number
  /** The modules that left code in the bundle, such as `packages/core/dist/model.js` and `mobx/dist/mobx.mjs`. */
  modules: string[]
}

/** The minified production bundle of a file in `forms`, without React. */
export async function measureForm(name: string, external: RegExp[] = []): Promise<BundleSize> {
  const chunk = await bundle(`size/forms/${name}.tsx`, { minify: true, external: [REACT, ...external] })
  return { gzippedBytes: gzippedSize(chunk.code), modules: modulesIn(chunk) }
}

export function gzippedSize(text: string): number {
  return gzipSync(text, { level: 9 }).length
}

export function modulesIn(chunk: Rolldown.OutputChunk): string[] {
  return shortNames(pathsIn(chunk))
}

/** Our own code in the first example, less these folders of the core and whatever only they use. It would not run. */
export async function measureWithout(...folders: string[]): Promise<number> {
  const left = folders.map((folder) => new RegExp(`^\\.+/${folder}/`))
  return (await measureForm('nestform', [MOBX, ...left])).gzippedBytes
}

/**
 * The modules that the first example has no use for: Immer, history, drafts, autosave, descriptions, the other
 * dialects, the parsers of other field types, and the components with their libraries.
 */
export function optionalModules(modules: readonly string[]): string[] {
  return modules.filter(
    (name) =>
      /^(packages\/ui|@github|@atlaskit)\//.test(name) ||
      /^immer\/|\/(drafts|describe)\/|\/(use-)?(history|draft|autosave|mongoid|pretty-api|refine|choices|parse-)[^/]*$/.test(
        name,
      ),
  )
}

export function shortNames(paths: string[]): string[] {
  const fromRoot = paths.map((path) => relative(appPath('../..'), path).replaceAll(sep, '/'))
  return fromRoot.map((path) => path.replace(/^.*node_modules\//, '')).sort()
}
