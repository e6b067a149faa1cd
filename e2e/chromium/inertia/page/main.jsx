import { createInertiaApp, Link, router, usePage } from '@inertiajs/react'
import styles from 'nestform/ui.css?inline'
import { useState } from 'react'
import { DescribedForm } from './described-form.jsx'
import DocumentedForm from './post-form.tsx'
import { SurveyForm } from './survey-form.jsx'
import { VariedForm } from './varied-form.jsx'
import WholeForm from './whole-form.tsx'

window.router = router
window.saved = []

function Layout({ children }) {
  return (
    <>
      <Link href="/posts">All posts</Link>
      <Link href="/posts/new">New post</Link>
      <p role="note">{usePage().flash.notice}</p>
      {children}
    </>
  )
}

function IndexWithModal({ posts, articles }) {
  const [editedId, setEditedId] = useState()
  return (
    <>
      <h1>Posts</h1>
      <button type="button" onClick={() => setEditedId(1)}>
        Edit
      </button>
      <button type="button" onClick={() => setEditedId('new')}>
        Write
      </button>
      {editedId && <VariedForm post={(posts ?? articles).find(({ id }) => id === editedId)} />}
    </>
  )
}

/** Both of the manual's controllers render this component. */
function PostForm(props) {
  const Form = { described: DescribedForm, whole: WholePage }[usePage().url.split('/')[1]] ?? DocumentedForm
  return <Form {...props} />
}

function WholePage(props) {
  return (
    <>
      <style>{styles}</style>
      <WholeForm {...props} />
    </>
  )
}

const pages = {
  login: () => <h1>Log in</h1>,
  'posts/form': PostForm,
  'posts/index': () => <h1>Posts</h1>,
  'posts/show': ({ post }) => <h1>{post.title}</h1>,
  'surveys/form': SurveyForm,
  'surveys/index': () => <h1>Surveys</h1>,
  'varied/form': VariedForm,
  'varied/index': IndexWithModal,
}

createInertiaApp({ resolve: (name) => pages[name], layout: () => Layout, strictMode: true })
