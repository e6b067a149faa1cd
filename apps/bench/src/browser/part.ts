import type { Profiler } from 'node:inspector'
import { bundle } from '../bundle.js'
import { Chromium } from '../chromium.js'
import { chosen, type Options, theOnly } from '../options.js'
import { figure, table } from '../report/markdown.js'
import { joinProfiles, reportProfile } from '../report/profile.js'
import { Samples } from '../report/samples.js'
import type { Report } from '../report/targets.js'
import { CAPPED, interleave, withinCap } from '../rounds.js'
import { CONTAINERS, CONTENDERS, type Container, type Contender, LABELS, OPERATIONS, type Operation } from './names.js'
import type { Times } from './page/clock.js'
import type { Setup } from './page/main.js'
import { leadingTo, Pages, perform, prepare, unmount } from './pages.js'
import { type BrowserSamples, browserTargets, TARGET_ROWS } from './targets.js'

export { CONTENDERS, OPERATIONS }

type Results = Record<keyof Times, BrowserSamples>

const ROWS = [100, TARGET_ROWS]
/** Past this, a new page is cheaper. */
const UNMOUNT_PATIENCE_MS = 3000
const SAMPLING_MICROSECONDS = 100

const LEGEND = [
  'The targets are judged on script time.',
  'In `<form>` the rows are children of the form, and in `<form><div>` they have a `<div>` around them.',
  'A contender that reaches the cap has the later operations measured once, without the capped one.',
].join(' ')

const pageCode = async (contender: Contender, minify: boolean): Promise<string> =>
  (await bundle('browser/page/main.ts', { minify, isRelease: contender === 'release' })).code

export async function run(options: Options): Promise<Report> {
  const contenders = chosen(CONTENDERS, options.contenders)
  const operations = chosen(OPERATIONS, options.operations)
  if (!contenders.length || !operations.length) return { sections: [], targets: [] }
  const results: Results = { script: new Samples(options.rounds), withLayout: new Samples(options.rounds) }
  const chromium = await Chromium.start(options.throttle)
  const pages = new Pages(chromium, (contender) => pageCode(contender, true))
  const sections = [`Chromium ${chromium.browser.version()}, headless. ${LEGEND}`]
  try {
    for (const contender of contenders) await pages.of(contender)
    for (const rows of options.rows ?? ROWS) {
      for (const container of chosen(CONTAINERS, options.containers)) {
        await interleave(`Browser, ${rows} rows in ${container}`, contenders, options, (contender) =>
          takeTurn(pages, { contender, container, rows }, operations, results, options.capMs),
        )
        sections.push(...tables(results, contenders, operations, container, rows))
      }
    }
  } finally {
    await chromium.close()
  }
  return { sections, targets: browserTargets(results.script) }
}

/** One sample of each operation. After a cap, the rest are measured on a new page that leaves the capped one out. */
async function takeTurn(
  pages: Pages,
  setup: Setup,
  wanted: Operation[],
  results: Results,
  capMs: number,
  capped: Operation[] = [],
): Promise<typeof CAPPED | undefined> {
  const { contender, container, rows } = setup
  const page = await pages.of(contender)
  await prepare(page, setup)
  for (const operation of leadingTo(wanted).filter((name) => !capped.includes(name))) {
    const key: Parameters<BrowserSamples['median']> = [contender, operation, container, rows]
    // Without a mount there is nothing else to measure, so it is worth a longer wait.
    const limit = operation === 'mount' ? 3 * capMs : capMs
    const times = await withinCap(perform(page, operation), limit).catch((cause: Error) => {
      throw new Error(`${operation}: ${cause.message}`, { cause })
    })
    if (times === CAPPED) {
      console.error(`${contender}: ${operation} was stopped after ${limit / 1000} s`)
      for (const samples of Object.values(results)) samples.cap(key, limit)
      await pages.end(contender)
      const rest = wanted.filter((name) => OPERATIONS.indexOf(name) > OPERATIONS.indexOf(operation))
      if (operation !== 'mount' && rest.length)
        await takeTurn(pages, setup, rest, results, capMs, [...capped, operation])
      return CAPPED
    }
    if (!wanted.includes(operation)) continue
    results.script.add(key, times.script)
    results.withLayout.add(key, times.withLayout)
    if (operation !== 'keystroke') continue
    const renders = await page.evaluate(() => currentForm.rendersPerKeystroke())
    results.script.add([contender, 'renders', container, rows], renders)
  }
  if ((await withinCap(unmount(page), UNMOUNT_PATIENCE_MS)) === CAPPED) await pages.end(contender)
  return undefined
}

function tables(
  results: Results,
  contenders: Contender[],
  operations: Operation[],
  container: Container,
  rows: number,
): string[] {
  const title = `Browser, ${figure(rows)} rows in ${LABELS[container]}`
  const head = ['', ...operations.map((operation) => LABELS[operation])]
  const line = (samples: BrowserSamples, name: Contender): string[] => [
    LABELS[name],
    ...operations.map((operation) => samples.cell(name, operation, container, rows)),
  ]
  const renders = (name: Contender): string => figure(results.script.median(name, 'renders', container, rows))
  return [
    table(
      `${title}: script (ms)`,
      [...head, 'renders a keystroke'],
      contenders.map((name) => [...line(results.script, name), renders(name)]),
    ),
    table(
      `${title}: script, style and layout (ms)`,
      head,
      contenders.map((name) => line(results.withLayout, name)),
    ),
  ]
}

export async function profile(options: Options): Promise<Report> {
  const contender = theOnly('contenders', chosen(CONTENDERS, options.contenders ?? ['nestform']))
  const operation = theOnly('operations', chosen(OPERATIONS, options.operations))
  const container = theOnly('containers', chosen(CONTAINERS, options.containers ?? ['div']))
  const rows = theOnly('rows', options.rows ?? [TARGET_ROWS])
  const code = await pageCode(contender, false)
  const chromium = await Chromium.start(options.throttle)
  const profiles: Profiler.Profile[] = []
  try {
    const page = await new Pages(chromium, async () => code).of(contender)
    const profiler = await page.context().newCDPSession(page)
    await profiler.send('Profiler.enable')
    await profiler.send('Profiler.setSamplingInterval', { interval: SAMPLING_MICROSECONDS })
    for (let round = 0; round < options.rounds; round++) {
      await prepare(page, { contender, container, rows })
      for (const earlier of leadingTo([operation]).slice(0, -1)) await perform(page, earlier)
      await profiler.send('Profiler.start')
      await perform(page, operation)
      profiles.push((await profiler.send('Profiler.stop')).profile)
      await unmount(page)
    }
  } finally {
    await chromium.close()
  }
  return reportProfile(
    `browser-${contender}-${operation}-${container}-${rows}`,
    joinProfiles(profiles),
    code,
    'timedCall',
  )
}
