import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync } from 'node:fs'
import { appPath } from './app-path.js'

/** The last release, which no operation may fall behind. */
const RELEASE = '47b3588'

/** The source of the release, from the repository's history, as aliases for a bundle. */
export function releaseAliases(): { find: RegExp; replacement: string }[] {
  const folder = appPath(`../../.cache/release-${RELEASE}`)
  if (!existsSync(`${folder}/packages`)) {
    const paths = ['packages/core', 'packages/react', 'tsconfig.base.json']
    const input = execFileSync('git', ['archive', RELEASE, ...paths], { cwd: appPath('../..'), maxBuffer: 1e8 })
    mkdirSync(folder, { recursive: true })
    execFileSync('tar', ['--extract', '--directory', folder], { input })
  }
  return [
    { find: /^nestform$/, replacement: `${folder}/packages/core/src/index.ts` },
    { find: /^nestform\/react$/, replacement: `${folder}/packages/react/src/index.ts` },
  ]
}
