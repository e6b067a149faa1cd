import type { Scenario, Trial } from './scenario.js'
import { DRAFT_SCENARIOS } from './scenarios/drafts.js'
import { INPUT_SCENARIOS } from './scenarios/inputs.js'
import { INSPECTING_SCENARIOS } from './scenarios/inspecting.js'
import { LIST_SCENARIOS } from './scenarios/lists.js'
import { MERGING_SCENARIOS } from './scenarios/merging.js'
import { MODEL_SCENARIOS } from './scenarios/models.js'
import { SAVING_SCENARIOS } from './scenarios/saving.js'
import { VALIDATION_SCENARIOS } from './scenarios/validation.js'
import type { Shape } from './shapes.js'
import { type State, treeOf } from './tree.js'

/** A line of the table: one scenario on one shape of tree. */
export interface Line extends Omit<Scenario, 'shapes'> {
  name: string
  shape: Shape
}

const GROUPS = [
  LIST_SCENARIOS,
  MODEL_SCENARIOS,
  VALIDATION_SCENARIOS,
  SAVING_SCENARIOS,
  MERGING_SCENARIOS,
  DRAFT_SCENARIOS,
  INPUT_SCENARIOS,
  INSPECTING_SCENARIOS,
]

/** A scenario's first shape goes by its plain name, and the others add theirs: `swap`, `swap-positioned`. */
export const LINES: Line[] = GROUPS.flatMap((group) => Object.entries(group)).flatMap(
  ([name, { shapes = ['list' as const], ...scenario }]) =>
    shapes.map((shape, index) => ({
      ...scenario,
      name: index ? `${name}-${shape}` : name,
      shape,
      except: { ...scenario.except, ...(shape === 'links' && { moves: 'a link has no parent to leave' }) },
    })),
)

export async function trialOf(line: Line, state: State, rows: number): Promise<Trial> {
  return line.prepare(await treeOf(line.shape, state, rows))
}
