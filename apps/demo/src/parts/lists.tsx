import { type ReactNode, useEffect, useState } from 'react'
import { fetchList } from '../api.ts'

interface Listed {
  id: number
  title: string
  comments?: unknown[]
}

export function PostList(): ReactNode {
  return (
    <List title="Posts" noun="post">
      {({ id, comments = [] }) => (
        <a href={`/?page=table&post=${id}`}>Table of comments ({comments.length.toLocaleString('en')})</a>
      )}
    </List>
  )
}

export function SurveyList(): ReactNode {
  return <List title="Surveys" noun="survey" />
}

function List({
  title,
  noun,
  children,
}: {
  title: string
  noun: string
  children?(row: Listed): ReactNode
}): ReactNode {
  const [rows, setRows] = useState<Listed[]>([])
  const [hasFailed, setFailed] = useState(false)
  useEffect(() => void fetchList<Listed>(`/${noun}s`).then(setRows, () => setFailed(true)), [noun])

  return (
    <div className="narrow">
      <div className="toolbar">
        <h1>{title}</h1>
        <a className="nf-button" data-action="save" href={`/?page=${noun}&${noun}=new`}>
          New {noun}
        </a>
      </div>
      {hasFailed && (
        <p role="alert" className="nf-notice" data-tone="danger">
          The {noun}s could not be loaded. Reload the page to try again.
        </p>
      )}
      <ul className="cards records">
        {rows.map((row) => (
          <li key={row.id} className="card">
            <a href={`/?page=${noun}&${noun}=${row.id}`}>{row.title}</a> {children?.(row)}
          </li>
        ))}
      </ul>
    </div>
  )
}
