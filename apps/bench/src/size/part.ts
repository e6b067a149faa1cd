import { chosen, type Options } from '../options.js'
import { table } from '../report/markdown.js'
import { atMost, type Report, type Target } from '../report/targets.js'
import { BUNDLER_NAMES, type BundlerName } from './bundlers.js'
import { measureFirstExample } from './first-example.js'
import { type BundleSize, measureForm, measureWithout, optionalModules } from './measure.js'
import { measureUI, type UISize } from './measure-ui.js'

const PEERS = {
  'react-hook-form': 'react-hook-form',
  tanstack: 'TanStack Form',
  formik: 'Formik',
  formisch: 'Formisch with Valibot',
}
const PEER_NAMES = Object.keys(PEERS) as (keyof typeof PEERS)[]

export const CONTENDERS = ['nestform', ...PEER_NAMES]
export const OPERATIONS = []

const kilobytes = (bytes: number): string => (bytes / 1000).toFixed(2)

export async function run(options: Options): Promise<Report> {
  const lines: string[][] = []
  const notes: string[] = []
  const targets: Target[] = []
  if (chosen(['nestform'], options.contenders).length) {
    const sizes = await measureWithEach()
    const { own, withMobX } = sizes.find(({ bundler }) => bundler === 'Rolldown') as ExampleSizes
    lines.push(
      ['nestform, own code', kilobytes(own.gzippedBytes)],
      ['nestform with MobX', kilobytes(withMobX.gzippedBytes)],
    )
    for (const folders of [['sync'], ['sync', 'wire', 'validation']]) {
      const label = `nestform, own code without ${folders.map((name) => `\`${name}/\``).join(', ')}`
      lines.push([label, kilobytes(await measureWithout(...folders))])
    }
    const modules = withMobX.modules.map((name) => `\`${name}\``)
    notes.push(bundlersTable(sizes), `Modules in nestform's bundle with Rolldown: ${modules.join(', ')}.`)
    targets.push(...targetsOf(sizes))
    const ui = await measureUI()
    notes.push(uiTable(ui))
    targets.push(atMost('Size, what nestform/ui adds at first', ui.addedBytes, 12_000, ' bytes'))
  }
  for (const name of chosen(PEER_NAMES, options.contenders)) {
    lines.push([PEERS[name], kilobytes((await measureForm(name)).gzippedBytes)])
  }
  const title = 'A post with a list of comments, bundled by Rolldown, minified and gzipped, without React'
  return { sections: lines.length ? [table(title, ['', 'kB (1,000 bytes)'], lines), ...notes] : [], targets }
}

interface ExampleSizes {
  bundler: BundlerName
  own: BundleSize
  withMobX: BundleSize
  withNamedImport: BundleSize
}

async function measureWithEach(): Promise<ExampleSizes[]> {
  const sizes: ExampleSizes[] = []
  for (const bundler of BUNDLER_NAMES) {
    sizes.push({
      bundler,
      own: await measureFirstExample(bundler),
      withMobX: await measureFirstExample(bundler, { withMobX: true }),
      withNamedImport: await measureFirstExample(bundler, { hasNamedImport: true }),
    })
  }
  return sizes
}

function targetsOf(sizes: ExampleSizes[]): Target[] {
  const claim = 'Size, own code in the first example'
  const best = Math.min(...sizes.map(({ own }) => own.gzippedBytes))
  const optional = [...new Set(sizes.flatMap(({ own }) => optionalModules(own.modules)))]
  return [
    ...sizes.map(({ bundler, own }) => atMost(`${claim}, with ${bundler}`, own.gzippedBytes, 53_000, ' bytes')),
    atMost(`${claim}, with the best bundler`, best, 49_000, ' bytes'),
    {
      claim: 'Size, Immer, history, drafts and other dialects in those bundles: none',
      measured: optional.join(', ') || 'none',
      isMet: !optional.length,
    },
  ]
}

function bundlersTable(sizes: ExampleSizes[]): string {
  const heads = ['kB (1,000 bytes)', 'own code', 'with MobX', "own code with `import { field } from 'nestform'`"]
  const lines = sizes.map(({ bundler, own, withMobX, withNamedImport }) => [
    bundler,
    ...[own, withMobX, withNamedImport].map(({ gzippedBytes }) => kilobytes(gzippedBytes)),
  ])
  return table('The same post with nestform, by bundler', heads, lines)
}

function uiTable({ addedBytes, shares, onUse, cssBytes }: UISize): string {
  const lines = [
    ['added to what loads at first', kilobytes(addedBytes)],
    ...shares.map(([label, bytes]) => [`of that, ${label}`, kilobytes(bytes)]),
    ...onUse.map(({ name, bytes }) => [`loaded on use: ${name}`, kilobytes(bytes)]),
    ['`nestform/ui.css`, not minified', kilobytes(cssBytes)],
  ]
  return table('The same post with `<Form of={Post} />`', ['', 'kB (1,000 bytes)'], lines)
}
