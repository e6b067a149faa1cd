// Runs the gem's benchmarks on Rails 8.1 and SQLite: `npm run bench:gem`. ROUNDS is 21 by default.
import { fileURLToPath } from 'node:url'
import { bundleExec, railsGemfile } from '../../../test/support/ruby.mjs'

const cwd = fileURLToPath(new URL('.', import.meta.url))
const options = { gemfile: railsGemfile('8.1'), cwd, env: { RAILS_ENV: 'production' } }

// Each has a process of its own, so that the blog is timed without the screens' gems and data.
for (const file of ['requests.rb', 'descriptions.rb']) process.stdout.write(await bundleExec(['ruby', file], options))
