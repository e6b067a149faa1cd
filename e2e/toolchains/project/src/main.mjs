import { createElement as h } from 'react'
import { createRoot } from 'react-dom/client'
import { OrderForm } from './order-form.mjs'
import { data } from './post.mjs'
import { PostForm } from './post-form.mjs'

createRoot(document.querySelector('main')).render(h('div', null, h(PostForm, { data }), h(OrderForm)))
