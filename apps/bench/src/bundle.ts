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

/** The production build of a file under `src`, as one ES module. */
export async function bundle(
  entry: string,
  { minify, external = [], isRelease }: BundleOptions,
): Promise<Rolldown.OutputChunk> {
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
      target: 'es2022',
      modulePreload: false,
      rolldownOptions: {
        input: appPath(`src/${entry}`),
        external,
        preserveEntrySignatures: 'strict',
        output: { codeSplitting: false },
      },
    },
  })
  return (result as Rolldown.RolldownOutput).output[0]
}
