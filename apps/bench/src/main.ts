import { CONTAINERS } from './browser/names.js'
import * as browser from './browser/part.js'
import * as formCost from './form-cost/part.js'
import * as growth from './growth/part.js'
import * as manyErrors from './many-errors/part.js'
import * as node from './node/part.js'
import { type Options, readOptions, refuseUnknown, theOnly, USAGE } from './options.js'
import * as repeater from './repeater/part.js'
import { describeMachine } from './report/machine.js'
import { type Report, type Target, targetsTable } from './report/targets.js'
import * as size from './size/part.js'

interface Part {
  CONTENDERS: readonly string[]
  OPERATIONS: readonly string[]
  run(options: Options): Promise<Report>
  profile?(options: Options): Promise<Report>
}

const PARTS: Record<string, Part> = {
  node,
  growth,
  browser,
  'many-errors': manyErrors,
  repeater,
  size,
  'form-cost': formCost,
}

async function main(args: string[]): Promise<void> {
  const options = readOptions(args)
  if (options.help) return console.log(USAGE)
  refuseUnknown('part', options.parts, Object.keys(PARTS))
  const parts = options.parts.map((name) => PARTS[name] as Part)
  const known = (list: 'CONTENDERS' | 'OPERATIONS'): string[] => parts.flatMap((part) => part[list])
  refuseUnknown('contenders', options.contenders, known('CONTENDERS'))
  refuseUnknown('operations', options.operations, known('OPERATIONS'))
  refuseUnknown('containers', options.containers, CONTAINERS)
  refuseUnknown('states', options.states, growth.STATES)

  if (options.profile) {
    const { profile } = theOnly('part', parts)
    if (!profile) throw new Error('--profile needs --part node, growth, browser or repeater.')
    return print((await profile(options)).sections)
  }
  print([describeMachine(args)])
  const targets: Target[] = []
  for (const part of parts) {
    const report = await part.run(options)
    print(report.sections)
    targets.push(...report.targets)
  }
  if (targets.some(({ isMet }) => isMet !== undefined)) print([targetsTable(targets)])
}

function print(sections: readonly string[]): void {
  for (const section of sections) console.log(`${section}\n`)
}

await main(process.argv.slice(2)).catch((error: Error) => {
  console.error(error.message)
  process.exitCode = 1
})
