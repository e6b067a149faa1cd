import { chosen, type Options } from '../options.js'
import { table } from '../report/markdown.js'
import { atMost, type Report, type Target } from '../report/targets.js'
import { measureFirstExample, measureForm, measureWithout, optionalModules } from './measure.js'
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
    const { ownBytes, totalBytes, modules } = await measureFirstExample()
    const optional = optionalModules(modules)
    lines.push(['nestform, own code', kilobytes(ownBytes)], ['nestform with MobX', kilobytes(totalBytes)])
    for (const folders of [['sync'], ['sync', 'wire', 'validation']]) {
      const label = `nestform, own code without ${folders.map((name) => `\`${name}/\``).join(', ')}`
      lines.push([label, kilobytes(await measureWithout(...folders))])
    }
    notes.push(`Modules in nestform's bundle: ${modules.map((name) => `\`${name}\``).join(', ')}.`)
    targets.push(atMost('Size, own code in the first example', ownBytes, 32_000, ' bytes'), {
      claim: 'Size, Immer, history, drafts and other dialects in that bundle: none',
      measured: optional.join(', ') || 'none',
      isMet: !optional.length,
    })
    const ui = await measureUI()
    notes.push(uiTable(ui))
    targets.push(atMost('Size, what nestform/ui adds at first', ui.addedBytes, 12_000, ' bytes'))
  }
  for (const name of chosen(PEER_NAMES, options.contenders)) {
    lines.push([PEERS[name], kilobytes((await measureForm(name)).gzippedBytes)])
  }
  const title = 'A post with a list of comments, minified and gzipped, without React'
  return { sections: lines.length ? [table(title, ['', 'kB (1,000 bytes)'], lines), ...notes] : [], targets }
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
