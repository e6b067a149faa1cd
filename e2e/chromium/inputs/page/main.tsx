import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { ListForm } from './list-form.tsx'
import { OrderForm } from './order-form.tsx'
import { TitleForm } from './title-form.tsx'

const query = new URLSearchParams(location.search)

// The script makes its own root, because it also runs on the page that Rails renders at /csrf.
createRoot(document.body.appendChild(document.createElement('main'))).render(
  <StrictMode>
    <h1>Inputs</h1>
    {location.pathname === '/csrf' ? (
      <TitleForm />
    ) : query.has('list') ? (
      <ListForm />
    ) : (
      <OrderForm names={query.get('names') !== 'false'} />
    )}
  </StrictMode>,
)
