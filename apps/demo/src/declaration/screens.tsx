import type { Model } from 'nestform'
import type { ReactNode } from 'react'
import donationForm from '../../../rails-api/with_gem/screens/forms/donation_form.rb?raw'
import productForm from '../../../rails-api/with_gem/screens/forms/product_form.rb?raw'
import { DonationByHand } from './donation-by-hand.tsx'
import donationByHand from './donation-by-hand.tsx?raw'
import donationPage from './donation-page.tsx?raw'
import { Donation, Product } from './forms.ts'
import { ProductByHand } from './product-by-hand.tsx'
import productByHand from './product-by-hand.tsx?raw'
import productPage from './product-page.tsx?raw'

export interface Screen {
  Class: new () => Model
  /** One of the seeds. */
  savedId: string
  /** The text of each file. */
  sources: { form: string; page: string; byHand: string }
  drawByHand(record: Model): ReactNode
}

export const SCREENS = {
  donation: {
    Class: Donation,
    savedId: '1',
    sources: { form: donationForm, page: donationPage, byHand: donationByHand },
    drawByHand: (donation: Donation) => <DonationByHand donation={donation} />,
  },
  product: {
    Class: Product,
    savedId: '1',
    sources: { form: productForm, page: productPage, byHand: productByHand },
    drawByHand: (product: Product) => <ProductByHand product={product} />,
  },
} satisfies Record<string, Screen>
