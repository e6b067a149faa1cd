import type { Inspection, Obstacle } from 'nestform'
import type { ReactNode } from 'react'
import { editEntry, errorEntry, obstacleEntry, waitEntry } from './entries.js'
import { EntryList } from './entry-list.js'
import { RequestView } from './request-view.js'
import { styles } from './styles.js'
import { useAnswer } from './use-answer.js'

interface ViewProps {
  inspection: Inspection
}

/** Only the open view reads the tree. */
export const VIEWS = {
  Edits: { question: 'Why is it dirty?', View: EditsView },
  Problems: { question: 'Why will it not save?', View: ProblemsView },
  Payload: { question: 'What will be sent?', View: RequestView },
  'Error keys': { question: "Where did the server's errors land?", View: ErrorsView },
  Outbox: { question: 'What is the outbox waiting for?', View: OutboxView },
}

export type ViewName = keyof typeof VIEWS

const askEdits = (inspection: Inspection) => inspection.edits()
const askObstacles = (inspection: Inspection) => inspection.obstacles()
const askErrors = (inspection: Inspection) => inspection.serverErrors()
const askWaits = (inspection: Inspection) => inspection.waits()

function EditsView({ inspection }: ViewProps): ReactNode {
  const edits = useAnswer(inspection, askEdits)
  return (
    <>
      <p style={styles.summary}>{edits.length ? `${count(edits, 'edit')}.` : 'It is not: nothing has been edited.'}</p>
      <EntryList items={edits} describe={editEntry} />
    </>
  )
}

function ProblemsView({ inspection }: ViewProps): ReactNode {
  const obstacles = useAnswer(inspection, askObstacles)
  const isBusy = useAnswer(inspection, askWaits).length > 0
  return (
    <>
      <p style={styles.summary}>
        {verdictOn(obstacles)} {isBusy && 'The outbox is waiting for something: see Outbox.'}
      </p>
      <EntryList items={obstacles} describe={obstacleEntry} />
    </>
  )
}

function verdictOn(obstacles: Obstacle[]): string {
  const stoppers = obstacles.filter(({ kind }) => kind === 'invalid' || kind === 'blocked')
  if (stoppers.length) return `A save is stopped by ${count(stoppers, 'problem')}.`
  if (obstacles.some(({ kind }) => kind === 'refused')) return 'The server has refused it.'
  if (obstacles.some(({ kind }) => kind === 'setup')) return 'It is valid, and its class does not say how to send it.'
  return 'Nothing stops a save. Slow rules and the server have their say then.'
}

function ErrorsView({ inspection }: ViewProps): ReactNode {
  const errors = useAnswer(inspection, askErrors)
  const summary = `${count(errors, 'error')}, each as the server's key → its place on screen now.`
  return (
    <>
      <p style={styles.summary}>{errors.length ? summary : "There are none. The form's own are under Problems."}</p>
      <EntryList items={errors} describe={errorEntry} />
    </>
  )
}

function OutboxView({ inspection }: ViewProps): ReactNode {
  const waits = useAnswer(inspection, askWaits)
  return (
    <>
      {!waits.length && <p style={styles.summary}>Nothing: it is idle.</p>}
      <EntryList items={waits} describe={waitEntry} />
    </>
  )
}

function count({ length }: unknown[], noun: string): string {
  return `${length} ${noun}${length === 1 ? '' : 's'}`
}
