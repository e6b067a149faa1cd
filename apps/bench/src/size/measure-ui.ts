import { readFileSync } from 'node:fs'
import { SourceMap } from 'node:module'
import { basename } from 'node:path'
import type { Rolldown } from 'vite'
import { appPath, bundleChunks } from '../bundle.js'
import { gzippedSize, MOBX, measureForm, modulesIn, REACT } from './measure.js'

type Chunk = Rolldown.OutputChunk

/** All in bytes, minified and gzipped, without React and MobX. */
export interface UISize {
  /** What loads at first, less the first example. */
  addedBytes: number
  /** How `addedBytes` divides. */
  shares: [label: string, bytes: number][]
  /** The modules that load at first. */
  modules: string[]
  /** What each `import()` fetches, by the name of its file. */
  onUse: { name: string; bytes: number; modules: string[] }[]
  cssBytes: number
}

const SHARES: [label: string, sources: RegExp][] = [
  ['the components', /packages\/ui\//],
  ['descriptions and choices', /\/describe\/|\/use-(description|choices)\./],
  ['history', /\/(use-)?history[^/]*$/],
  ['autosave', /\/(use-)?autosave[^/]*$/],
]

/** Bundles the first example with `<Form>` for its form, split as an app's bundler would split it. */
export async function measureUI(): Promise<UISize> {
  const chunks = await bundleChunks('size/forms/nestform-ui.tsx', { minify: true, external: [REACT, MOBX] })
  const first = withImports(chunks[0] as Chunk, chunks)
  const addedBytes = sizeOf(first) - (await measureForm('nestform', [MOBX])).gzippedBytes
  const onUse = chunks
    .filter((chunk) => chunk.isDynamicEntry && !first.includes(chunk))
    .map((entry) => {
      const fetched = withImports(entry, chunks).filter((chunk) => !first.includes(chunk))
      const name = entry.facadeModuleId?.match(/.*node_modules\/(@[^/]+\/)?([^/]+)/)?.[2] ?? basename(entry.name)
      return { name, bytes: sizeOf(fetched), modules: fetched.flatMap(modulesIn) }
    })
  const shares = sharesOf(first)
  shares.push(['the rest of the core and the hooks', addedBytes - sum(shares.map(([, bytes]) => bytes))])
  const cssBytes = gzippedSize(readFileSync(appPath('../../packages/ui/dist/ui.css'), 'utf8'))
  return { addedBytes, shares, modules: first.flatMap(modulesIn), onUse, cssBytes }
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0)
const sizeOf = (chunks: Chunk[]): number => sum(chunks.map(({ code }) => gzippedSize(code)))

function withImports(entry: Chunk, chunks: Chunk[]): Chunk[] {
  const reached = new Set([entry])
  for (const { imports } of reached) {
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) reached.add(chunk)
  }
  return [...reached]
}

/** A share is what gzip saves as its code is cut out, after those before it. */
function sharesOf(chunks: Chunk[]): UISize['shares'] {
  let left = chunks.map(charactersOf)
  const sizeLeft = (): number => sum(left.map((each) => gzippedSize(each.map(({ text }) => text).join(''))))
  return SHARES.map(([label, sources]) => {
    const before = sizeLeft()
    left = left.map((each) => each.filter(({ source }) => !sources.test(source)))
    return [label, before - sizeLeft()]
  })
}

/** Each character of a chunk, with the file that it came from. */
function charactersOf({ code, map }: Chunk): { text: string; source: string }[] {
  const sourceMap = new SourceMap(JSON.parse(String(map)))
  return code.split(/(?<=\n)/).flatMap((line, row) =>
    line.split('').map((text, column) => {
      const entry = sourceMap.findEntry(row, column)
      return { text, source: 'originalSource' in entry ? entry.originalSource : '' }
    }),
  )
}
