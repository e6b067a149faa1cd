import { mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { root, run } from '../../../test/tools.ts'

const PATHS = ['package.json', 'tsconfig.base.json', 'packages/core', 'packages/rails/lib', 'apps/rails-api']

/** Takes the client, the gem and the blog of a commit out of git's history, and builds the client. */
export async function extractRelease(commit: string) {
  await run('git', ['cat-file', '-e', `${commit}^{commit}`]).catch((cause) => {
    const problem = `This checkout lacks the commit ${commit}. If the clone is shallow, run: git fetch --unshallow`
    throw new Error(problem, { cause })
  })
  const folder = join(root, '.cache/releases', commit)
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  // A test runner would take the old tests for ours.
  await run('git', ['archive', '--output', join(folder, 'source.tar'), commit, ...PATHS, ':(exclude)*.test*'])
  await run('tar', ['-xf', 'source.tar'], folder)
  await run(join(root, 'node_modules/.bin/tsc'), ['-p', 'packages/core/tsconfig.build.json', '--noCheck'], folder)
  return { folder, client: await import(join(folder, 'packages/core/dist/index.js')) }
}
