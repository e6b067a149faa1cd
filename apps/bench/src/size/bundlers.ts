// Each bundler as an app sets it up for production: with its usual minifier, and with no option that shrinks more.
import { readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { build } from 'esbuild'
import type { Rolldown } from 'vite'
import webpack, { type Configuration, type Stats, type StatsModule } from 'webpack'
import { appPath, bundle } from '../bundle.js'

export interface Bundle {
  code: string
  /** The paths of the modules that are in it. */
  paths: string[]
}

/** Makes one ES module of a JavaScript file, and may write beside that file. `external` names packages. */
type Bundler = (entry: string, external: string[]) => Promise<Bundle>

async function withEsbuild(entry: string, external: string[]): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    absWorkingDir: appPath(''),
    // The checkout's tsconfig.json would lead `nestform` to the source.
    tsconfigRaw: {},
    external,
    bundle: true,
    // This also sets NODE_ENV.
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
    metafile: true,
  })
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.entries(output.inputs))
  return {
    code: outputFiles.map(({ text }) => text).join(''),
    paths: inputs.filter(([, { bytesInOutput }]) => bytesInOutput).map(([path]) => appPath(path)),
  }
}

async function withRolldown(entry: string, external: string[]): Promise<Bundle> {
  const chunk = await bundle(entry, { minify: true, external: external.map(packagePattern) })
  return { code: chunk.code, paths: pathsIn(chunk) }
}

async function withWebpack(entry: string, external: string[]): Promise<Bundle> {
  const [path, filename] = [dirname(entry), `webpack-${basename(entry)}`]
  const stats = await promisify<Configuration, Stats | undefined>(webpack)({
    mode: 'production',
    entry,
    resolve: { tsconfig: false },
    externals: external.map(packagePattern),
    externalsType: 'module',
    experiments: { outputModule: true },
    output: { path, filename, module: true, library: { type: 'module' } },
    performance: false,
  })
  if (!stats || stats.hasErrors() || stats.hasWarnings()) throw new Error(stats?.toString('errors-warnings'))
  const { modules = [] } = stats.toJson({ all: false, modules: true, nestedModules: true, cachedModules: true })
  // Modules that webpack has joined are listed inside one.
  const pathsOf = (module: StatsModule): string[] => module.modules?.flatMap(pathsOf) ?? [module.nameForCondition ?? '']
  return { code: readFileSync(join(path, filename), 'utf8'), paths: modules.flatMap(pathsOf).filter(Boolean) }
}

const packagePattern = (name: string): RegExp => new RegExp(`^${name}(/|$)`)

export function pathsIn({ modules }: Rolldown.OutputChunk): string[] {
  return Object.entries(modules).flatMap(([id, { renderedLength }]) => (renderedLength && id[0] !== '\0' ? id : []))
}

export const BUNDLERS = { esbuild: withEsbuild, Rolldown: withRolldown, webpack: withWebpack } satisfies Record<
  string,
  Bundler
>

export type BundlerName = keyof typeof BUNDLERS

export const BUNDLER_NAMES = Object.keys(BUNDLERS) as BundlerName[]
