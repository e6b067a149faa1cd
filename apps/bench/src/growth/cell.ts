import type { Options } from '../options.js'
import { figure } from '../report/markdown.js'
import type { Sample } from './worker.js'

export type Sizes = [small: number, large: number]

/** The best times of one line in one state. */
export interface Cell {
  small: Sample
  /** Undefined if even the small size was cut short. */
  large: Sample | undefined
}

/** Below this, a ratio says more about the machine than about the code. */
export const TOO_QUICK_MS = 5
/** The first are the warm-up. A slow sample warms itself up, so they end once they have taken this long. */
const SMALL_SAMPLES = 5
const SMALL_BUDGET_MS = 60
/** A loop is cut at twice the time that is allowed, but not before this. */
const PATIENCE_MS = 100

/** 15x for 10x the rows. */
export function allowedRatio([small, large]: Sizes): number {
  return (1.5 * large) / small
}

export function ratioOf({ small, large }: Cell): number {
  return large ? large.ms / small.ms : Number.NaN
}

export function isWithin(cell: Cell, ratio: number): boolean {
  const { large } = cell
  return !!large && !large.isCut && (large.ms < TOO_QUICK_MS || ratioOf(cell) <= ratio)
}

export function describeCell(cell: Cell): string {
  const { large } = cell
  if (!large || large.ms === Infinity) return '> cap'
  if (large.isCut) return `> ${figure(ratioOf(cell))}x (> ${figure(large.ms)} ms)`
  return large.ms < TOO_QUICK_MS ? `< ${TOO_QUICK_MS} ms` : `${figure(ratioOf(cell))}x (${figure(large.ms)} ms)`
}

function better(best: Sample | undefined, next: Sample): Sample {
  if (!best) return next
  if (best.isCut !== next.isCut) return best.isCut ? next : best
  return next.ms < best.ms ? next : best
}

/**
 * Noise only ever adds time, so the best sample counts. The large size is slow to prepare, so it is taken again only
 * while the cell misses the target by a margin that noise could explain.
 */
export async function measureCell(
  sample: (rows: number, limitMs: number) => Promise<Sample>,
  sizes: Sizes,
  { rounds, capMs }: Options,
): Promise<Cell> {
  const allowed = allowedRatio(sizes)
  let small = await sample(sizes[0], capMs)
  for (let count = 1; count < SMALL_SAMPLES && !small.isCut; count++) {
    if (count > 1 && count * small.ms > SMALL_BUDGET_MS) break
    small = better(small, await sample(sizes[0], capMs))
  }
  const cell: Cell = { small, large: undefined }
  if (small.isCut) return cell

  const limitMs = Math.min(capMs, Math.max(PATIENCE_MS, 2 * allowed * small.ms))
  for (let round = 0; round < rounds; round++) {
    cell.large = better(cell.large, await sample(sizes[1], limitMs))
    // The large size is the best warm-up of all.
    if (!round && !cell.large.isCut) cell.small = better(cell.small, await sample(sizes[0], capMs))
    const isFarOver = !isWithin(cell, 2 * allowed) && (round > 0 || cell.large.ms > 5 * PATIENCE_MS)
    if (isWithin(cell, allowed) || isFarOver) break
  }
  return cell
}
