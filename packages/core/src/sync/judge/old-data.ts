import type { Node } from '../../tree/node.js'
import { sameRows, without } from '../../tree/row-order.js'
import { isTidiedForm } from '../../tree/tidied.js'
import { isSame } from '../../tree/values.js'
import { outboxOf } from '../outbox/outbox.js'
import type { Cause } from '../outbox/past.js'
import { pairRows, servedRows } from './pair-rows.js'
import { compareVersions } from './versions.js'

/** What data says of its own age. */
type Age =
  | 'current'
  /** It is certainly from before what we have. */
  | 'old'
  /** It differs only by states that our own saves have left. Either it is old, or someone has undone them. */
  | 'reverted'
  /** It shows such a state beside something that we have never seen, only what we have merged before, or a deleted row. */
  | 'doubtful'

/** `except` are models of which the data will not be used. */
export function ageOf(top: Node, data: Node, except: ReadonlySet<Node>): Age {
  const { past } = outboxOf(top)
  const lead = compareVersions(data, top)
  if (lead < 0) return 'old'
  if (past.isEmpty || (lead > 0 && past.answered === top)) return 'current'

  const found = new Set<Cause | 'older' | 'news' | 'deleted'>()
  const note = (cause: Cause | undefined): unknown => found.add(cause ?? 'news')
  const visit = (node: Node, theirs: Node): void => {
    if (except.has(node)) return
    if (compareVersions(theirs, node) < 0) found.add('older')
    for (const name in theirs.values) {
      const [base, value] = [node.baseline[name], theirs.values[name]]
      if (base === undefined || isSame(node.field(name).type, base, value)) continue
      if (!isTidiedForm(node, name, base, value)) note(past.hadValue(node, name, value))
    }
    for (const list of node.lists) {
      const served = servedRows(list, theirs)
      if (!served) continue
      const pairs = pairRows(list, served, false)
      const ours = served.map((row) => pairs.get(row) ?? row)
      if (!sameRows(ours, list.saved)) {
        if (list.relation.options.inline && past.hadRows(list, served)) note('save')
        for (const row of without(ours, list.saved)) {
          if (except.has(row)) continue
          const cause = past.hadRows(list, [row])
          note(cause)
          // A link or a moved row may come back, but a record that was deleted does not.
          if (cause && !row.isNew && !list.relation.links && !list.relation.moveKey) found.add('deleted')
        }
        for (const row of without(list.saved, ours)) if (!except.has(row)) note(past.lackedRow(list, row))
      }
      for (const [row, mine] of pairs) if (mine.owner === list) visit(mine, row)
    }
  }
  visit(top, data)
  if (found.has('older')) return lead > 0 ? 'doubtful' : 'old'
  if (found.has('save')) return found.has('news') ? 'doubtful' : 'reverted'
  if (found.has('deleted')) return 'doubtful'
  // On a page that only follows pushed updates, a task that is open, closed and open again is just that.
  return past.hasSaves && found.has('merge') && !found.has('news') ? 'doubtful' : 'current'
}
