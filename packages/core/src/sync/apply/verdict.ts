import { disown, setId } from '../../tree/baseline.js'
import { positionField } from '../../tree/positions.js'
import type { Verdict } from '../judge/verdict.js'
import { outboxOf } from '../outbox/outbox.js'
import { type Confirmed, confirm, joinParent } from './confirm.js'
import { keepUnsaved } from './missing.js'

/**
 * Carries out a verdict, on a prompt answer or a lost one. What has arrived becomes the baseline, and the record is
 * then merged like any other server data. So edits made meanwhile stay and stay dirty, with no case of their own.
 */
export function applyVerdict(verdict: Verdict, mergeRecord?: (save: Confirmed) => void): Confirmed {
  const { arrived, ids, dropped, replaced, missing } = verdict
  const save = confirm(arrived)
  for (const [row, id] of ids) if (id !== undefined) setId(row, id)
  for (const row of replaced) outboxOf(row).owe(row, 'id', 'replaced')
  disown(dropped)
  missing.forEach(keepUnsaved)
  mergeRecord?.(save)
  disown([...save.removed])
  if (arrived.isNew || arrived.changes?.[positionField(arrived.node)?.name ?? ''] !== undefined)
    joinParent(arrived.node)
  return save
}
