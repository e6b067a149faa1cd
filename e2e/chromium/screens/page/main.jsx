// Draws the demo's pages without the rest of the demo: /?page=donation&id=1&user=staff&language=de
import { Form } from 'nestform/ui'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { DeclarationPage } from '../../../../apps/demo/src/declaration/declaration-page.tsx'
import { DonationPage } from '../../../../apps/demo/src/declaration/donation-page.tsx'
import { Donation } from '../../../../apps/demo/src/declaration/forms.ts'
import { headers } from '../../../../apps/demo/src/declaration/forms-server.ts'
import { ProductPage } from '../../../../apps/demo/src/declaration/product-page.tsx'

const { page, id, user = 'admin', language = 'en' } = Object.fromEntries(new URLSearchParams(location.search))
Object.assign(headers, { 'X-User': user, 'Accept-Language': language })

const pages = {
  declaration: <DeclarationPage />,
  donation: <DonationPage id={id} />,
  donationWithHistory: <Form of={Donation} recordId={id} history />,
  product: <ProductPage id={id} />,
}

createRoot(document.querySelector('main')).render(
  <StrictMode>
    {page !== 'declaration' && <h1>{page}</h1>}
    {pages[page]}
  </StrictMode>,
)
