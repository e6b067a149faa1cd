// Why rows with names are slow in a <form>. An input's name or id is a property of its form, and wins over the
// built-in ones, so even `form.insertBefore` first searches the inputs. Chromium keeps a table for that search, drops
// it when a row comes or goes, and builds it again at the next lookup: n rows cost n tables.
// A keystroke costs one more: React blanks the input's name as it updates it, and reads the form at the next event.
import { bundle } from '../bundle.js'
import { Chromium } from '../chromium.js'
import type { Options } from '../options.js'
import { figure, table } from '../report/markdown.js'
import { Samples } from '../report/samples.js'
import type { Report } from '../report/targets.js'
import { interleave } from '../rounds.js'
import type { Times } from './page.js'
import { VARIANTS, type Variant } from './variants.js'

export const CONTENDERS = []
export const OPERATIONS = []

const STEPS: (keyof Times)[] = ['insert', 'layout', 'keystroke', 'move']

export async function run(options: Options): Promise<Report> {
  const samples = new Samples<[variant: string, step: keyof Times, rows: number]>(options.rounds)
  const names = Object.keys(VARIANTS)
  const sections: string[] = []
  const chromium = await Chromium.start(options.throttle)
  try {
    const page = await chromium.open((await bundle('form-cost/page.ts', { minify: false })).code)
    for (const rows of options.rows ?? [1000]) {
      await interleave(`Plain DOM, ${rows} rows`, names, options, async (name) => {
        const input = { variant: VARIANTS[name] as Variant, rows }
        const times = await page.evaluate(({ variant, rows }) => formCost(variant, rows), input)
        for (const step of STEPS) samples.add([name, step, rows], times[step])
        return undefined
      })
      const lines = names.map((name) => [name, ...STEPS.map((step) => samples.cell(name, step, rows))])
      const title = `Plain DOM in Chromium ${chromium.browser.version()}, ${figure(rows)} rows of 5 inputs, each with a name and an id unless stated (ms)`
      sections.push(table(title, ['', 'insert the rows', 'first layout', 'a keystroke', 'move the rows'], lines))
    }
  } finally {
    await chromium.close()
  }
  return { sections, targets: [] }
}
