// Serves the demo in front of apps/rails-api. RAILS_VERSION is 8.1, 7.2 (the default), 7.1 or 6.1.
// With --gem, the same app answers through nestform-rails.
import { fileURLToPath } from 'node:url'
import { createServer } from 'vite'
import { startDevelopmentRails } from '../rails-api/start.mjs'

const version = process.env.RAILS_VERSION || '7.2'
const withGem = process.argv.includes('--gem')

try {
  const rails = await startDevelopmentRails({ version, withGem, port: Number(process.env.RAILS_PORT || 0) })
  // An orderly exit is what stops Rails.
  process.once('SIGINT', () => process.exit())
  process.env.API_URL = rails.url
  if (withGem) process.env.VITE_DIALECT = 'gem'
  else if (Number(version) < 7.2) process.env.VITE_ERROR_INDEX ??= 'changed'

  const vite = await createServer({ root: fileURLToPath(new URL('.', import.meta.url)) })
  await vite.listen()
  console.log(`\n  Rails ${version} is serving ${rails.url}/posts\n`)
  vite.printUrls()
} catch (error) {
  console.error(error.message)
  process.exit(1)
}
