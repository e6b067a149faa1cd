// Runs the gem's benchmark on Rails 8.1 and SQLite: `npm run bench:gem`. ROUNDS is 21 by default.
import { fileURLToPath } from 'node:url'
import { bundleExec, railsGemfile } from '../../../scripts/ruby.mjs'

const cwd = fileURLToPath(new URL('.', import.meta.url))

console.log(await bundleExec(['ruby', 'bench.rb'], { gemfile: railsGemfile('8.1'), cwd }))
