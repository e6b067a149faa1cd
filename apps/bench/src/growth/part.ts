import { bundle } from '../bundle.js'
import { Workers } from '../node/workers.js'
import { chosen, type Options, theOnly } from '../options.js'
import { reportProfile } from '../report/profile.js'
import type { Report } from '../report/targets.js'
import { CAPPED, withinCap } from '../rounds.js'
import { describeCell, measureCell, type Sizes } from './cell.js'
import { HEAP_FLAGS } from './heap.js'
import { LINES, type Line } from './lines.js'
import { type MeasuredLine, reportGrowth } from './report.js'
import { STATES, type State } from './tree.js'
import type { Request, Sample } from './worker.js'

export { STATES }
export const CONTENDERS = ['nestform']
export const OPERATIONS = LINES.map(({ name }) => name)

const LARGE = 10_000
/** What a sample may take beyond the cap, for making its tree and checking it. */
const PREPARATION_MS = 5000

const workerCode = async (): Promise<string> =>
  (await bundle('growth/worker.ts', { minify: false, external: [/^node:/] })).code

function sizesOf({ rows = [LARGE] }: Options): Sizes {
  const [least, most] = [Math.min(...rows), Math.max(...rows)]
  return [least < most ? least : Math.max(4, Math.round(most / 10)), most]
}

export async function run(options: Options): Promise<Report> {
  const names = chosen(OPERATIONS, options.operations)
  const lines = LINES.filter(({ name }) => names.includes(name))
  if (!lines.length || !chosen(CONTENDERS, options.contenders).length) return { sections: [], targets: [] }
  const states = chosen(STATES, options.states)
  const sizes = sizesOf(options)
  const code = await workerCode()
  const workers = new Workers<Request, Sample>(code, code, HEAP_FLAGS)

  const sample = async ({ name }: Line, state: State, rows: number, limitMs: number): Promise<Sample> => {
    const asked = workers.ask({ contender: 'nestform', line: name, state, rows, limitMs })
    const reply = await withinCap(asked, options.capMs + PREPARATION_MS).catch((cause: Error) => {
      throw new Error(`Growth ${name}, ${state}: ${cause.message}`, { cause })
    })
    if (reply !== CAPPED) return reply
    workers.end('nestform')
    return { ms: Infinity, isCut: true }
  }

  const measured: MeasuredLine[] = []
  try {
    for (const line of lines) {
      const cells: MeasuredLine['cells'] = new Map()
      for (const state of states.filter((each) => !line.except?.[each])) {
        cells.set(state, await measureCell((rows, limitMs) => sample(line, state, rows, limitMs), sizes, options))
      }
      measured.push({ line, cells })
      const texts = [...cells].map(([state, cell]) => `${state} ${describeCell(cell)}`)
      console.error(`Growth ${line.name}: ${texts.join(', ') || 'n/a'}`)
    }
  } finally {
    workers.close()
  }
  return reportGrowth(measured, states, sizes)
}

export async function profile(options: Options): Promise<Report> {
  const line = theOnly('operations', chosen(OPERATIONS, options.operations))
  const state = theOnly('states', chosen(STATES, options.states ?? ['loaded']))
  const rows = theOnly('rows', options.rows ?? [LARGE])
  const reason = LINES.find(({ name }) => name === line)?.except?.[state]
  if (reason) throw new Error(`${line} does not run in the state ${state}: ${reason}.`)
  const code = await workerCode()
  const workers = new Workers<Request, Sample>(code, code, HEAP_FLAGS)
  const request: Request = { contender: 'nestform', line, state, rows, limitMs: options.capMs, profile: true }
  const reply = await workers.ask(request).finally(() => workers.close())
  if (!reply.profile) throw new Error('The worker sent no profile.')
  return reportProfile(`growth-${line}-${state}-${rows}`, reply.profile, code)
}
