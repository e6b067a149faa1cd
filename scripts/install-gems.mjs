// Installs every bundle of the checkout. The tests install what they need, so this only lets CI do it ahead of them.
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { GEM_TEST_GEMFILE, installGems, RUBIES } from '../test/support/ruby.mjs'

const root = fileURLToPath(new URL('..', import.meta.url))
const locks = execFileSync('git', ['ls-files', '*Gemfile*.lock'], { cwd: root, encoding: 'utf8' }).trim().split('\n')

async function installEach(gemfiles, ruby) {
  for (const gemfile of gemfiles) await installGems(gemfile, ruby)
}

try {
  await Promise.all([
    installEach(locks.map((lock) => join(root, lock.replace(/\.lock$/, '')))),
    ...RUBIES.map((ruby) => installGems(GEM_TEST_GEMFILE, ruby)),
  ])
} catch (error) {
  console.error(error.message)
  process.exitCode = 1
}
