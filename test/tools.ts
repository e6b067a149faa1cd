import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

export const compilers = [
  { version: '7', tsc: join(root, 'node_modules/.bin/tsc') },
  { version: '5.9', tsc: join(root, 'test/oldest-peers/node_modules/.bin/tsc') },
]

/** For the commands that a test runs as a user would. */
export const userEnv = {
  // npm passes its own settings to scripts, and they must not reach an npm that runs elsewhere.
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_(?!config_registry)/.test(name))),
  // A new project has no lock file. The date stands in for one, so that no release elsewhere can fail a run.
  npm_config_before: process.env.PACKAGES_BEFORE ?? '2026-12-18',
}

/** Resolves with what a command prints, and rejects with it if the command fails. */
export function run(command, args, cwd = root) {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env: userEnv, maxBuffer: 1e8 }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    )
  })
}
