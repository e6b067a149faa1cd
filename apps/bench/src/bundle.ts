import { resolve } from 'node:path'
import { build, type Rolldown } from 'vite'
import { appPath } from './app-path.js'
import { releaseAliases } from './release.js'

export { appPath }

export interface BundleOptions {
  minify: boolean
  /** Imports that stay outside the bundle. */
  external?: RegExp[]
  /** Whether `nestform` is the last release, in place of this checkout. */
  isRelease?: boolean
}

/** The production build of a file, whose path is absolute or from `src`, as one ES module. */
export async function bundle(entry: string, options: BundleOptions): Promise<Rolldown.OutputChunk> {
  return (await buildFiles(entry, options, false))[0]
}

/** The same with a file for each `import()`, and with source maps. The entry is the first. */
export async function bundleChunks(entry: string, options: BundleOptions): Promise<Rolldown.OutputChunk[]> {
  return (await buildFiles(entry, options, true)).filter((file) => file.type === 'chunk')
}

async function buildFiles(
  entry: string,
  { minify, external = [], isRelease }: BundleOptions,
  codeSplitting: boolean,
): Promise<Rolldown.RolldownOutput['output']> {
  const result = await build({
    root: appPath(''),
    configFile: false,
    logLevel: 'error',
    // Spelled out, because a test runner that calls this has set NODE_ENV to something else.
    define: { 'process.env.NODE_ENV': '"production"' },
    resolve: {
      conditions: ['module', 'browser', 'production'],
      alias: isRelease ? releaseAliases() : [],
      dedupe: ['mobx', 'react', 'immer'],
    },
    oxc: { jsx: { runtime: 'automatic', development: false } },
    build: {
      write: false,
      minify,
      sourcemap: codeSplitting && 'hidden',
      target: 'es2022',
      modulePreload: false,
      rolldownOptions: {
        input: resolve(appPath('src'), entry),
        external,
        // As in an app, the entry keeps what it shares with the other files.
        preserveEntrySignatures: codeSplitting ? 'allow-extension' : 'strict',
        output: { codeSplitting },
      },
    },
  })
  return (result as Rolldown.RolldownOutput).output
}
