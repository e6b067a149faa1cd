import { fileURLToPath } from 'node:url'
import { build, type Rolldown } from 'vite'

export const appPath = (relative: string): string => fileURLToPath(new URL(`../${relative}`, import.meta.url))

export interface BundleOptions {
  minify: boolean
  /** Imports that stay outside the bundle. */
  external?: RegExp[]
}

/** The production build of a file under `src`, as one ES module. */
export async function bundle(entry: string, { minify, external = [] }: BundleOptions): Promise<Rolldown.OutputChunk> {
  const result = await build({
    root: appPath(''),
    configFile: false,
    logLevel: 'error',
    // Spelled out, because a test runner that calls this has set NODE_ENV to something else.
    define: { 'process.env.NODE_ENV': '"production"' },
    resolve: { conditions: ['module', 'browser', 'production'] },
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
