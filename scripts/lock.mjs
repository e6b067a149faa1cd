// Writes package-lock.json, with which npm builds the package for a user who installs from git.
// It works in an empty folder, since npm would take pnpm's links in node_modules for its own.
import { execFileSync } from 'node:child_process'
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { inRoot } from './entries.mjs'

const FLAGS = ['--package-lock-only', '--omit-lockfile-registry-resolved', '--ignore-scripts', '--no-audit']

const folder = mkdtempSync(join(tmpdir(), 'nestform-lock-'))
try {
  for (const file of ['package.json', 'package-lock.json']) copyFileSync(inRoot(file), join(folder, file))
  execFileSync('npm', ['install', ...FLAGS], { cwd: folder, stdio: 'inherit' })
  copyFileSync(join(folder, 'package-lock.json'), inRoot('package-lock.json'))
} finally {
  rmSync(folder, { recursive: true })
}
