// A keystroke in a form whose rows all show an error, under a summary of `otherErrors`.
import { bundle } from '../bundle.js'
import { Chromium } from '../chromium.js'
import { chosen, type Options } from '../options.js'
import { figure, table } from '../report/markdown.js'
import { Samples } from '../report/samples.js'
import { atMost, type Report } from '../report/targets.js'
import { interleave } from '../rounds.js'
import type { Keystrokes } from './page.js'

export const CONTENDERS = ['nestform', 'release'] as const
export const OPERATIONS = []

const TARGET_ROWS = 3000
const KINDS: [keyof Keystrokes, string][] = [
  ['keeping', 'a keystroke that leaves its error'],
  ['changing', 'a keystroke that clears or brings its error'],
]

export async function run(options: Options): Promise<Report> {
  const contenders = chosen(CONTENDERS, options.contenders)
  const samples = new Samples<[contender: string, kind: keyof Keystrokes, rows: number]>(options.rounds)
  const sections: string[] = []
  const chromium = await Chromium.start(options.throttle)
  try {
    const open = async (name: string) =>
      chromium.open((await bundle('many-errors/page.tsx', { minify: true, isRelease: name === 'release' })).code)
    const pages = new Map(await Promise.all(contenders.map(async (name) => [name, await open(name)] as const)))
    for (const rows of contenders.length ? (options.rows ?? [TARGET_ROWS]) : []) {
      await interleave(`Errors in ${rows} rows`, contenders, options, async (name) => {
        const times = (await pages.get(name)?.evaluate((rows) => typeAmongErrors(rows), rows)) as Keystrokes
        for (const [kind] of KINDS) samples.add([name, kind, rows], times[kind])
        return undefined
      })
      const lines = contenders.map((name) => [name, ...KINDS.map(([kind]) => samples.cell(name, kind, rows))])
      const head = ['', ...KINDS.map(([, label]) => label)]
      sections.push(table(`Browser, ${figure(rows)} rows that all show an error: script (ms)`, head, lines))
    }
  } finally {
    await chromium.close()
  }
  const targets = KINDS.map(([kind, label]) =>
    atMost(`${figure(TARGET_ROWS)} errors, ${label}`, samples.median('nestform', kind, TARGET_ROWS), 2, ' ms'),
  )
  return { sections, targets }
}
