import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** The path of the first of these programs that is on PATH. */
export function findProgram(names: string[], debianPackage: string): string {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean)
  const found = names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path))
  if (!found) throw new Error(`${names[0]} was not found on PATH. On Debian:\n  sudo apt-get install ${debianPackage}`)
  return found
}
