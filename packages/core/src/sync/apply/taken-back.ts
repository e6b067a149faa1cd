import { setBaseline } from '../../tree/baseline.js'
import { differs } from '../../tree/positions.js'
import { eachSent, type SentRow } from '../../wire/sent-rows.js'

/**
 * For a lost save that the server cannot show. It changed the title from A to B, and the person has typed A again. The
 * server may have B, so A must count as a change, and be sent.
 */
export function markTakenBack(top: SentRow): void {
  eachSent(top, ({ node, isNew, changes = {}, lists = [] }) => {
    if (isNew) return
    for (const name in changes) {
      if (!node.schema.members.get(name)?.kind && !differs(node, name)) setBaseline(node, name, changes[name])
    }
    for (const { list, isDirty } of lists) {
      const { links, options, name } = list.relation
      if (isDirty && !list.isDirty && (links || options.inline)) setBaseline(node, name, undefined)
    }
  })
}
