import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { build } from 'esbuild'
import { appPath } from '../app-path.js'
import { BUNDLERS, type BundlerName } from './bundlers.js'
import { type BundleSize, gzippedSize, shortNames } from './measure.js'

export interface Variant {
  /** Whether MobX counts. React never does. */
  withMobX?: boolean
  /** Whether the example has `import { field } from 'nestform'`, in place of the entry `nestform/field`. */
  hasNamedImport?: boolean
}

const EXAMPLE = appPath('src/size/forms/nestform.tsx')

/**
 * Bundles the first example from the built package, so `npm run build` must have run. The example's own few lines
 * count, and so would Immer.
 */
export async function measureFirstExample(bundler: BundlerName, variant: Variant = {}): Promise<BundleSize> {
  // Inside the app, so that its packages are found.
  mkdirSync(appPath('.cache'), { recursive: true })
  const folder = mkdtempSync(appPath('.cache/size-'))
  try {
    const entry = join(folder, 'example.js')
    await compile(sourceOf(variant), entry)
    const { code, paths } = await BUNDLERS[bundler](entry, variant.withMobX ? ['react'] : ['react', 'mobx'])
    return { gzippedBytes: gzippedSize(code), modules: shortNames(paths.filter((path) => path !== entry)) }
  } finally {
    rmSync(folder, { recursive: true })
  }
}

function sourceOf({ hasNamedImport }: Variant): string {
  const source = readFileSync(EXAMPLE, 'utf8')
  if (!hasNamedImport) return source
  const changed = source.replace("import * as field from 'nestform/field'", "import { field } from 'nestform'")
  if (changed === source) throw new Error('The first example does not import nestform/field.')
  return changed
}

/** webpack reads no TSX, so every bundler is given the same JavaScript, with its imports of packages left as they are. */
async function compile(contents: string, outfile: string): Promise<void> {
  await build({
    stdin: { contents, loader: 'tsx', resolveDir: dirname(EXAMPLE) },
    outfile,
    tsconfigRaw: {},
    bundle: true,
    packages: 'external',
    format: 'esm',
    jsx: 'automatic',
  })
}
