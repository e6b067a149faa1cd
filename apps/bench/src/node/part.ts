import { bundle } from '../bundle.js'
import { chosen, type Options, theOnly } from '../options.js'
import { figure, table } from '../report/markdown.js'
import { reportProfile } from '../report/profile.js'
import { Samples } from '../report/samples.js'
import type { Report } from '../report/targets.js'
import { CAPPED, interleave, withinCap } from '../rounds.js'
import { CONTENDERS, type Contender, LABELS, LINEAR, OPERATIONS, type Operation, SHARED } from './names.js'
import { type NodeSamples, nodeTargets, PEER_ROWS } from './targets.js'
import { Workers } from './workers.js'

export { CONTENDERS, OPERATIONS }

const ROWS = [100, 1000, PEER_ROWS, 100_000]

const workerCode = async (isRelease = false): Promise<string> =>
  (await bundle('node/worker.ts', { minify: false, isRelease, external: [/^node:/] })).code

export async function run(options: Options): Promise<Report> {
  const contenders = chosen(CONTENDERS, options.contenders)
  const operations = chosen(OPERATIONS, options.operations)
  if (!contenders.length || !operations.length) return { sections: [], targets: [] }
  const sizes = options.rows ?? ROWS
  const peerSizes = options.rows ?? [PEER_ROWS]
  const shared = chosen(SHARED, options.operations)

  const takesPart = (contender: Contender, operation: Operation, rows: number): boolean => {
    // How plain objects grow shows how much of nestform's growth is the machine's.
    if (contender === 'json' && (operation === 'load' || operation === 'payload')) return true
    if (contender === 'release') return peerSizes.includes(rows)
    if (contender !== 'nestform') return peerSizes.includes(rows) && shared.some((name) => name === operation)
    // The heap's own unrest would swamp a reading of a few rows.
    return !operation.startsWith('memory') || peerSizes.includes(rows)
  }

  const samples: NodeSamples = new Samples(options.rounds)
  const unpaused: NodeSamples = new Samples(options.rounds)
  const linear = contenders.includes('nestform') ? chosen(LINEAR, options.operations) : []
  const workers = new Workers(await workerCode(), await workerCode(contenders.includes('release')))
  const measure = (operation: Operation): Promise<void> => {
    // Sizes take turns as contenders do, since some targets compare one size with another.
    const entries = contenders.flatMap((contender) =>
      sizes.filter((rows) => takesPart(contender, operation, rows)).map((rows) => ({ contender, rows })),
    )
    const byName = new Map(entries.map((entry) => [`${entry.contender}/${entry.rows}`, entry]))
    return interleave(`Node ${operation}`, [...byName.keys()], options, async (name) => {
      const { contender, rows } = byName.get(name) as (typeof entries)[number]
      const reply = await withinCap(workers.ask({ contender, operation, rows }), options.capMs)
      if (reply !== CAPPED) {
        samples.add([contender, operation, rows], reply.value)
        if (reply.unpaused) unpaused.add([contender, operation, rows], reply.unpaused)
        return undefined
      }
      samples.cap([contender, operation, rows], options.capMs)
      workers.end(contender)
      return CAPPED
    })
  }
  try {
    for (const operation of operations) await measure(operation)
  } finally {
    workers.close()
  }

  const sections = shared.length ? peerSizes.map((rows) => peersTable(samples, contenders, shared, rows)) : []
  const timed = operations.filter((operation) => !operation.startsWith('memory'))
  if (contenders.includes('nestform') && timed.length) sections.push(growthTable('in all', samples, timed, sizes))
  if (linear.length) sections.push(growthTable("without the garbage collector's pauses", unpaused, linear, sizes))
  return { sections, targets: nodeTargets(samples, unpaused) }
}

function peersTable(samples: NodeSamples, contenders: Contender[], operations: Operation[], rows: number): string {
  const head = ['', ...operations.map((operation) => LABELS[operation])]
  const lines = contenders.map((name) => [
    LABELS[name],
    ...operations.map((operation) => samples.cell(name, operation, rows)),
  ])
  return table(`Node, ${figure(rows)} rows of 5 fields`, head, lines)
}

function growthTable(how: string, samples: NodeSamples, operations: Operation[], sizes: number[]): string {
  const line = (label: string, contender: Contender, operation: Operation): string[] => [
    label,
    ...sizes.map((rows) => samples.cell(contender, operation, rows)),
  ]
  const lines = operations.map((name) => line(LABELS[name], 'nestform', name))
  if (operations.includes('load')) lines.push(line('`JSON.parse` (ms)', 'json', 'load'))
  if (operations.includes('payload')) lines.push(line('`JSON.stringify` (ms)', 'json', 'payload'))
  return table(`Node, nestform by size, ${how}`, ['', ...sizes.map((rows) => `${figure(rows)} rows`)], lines)
}

export async function profile(options: Options): Promise<Report> {
  const contender = theOnly('contenders', chosen(CONTENDERS, options.contenders ?? ['nestform']))
  const operation = theOnly(
    'operations',
    chosen(['nestform', 'release'].includes(contender) ? OPERATIONS : SHARED, options.operations),
  )
  const rows = theOnly('rows', options.rows ?? [PEER_ROWS])
  const code = await workerCode(contender === 'release')
  const workers = new Workers(code)
  const reply = await workers.ask({ contender, operation, rows, profile: true }).finally(() => workers.close())
  if (!reply.profile) throw new Error('The worker sent no profile.')
  return reportProfile(`node-${contender}-${operation}-${rows}`, reply.profile, code, 'timedCall')
}
