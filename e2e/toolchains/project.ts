import { cpSync, mkdtempSync, readFileSync, realpathSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { root, run } from '../../test/tools.ts'

/** The modules that users can import, such as `nestform/react`. */
export const SPECIFIERS = Object.keys(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).exports)
  .filter((path) => !/\.(json|css)$/.test(path))
  .map((path) => `nestform${path.slice(1)}`)

export const newFolder = (): string => realpathSync(mkdtempSync(join(tmpdir(), 'nestform-toolchains-')))

/** Copies the app in ./project to a folder, and installs its tools and the tarball of the current build. */
export async function installProject(folder: string): Promise<void> {
  cpSync(join(root, 'e2e/toolchains/project'), folder, { recursive: true })
  const report = await run('npm', ['pack', '--json', '--ignore-scripts', '--pack-destination', folder])
  const [{ filename }] = JSON.parse(report.slice(report.indexOf('[\n')))
  await run('npm', ['install', '--no-audit', '--no-fund', `./${filename}`], folder)
}
