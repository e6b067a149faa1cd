import { relative, sep } from 'node:path'
import { gzipSync } from 'node:zlib'
import { appPath, bundle } from '../bundle.js'

const REACT = /^react(-dom)?(\/|$)/
const MOBX = /^mobx$/

export interface BundleSize {
  gzippedBytes: number
  /** The modules that left code in the bundle, such as `packages/core/dist/model.js` and `mobx/dist/mobx.mjs`. */
  modules: string[]
}

export interface ExampleSize {
  /** Gzipped, without React and MobX. The example's own few lines count, and so would Immer. */
  ownBytes: number
  /** Gzipped, with MobX and without React. */
  totalBytes: number
  /** Those of the bundle with MobX. */
  modules: string[]
}

/** The minified production bundle of a file in `forms`, without React. */
export async function measureForm(name: string, external: RegExp[] = []): Promise<BundleSize> {
  const { code, modules } = await bundle(`size/forms/${name}.tsx`, { minify: true, external: [REACT, ...external] })
  const kept = Object.entries(modules).filter(([id, { renderedLength }]) => renderedLength && !id.startsWith('\0'))
  return {
    gzippedBytes: gzipSync(code, { level: 9 }).length,
    modules: kept.map(([id]) => shortName(id)).sort(),
  }
}

/** Bundles the first example from the built package, so `npm run build` must have run. */
export async function measureFirstExample(): Promise<ExampleSize> {
  const own = await measureForm('nestform', [MOBX])
  const total = await measureForm('nestform')
  return { ownBytes: own.gzippedBytes, totalBytes: total.gzippedBytes, modules: total.modules }
}

/** Our own code in the first example, less these folders of the core and whatever only they use. It would not run. */
export async function measureWithout(...folders: string[]): Promise<number> {
  const left = folders.map((folder) => new RegExp(`^\\.+/${folder}/`))
  return (await measureForm('nestform', [MOBX, ...left])).gzippedBytes
}

/** The modules that the first example has no use for: Immer, history, drafts, autosave, descriptions and the other dialects. */
export function optionalModules(modules: readonly string[]): string[] {
  return modules.filter((name) =>
    /^immer\/|\/(drafts|describe)\/|\/(use-)?(history|draft|autosave|mongoid|pretty-api|refine|choices)[^/]*$/.test(
      name,
    ),
  )
}

function shortName(id: string): string {
  const path = relative(appPath('../..'), id).replaceAll(sep, '/')
  return path.replace(/^.*node_modules\//, '')
}
