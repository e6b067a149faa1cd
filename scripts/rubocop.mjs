// Lints the project's Ruby. Arguments go to RuboCop: `node scripts/rubocop.mjs --autocorrect`.
import { fileURLToPath } from 'node:url'
import { bundleExec } from '../test/support/ruby.mjs'

const gemfile = fileURLToPath(new URL('Gemfile.rubocop', import.meta.url))
const cwd = fileURLToPath(new URL('..', import.meta.url))

try {
  console.log(await bundleExec(['rubocop', ...process.argv.slice(2)], { gemfile, cwd }))
} catch (error) {
  console.error(error.message)
  process.exitCode = 1
}
