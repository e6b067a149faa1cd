import { figure, table } from '../report/markdown.js'
import type { Report, Target } from '../report/targets.js'
import { allowedRatio, type Cell, describeCell, isWithin, type Sizes, TOO_QUICK_MS } from './cell.js'
import type { Line } from './lines.js'
import { UNMEASURED } from './operations.js'
import type { State } from './tree.js'

export interface MeasuredLine {
  line: Line
  cells: Map<State, Cell>
}

const LEGEND = [
  "A cell has the ratio of the best times, without the collector's usual pauses, and the time of the large size.",
  `One that takes under ${TOO_QUICK_MS} ms has no ratio.`,
  '`>` marks a loop that was stopped, at twice the allowed time or at the cap.',
  '`> cap` marks a sample that did not end in time, preparation included.',
].join(' ')

export function reportGrowth(measured: MeasuredLine[], states: State[], sizes: Sizes): Report {
  const allowed = allowedRatio(sizes)
  const compared = `${figure(sizes[1])} rows over ${figure(sizes[0])}`
  const text = (cell: Cell | undefined): string => {
    if (!cell) return 'n/a'
    return isWithin(cell, allowed) ? describeCell(cell) : `**${describeCell(cell)}**`
  }
  const rows = measured.map(({ line, cells }) => [line.name, ...states.map((state) => text(cells.get(state)))])
  const all = measured.flatMap(({ line, cells }) => [...cells].map(([state, cell]) => ({ line, state, cell })))
  const misses = all
    .filter(({ cell }) => !isWithin(cell, allowed))
    .map(
      ({ line, state, cell }): Target => ({
        claim: `Growth, ${line.name}, ${state}: at most ${figure(allowed)}x`,
        measured: describeCell(cell),
        isMet: false,
      }),
    )
  const overall: Target = {
    claim: `Growth, ${compared}: at most ${figure(allowed)}x in every cell`,
    measured: `${all.length - misses.length} of ${all.length} cells`,
    isMet: all.length ? !misses.length : undefined,
  }
  return {
    sections: [table(`Growth, ${compared}`, ['', ...states], rows), LEGEND, omissions(measured, states)],
    targets: [overall, ...misses],
  }
}

/** Why a cell has `n/a`, and why an operation has no line. */
function omissions(measured: MeasuredLine[], states: State[]): string {
  const byReason = new Map<string, Set<string>>()
  for (const { line } of measured) {
    for (const reason of states.flatMap((state) => line.except?.[state] ?? [])) {
      byReason.set(reason, (byReason.get(reason) ?? new Set<string>()).add(line.name))
    }
  }
  const item = (label: string, names: Iterable<string>): string => `- ${label}: \`${[...names].join('`, `')}\``
  return [
    ...[...byReason].map(([reason, names]) => item(`n/a (${reason})`, names)),
    ...Object.entries(UNMEASURED).map(([reason, names]) => item(`No line (${reason})`, names)),
  ].join('\n')
}
