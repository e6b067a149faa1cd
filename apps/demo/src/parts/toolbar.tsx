import { useWatch } from 'nestform/react'
import { Conflicts, DraftNotice, ErrorSummary, type ErrorSummaryProps, Submit, useForm } from 'nestform/ui'
import type { ReactNode } from 'react'

/** Save and its buttons at the top of the page, and under them the notices that a `Form` would put first. */
export function Toolbar(props: { title: string; newTitle?: string } & ErrorSummaryProps): ReactNode {
  const { title, newTitle = title, onFollow } = props
  const { model } = useForm()
  const isNew = useWatch(() => model.isNew)
  return (
    <>
      <div className="toolbar">
        <h1>{isNew ? newTitle : title}</h1>
        <Submit />
      </div>
      <DraftNotice />
      <Conflicts />
      <ErrorSummary onFollow={onFollow} />
    </>
  )
}
