import { describe } from 'vitest'
import { serveScreens } from './screens/app.ts'
import { donationTests } from './screens/donation.ts'
import { linkTests } from './screens/links.ts'
import { productTests } from './screens/product.ts'
import { roleTests } from './screens/roles.ts'

// The app is in New York.
process.env.TZ = 'America/Los_Angeles'

// One file, so that there is one server to start.
serveScreens()

describe('the donation screen', donationTests)
describe('the product screen', productTests)
describe('links and searches', linkTests)
describe('what staff may not do', roleTests)
