// The markup of a Repeater, written as cheaply as the hooks allow. Its words are fixed, and it leaves the focus alone.
import { Rows, useField, useNestedForm } from 'nestform/react'
import { memo, type ReactNode, useCallback } from 'react'
import { FIELDS, type FieldName } from '../post-data.js'
import type { Layout } from './names.js'
import { type Comment, FIELD_LABELS, Post } from './post.js'

function TextField({ comment, name, isInCell }: { comment: Comment; name: FieldName; isInCell: boolean }): ReactNode {
  const { inputProps, labelProps, error, errorProps } = useField(comment, name)
  const label = FIELD_LABELS[name]
  return (
    <div className="nf-field" data-kind="text" data-label={isInCell ? label : undefined}>
      {!isInCell && (
        // biome-ignore lint/a11y/noLabelWithoutControl: labelProps names it.
        <label className="nf-label" id={`${inputProps.id}label`} {...labelProps}>
          {label}
        </label>
      )}
      <input className="nf-control" {...inputProps} type="text" aria-label={isInCell ? label : undefined} />
      {error && (
        <p className="nf-error" {...errorProps}>
          {error}
        </p>
      )}
    </div>
  )
}

/** A row that shifts gets a new number, and its inputs need not render for that. */
const Fields = memo(function Fields({ comment, layout }: { comment: Comment; layout: Layout }): ReactNode {
  return FIELDS.map((name) =>
    layout === 'table' ? (
      <td key={name}>
        <TextField comment={comment} name={name} isInCell />
      </td>
    ) : (
      <TextField key={name} comment={comment} name={name} isInCell={false} />
    ),
  )
})

function drawRow({ comments }: Post, layout: Layout, comment: Comment, index: number): ReactNode {
  const actions = (
    <>
      <button
        type="button"
        className="nf-button"
        data-action="duplicate"
        aria-label={`Duplicate comment ${index + 1}`}
        onClick={() => comments.insert(index + 1, comment.duplicate())}
      >
        Duplicate
      </button>
      <button
        type="button"
        className="nf-button"
        data-action="remove"
        aria-label={`Remove comment ${index + 1}`}
        onClick={() => comments.remove(comment)}
      >
        Remove
      </button>
    </>
  )
  return layout === 'table' ? (
    <tr className="nf-row">
      <th scope="row">{index + 1}</th>
      <Fields comment={comment} layout={layout} />
      <td className="nf-actions">{actions}</td>
    </tr>
  ) : (
    <fieldset className="nf-row">
      <legend>{`Comment ${index + 1}`}</legend>
      <div className="nf-actions">{actions}</div>
      <div className="nf-members">
        <Fields comment={comment} layout={layout} />
      </div>
    </fieldset>
  )
}

export function ByHand({ data, layout }: { data: object; layout: Layout }): ReactNode {
  const { model: post, formProps } = useNestedForm(Post, { data })
  const draw = useCallback((comment: Comment, index: number) => drawRow(post, layout, comment, index), [post, layout])
  const rows = <Rows of={post.comments}>{draw}</Rows>
  return (
    <form className="nf-form" {...formProps}>
      <fieldset className="nf-repeater">
        <legend>Comments</legend>
        {layout === 'table' ? <Table>{rows}</Table> : <div className="nf-rows">{rows}</div>}
        <button type="button" onClick={() => post.comments.build()}>
          Add comment
        </button>
      </fieldset>
      <button type="submit">Save</button>
    </form>
  )
}

function Table({ children }: { children: ReactNode }): ReactNode {
  return (
    <table className="nf-table">
      <thead>
        <tr>
          {['No.', ...Object.values(FIELD_LABELS), 'Actions'].map((label) => (
            <th key={label} scope="col">
              {label}
            </th>
          ))}
        </tr>
      </thead>
      <tbody className="nf-rows">{children}</tbody>
    </table>
  )
}
