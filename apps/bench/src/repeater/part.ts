// What `nestform/ui` costs over the same rows written with the hooks.
import type { Profiler } from 'node:inspector'
import type { Page } from 'playwright-core'
import type { Times } from '../browser/page/clock.js'
import { bundle } from '../bundle.js'
import { Chromium } from '../chromium.js'
import { expectSame } from '../expect.js'
import { chosen, type Options, theOnly } from '../options.js'
import { figure, table } from '../report/markdown.js'
import { joinProfiles, reportProfile } from '../report/profile.js'
import { Samples } from '../report/samples.js'
import { atMost, type Report, type Target } from '../report/targets.js'
import { interleave } from '../rounds.js'
import {
  CONTENDERS,
  type Contender,
  LABELS,
  LAYOUTS,
  type Layout,
  OPERATIONS,
  type Operation,
  type Setup,
} from './names.js'

export { CONTENDERS, OPERATIONS }

type Results = Samples<[clock: keyof Times, contender: Contender, operation: Operation, layout: Layout, rows: number]>
type Perform = (page: Page, operation: Operation) => Promise<unknown>
type Pages = Map<Contender, Page>

const TARGET_ROWS = 1000
const WARM_UP_ROWS = 30
const SAMPLING_MICROSECONDS = 100
const CLOCKS: [keyof Times, string][] = [
  ['script', 'script'],
  ['withLayout', 'script, style and layout'],
]

const pageCode = async (minify: boolean): Promise<string> => (await bundle('repeater/page.tsx', { minify })).code
const timed = (page: Page, operation: Operation): Promise<Times> => page.evaluate((name) => trial[name](), operation)

/** Does each operation once, on a new form. Resolves with the markup of a row. */
async function takeTurn(page: Page, setup: Setup, perform: Perform): Promise<string> {
  await page.evaluate((setup) => prepareTrial(setup), setup)
  for (const operation of OPERATIONS) await perform(page, operation)
  const markup = await page.evaluate(() => trial.markup())
  await page.evaluate(() => trial.unmount())
  return markup
}

/** A page for each, so that none runs on a React that was compiled for another's components. */
async function warmedUp(chromium: Chromium, code: string, contenders: Contender[], layout: Layout): Promise<Pages> {
  const pages: Pages = new Map()
  let expected: string | undefined
  for (const contender of contenders) {
    const page = await chromium.open(code)
    for (let pass = 0; pass < 2; pass++) {
      const markup = await takeTurn(page, { contender, layout, rows: WARM_UP_ROWS }, timed)
      expected ??= markup
      expectSame(`a row of ${contender}`, markup, expected)
    }
    pages.set(contender, page)
  }
  return pages
}

export async function run(options: Options): Promise<Report> {
  const contenders = chosen(CONTENDERS, options.contenders)
  const operations = chosen(OPERATIONS, options.operations)
  if (!contenders.length || !operations.length) return { sections: [], targets: [] }
  const results: Results = new Samples(options.rounds)
  const sections: string[] = []
  const code = await pageCode(true)
  const chromium = await Chromium.start(options.throttle)
  try {
    for (const layout of LAYOUTS) {
      const pages = await warmedUp(chromium, code, contenders, layout)
      for (const rows of options.rows ?? [TARGET_ROWS]) {
        await interleave(`Repeater, ${rows} rows as a ${layout}`, contenders, options, async (contender) => {
          await takeTurn(pages.get(contender) as Page, { contender, layout, rows }, async (page, operation) => {
            const times = await timed(page, operation)
            for (const [clock] of CLOCKS) results.add([clock, contender, operation, layout, rows], times[clock])
          })
          return undefined
        })
        sections.push(...tables(results, contenders, operations, layout, rows))
      }
      for (const page of pages.values()) await page.context().close()
    }
  } finally {
    await chromium.close()
  }
  return { sections, targets: LAYOUTS.flatMap((layout) => targets(results, layout)) }
}

function tables(
  results: Results,
  contenders: Contender[],
  operations: Operation[],
  layout: Layout,
  rows: number,
): string[] {
  const head = ['', ...operations.map((operation) => LABELS[operation])]
  return CLOCKS.map(([clock, label]) => {
    const lines = contenders.map((name) => [
      LABELS[name],
      ...operations.map((operation) => results.cell(clock, name, operation, layout, rows)),
    ])
    return table(`Browser, ${figure(rows)} rows of 5 inputs as a ${layout}: ${label} (ms)`, head, lines)
  })
}

function targets(results: Results, layout: Layout): Target[] {
  const mount = (contender: Contender): number => results.median('script', contender, 'mount', layout, TARGET_ROWS)
  return CONTENDERS.filter((name) => name !== 'hooks').map((name) =>
    atMost(`Mount of a ${layout} against the hooks, ${LABELS[name]}`, mount(name) / mount('hooks'), 1.5),
  )
}

/** One profile for each layout. */
export async function profile(options: Options): Promise<Report> {
  const contender = theOnly('contenders', chosen(CONTENDERS, options.contenders ?? ['ui']))
  const wanted = theOnly('operations', chosen(OPERATIONS, options.operations))
  const rows = theOnly('rows', options.rows ?? [TARGET_ROWS])
  const code = await pageCode(false)
  const chromium = await Chromium.start(options.throttle)
  const sections: string[] = []
  try {
    for (const layout of LAYOUTS) {
      const page = (await warmedUp(chromium, code, [contender], layout)).get(contender) as Page
      const profiler = await page.context().newCDPSession(page)
      await profiler.send('Profiler.enable')
      await profiler.send('Profiler.setSamplingInterval', { interval: SAMPLING_MICROSECONDS })
      const profiles: Profiler.Profile[] = []
      for (let round = 0; round < options.rounds; round++) {
        await takeTurn(page, { contender, layout, rows }, async (_, operation) => {
          if (operation === wanted) await profiler.send('Profiler.start')
          await timed(page, operation)
          if (operation === wanted) profiles.push((await profiler.send('Profiler.stop')).profile)
        })
      }
      const name = `repeater-${contender}-${wanted}-${layout}-${rows}`
      sections.push(...reportProfile(name, joinProfiles(profiles), code, 'timedCall').sections)
    }
  } finally {
    await chromium.close()
  }
  return { sections, targets: [] }
}
