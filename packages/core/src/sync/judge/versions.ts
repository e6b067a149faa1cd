import type { Node } from '../../tree/node.js'
import { plainValue } from '../../tree/values.js'

/** Above 0 if their `lock_version` is the higher, and below 0 if ours is. Without both, it is not a number. */
export function compareLocks(theirs: Node, mine: Node): number {
  const lockOf = (row: Node): number => Number(plainValue(row.values[mine.schema.lock.name]) ?? Number.NaN)
  return lockOf(theirs) - lockOf(mine)
}

/** The same by `lock_version` or else by `updated_at`, and 0 if neither tells. */
export function compareVersions(theirs: Node, mine: Node): number {
  const { keys } = mine.schema
  const name = keys.get('updated_at')?.name ?? ('updatedAt' in theirs.values ? 'updatedAt' : 'updated_at')
  const timeOf = (row: Node): number => +new Date((plainValue(row.baseline[name]) ?? Number.NaN) as string)
  return compareLocks(theirs, mine) || (name in theirs.values && timeOf(theirs) - timeOf(mine)) || 0
}
