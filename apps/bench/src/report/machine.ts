import { readFileSync } from 'node:fs'
import { cpus, loadavg, totalmem, type } from 'node:os'
import { appPath } from '../bundle.js'

interface Manifest {
  version: string
  dependencies: Record<string, string>
}

const manifest = (folder: string): Manifest => JSON.parse(readFileSync(appPath(`${folder}/package.json`), 'utf8'))

export function describeMachine(args: readonly string[]): string {
  const versions = Object.keys(manifest('.').dependencies).map(
    (name) => `${name} ${manifest(`node_modules/${name}`).version}`,
  )
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`
  return [
    `- Command: \`${['npm run bench', ...(args.length ? ['--', ...args] : [])].join(' ')}\``,
    `- Machine: ${cpus()[0]?.model}, ${cpus().length} cores, ${memory}, ${type()}, load ${loadavg()[0]?.toFixed(1)} at the start`,
    `- Versions: Node ${process.versions.node}, ${versions.join(', ')}`,
    '- A figure is the median of the rounds, with the quartiles in brackets; `n` counts the rounds of a contender that ran out of time.',
  ].join('\n')
}
