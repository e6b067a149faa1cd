// Serves the demo in front of apps/rails-api. RAILS_VERSION is 8.1, 7.2 (the default), 7.1 or 6.1.
import { fileURLToPath } from 'node:url'
import { createServer } from 'vite'
import { startDevelopmentRails } from '../../scripts/ruby.mjs'

const version = process.env.RAILS_VERSION || '7.2'

try {
  const rails = await startDevelopmentRails({ version, port: Number(process.env.RAILS_PORT || 0) })
  // An orderly exit is what stops Rails.
  process.once('SIGINT', () => process.exit())
  process.env.API_URL = rails.url
  if (Number(version) < 7.2) process.env.VITE_ERROR_INDEX ??= 'changed'

  const vite = await createServer({ root: fileURLToPath(new URL('.', import.meta.url)) })
  await vite.listen()
  console.log(`\n  Rails ${version} is serving ${rails.url}/posts\n`)
  vite.printUrls()
} catch (error) {
  console.error(error.message)
  process.exit(1)
}
