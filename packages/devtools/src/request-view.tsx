import type { Inspection } from 'nestform'
import { type ReactNode, useCallback, useState } from 'react'
import { More, withCode } from './entry-list.js'
import { styles } from './styles.js'
import { useAnswer } from './use-answer.js'

const FIRST_LINES = 300
/** The line that `inspect` puts in place of a run of unchanged rows. */
const FOLDED_ROWS = /^ *"\(\d+ unchanged rows\)",?$/m

export function RequestView({ inspection }: { inspection: Inspection }): ReactNode {
  const [fold, setFold] = useState(true)
  const [limit, setLimit] = useState(FIRST_LINES)
  const ask = useCallback(
    ({ request }: Inspection) => {
      const { body, ...rest } = request({ fold })
      return { ...rest, json: JSON.stringify(body, null, 2) ?? '' }
    },
    [fold],
  )
  const { method, url, isMultipart, notes, json } = useAnswer(inspection, ask)
  const lines = json.split('\n')
  const canToggleFold = !fold || FOLDED_ROWS.test(json)
  return (
    <>
      <div style={styles.code}>
        {method} {url ?? '(no url)'} {isMultipart && 'as form data'}
      </div>
      {notes.map((note) => (
        <div key={note} style={styles.note}>
          {withCode(note)}
        </div>
      ))}
      {canToggleFold && (
        <button type="button" style={styles.action} onClick={() => setFold(!fold)}>
          {fold ? 'Show unchanged rows' : 'Fold unchanged rows'}
        </button>
      )}
      <pre style={styles.json}>{lines.slice(0, limit).join('\n')}</pre>
      <More count={lines.length - limit} onClick={() => setLimit(limit * 2)} />
    </>
  )
}
