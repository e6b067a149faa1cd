import { parseArgs } from 'node:util'

export const USAGE = `Usage: npm run bench -- [options]     Lists are separated by commas.

  --part        node, growth, browser, many-errors,  all but form-cost by default
                size, repeater, form-cost
  --contenders  such as nestform,floor               all by default
  --operations  such as mount,keystroke              all by default
  --rows        such as 100,1000                     those of the targets by default
                growth compares the least with the most, or a single size with a tenth of it
  --states      of growth, such as loaded,watched    all by default
  --containers  div, form, form-div                  all by default
  --rounds      samples for each figure              5 by default
  --cap         seconds that one operation may take  15 by default, and three times that for a mount
  --budget      seconds after which a contender starts no new round at one size, 20 by default
  --throttle    times slower that the browser runs   1 by default
  --profile     profiles one operation of one contender, in place of timing it

The tables go to stdout, and progress to stderr. An unknown name lists the known ones.`

export interface Options {
  parts: string[]
  contenders: string[] | undefined
  operations: string[] | undefined
  containers: string[] | undefined
  states: string[] | undefined
  rows: number[] | undefined
  rounds: number
  capMs: number
  budgetMs: number
  throttle: number
  profile: boolean
  help: boolean
}

export function readOptions(args: string[]): Options {
  const text = { type: 'string' } as const
  const flag = { type: 'boolean', default: false } as const
  const lists = { part: text, contenders: text, operations: text, containers: text, states: text, rows: text }
  const { values } = parseArgs({
    args,
    options: { ...lists, rounds: text, cap: text, budget: text, throttle: text, profile: flag, help: flag },
  })
  return {
    parts: values.part?.split(',') ?? ['node', 'growth', 'browser', 'many-errors', 'repeater', 'size'],
    contenders: values.contenders?.split(','),
    operations: values.operations?.split(','),
    containers: values.containers?.split(','),
    states: values.states?.split(','),
    rows: values.rows?.split(',').map((rows) => integer('rows', rows, 10)),
    rounds: integer('rounds', values.rounds ?? '5', 1),
    capMs: integer('cap', values.cap ?? '15', 1) * 1000,
    budgetMs: integer('budget', values.budget ?? '20', 1) * 1000,
    throttle: integer('throttle', values.throttle ?? '1', 1),
    profile: values.profile,
    help: values.help,
  }
}

function integer(option: string, text: string, least: number): number {
  const value = Number(text)
  if (Number.isInteger(value) && value >= least) return value
  throw new Error(`--${option} needs a whole number from ${least} up, and got "${text}".`)
}

/** The known names that were asked for, or all of them. A name may belong to another part. */
export function chosen<Name extends string>(known: readonly Name[], wanted: string[] | undefined): Name[] {
  return known.filter((name) => !wanted || wanted.includes(name))
}

export function refuseUnknown(option: string, wanted: string[] | undefined, known: readonly string[]): void {
  const unknown = wanted?.find((name) => !known.includes(name))
  if (unknown === undefined) return
  throw new Error(`--${option} has no "${unknown}". Choose from: ${[...new Set(known)].join(', ')}.`)
}

export function theOnly<Item>(option: string, items: readonly Item[]): Item {
  if (items.length !== 1) throw new Error(`--profile needs exactly one value of --${option}.`)
  return items[0] as Item
}
