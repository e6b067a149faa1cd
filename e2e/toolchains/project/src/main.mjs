import { createElement } from 'react'
import { createRoot } from 'react-dom/client'
import { data } from './post.mjs'
import { PostForm } from './post-form.mjs'

createRoot(document.querySelector('main')).render(createElement(PostForm, { data }))
