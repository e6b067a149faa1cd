// Without JSX, so that no toolchain needs a setting.
import { Devtools } from 'nestform/devtools'
import { Field, Rows, useNestedForm } from 'nestform/react'
import { createElement as h, useEffect, useState } from 'react'
import { Post } from './post.mjs'

function Input({ of, name }) {
  return h(Field, { of, name }, ({ labelProps, inputProps, errorProps, error }) =>
    h('p', null, h('label', labelProps, name), h('input', inputProps), h('span', errorProps, error)),
  )
}

export function PostForm({ data }) {
  const { model: post, formProps, isDirty } = useNestedForm(Post, { data })
  const [isLive, setIsLive] = useState(false)
  useEffect(() => setIsLive(true), [])
  return h(
    'form',
    formProps,
    h(Input, { of: post, name: 'title' }),
    h(Rows, { of: post.comments }, (comment) => h(Input, { of: comment, name: 'body' })),
    h('button', { type: 'button', onClick: () => post.comments.build() }, 'Add'),
    h('button', { type: 'submit' }, 'Save'),
    h(Devtools, { of: post }),
    isLive && h('output', null, isDirty ? 'Unsaved' : 'Saved'),
  )
}
