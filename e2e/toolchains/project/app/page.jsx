// A Server Component. It runs the core, and may import the hooks only because they say 'use client'.
import { Field } from 'nestform/react'
import { Form } from 'nestform/ui'
import { data, Post } from '../src/post.mjs'
import { OrderForm, PostForm } from './client.js'

// Each request then renders in a process whose counters the browser does not share.
export const dynamic = 'force-dynamic'

export default function Page() {
  const post = new Post(data)
  return (
    <main data-field={String(Field.$$typeof)} data-form={String(Form.$$typeof)}>
      <h1>{post.title}</h1>
      <PostForm data={post.toJSON()} />
      <PostForm data={{ comments: [{ body: 'Not saved yet' }] }} />
      <OrderForm />
    </main>
  )
}
