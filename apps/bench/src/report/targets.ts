import { figure, table } from './markdown.js'

export interface Target {
  claim: string
  measured: string
  /** Undefined when this run lacks a figure that the target needs. */
  isMet: boolean | undefined
}

/** What one part of the benchmark hands back. */
export interface Report {
  sections: string[]
  targets: Target[]
}

export function target(claim: string, value: number, unit: string, isMet: boolean): Target {
  return { claim, measured: figure(value) + unit, isMet: Number.isNaN(value) ? undefined : isMet }
}

export function atMost(claim: string, value: number, limit: number, unit = 'x'): Target {
  return target(`${claim}: at most ${limit}${unit}`, value, unit, value <= limit)
}

export function atLeast(claim: string, value: number, limit: number): Target {
  return target(`${claim}: at least ${limit}x`, value, 'x', value >= limit)
}

export function targetsTable(targets: readonly Target[]): string {
  const judged = targets.filter(({ isMet }) => isMet !== undefined)
  const rows = judged.map(({ claim, measured, isMet }) => [claim, measured, isMet ? 'met' : '**missed**'])
  const met = judged.filter(({ isMet }) => isMet).length
  const tally = `${met} met, ${judged.length - met} missed, ${targets.length - judged.length} not measured in this run.`
  return `${table('Targets', ['Target', 'Measured', 'Result'], rows)}\n\n${tally}`
}
