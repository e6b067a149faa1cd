import { mkdirSync, writeFileSync } from 'node:fs'
import type { Profiler } from 'node:inspector'
import { appPath } from '../bundle.js'
import { figure, table } from './markdown.js'
import type { Report } from './targets.js'

const SHOWN = 30

/**
 * Saves a profile beside the code that it ran, and lists the functions with the most self time. `within` names the
 * function whose calls count, when the profile also covers preparing and checking.
 */
export function reportProfile(name: string, profile: Profiler.Profile, code: string, within?: string): Report {
  const path = appPath(`.cache/profiles/${name}`)
  mkdirSync(appPath('.cache/profiles'), { recursive: true })
  writeFileSync(`${path}.cpuprofile`, JSON.stringify(profile))
  writeFileSync(`${path}.js`, code)

  const sources = sourceOfEachLine(code)
  const counts = new Map<string, number>()
  const frames = countedFrames(profile, within)
  for (const { functionName, url, lineNumber } of frames) {
    const place = url ? `${sources[lineNumber] || 'unknown module'}, bundle line ${lineNumber + 1}` : ''
    const label = `\`${functionName || '(anonymous)'}\` ${place}`
    counts.set(label, (counts.get(label) ?? 0) + 1)
  }
  const top = [...counts].sort((a, b) => b[1] - a[1]).slice(0, SHOWN)
  const rows = top.map(([label, count]) => [label, `${figure((100 * count) / frames.length)}%`])
  const summary = table(`${name}, ${frames.length} samples`, ['Function', 'Self time'], rows)
  return { sections: [summary, `Saved as ${path}.cpuprofile, with the bundle beside it.`], targets: [] }
}

function countedFrames(
  { nodes, samples = [] }: Profiler.Profile,
  within?: string,
): Profiler.ProfileNode['callFrame'][] {
  const byId = new Map(nodes.map((node) => [node.id, node]))
  const inside = new Set(nodes.filter((node) => !within || node.callFrame.functionName === within))
  for (const node of inside) for (const id of node.children ?? []) inside.add(byId.get(id) as Profiler.ProfileNode)
  let isInside = !within
  return samples.flatMap((id) => {
    const node = byId.get(id) as Profiler.ProfileNode
    const { functionName } = node.callFrame
    // A collection has no stack, so it goes to whatever it interrupted.
    if (functionName !== '(garbage collector)') isInside = inside.has(node)
    return isInside && functionName !== '(idle)' ? [node.callFrame] : []
  })
}

/** The bundler opens each module with a comment that holds its path. */
function sourceOfEachLine(code: string): string[] {
  let source = ''
  return code.split('\n').map((line) => {
    if (/^\/\/(#region)? \S+\.\w+$/.test(line)) source = line.replace(/^.*(node_modules\/|packages\/| )/, '')
    return source
  })
}

/** Lays profiles end to end under one root. */
export function joinProfiles(profiles: readonly Profiler.Profile[]): Profiler.Profile {
  const callFrame = { functionName: '(root)', scriptId: '0', url: '', lineNumber: -1, columnNumber: -1 }
  const root = { id: 1, callFrame, children: [] as number[] }
  const nodes: Profiler.ProfileNode[] = [root]
  let samples: number[] = []
  for (const profile of profiles) {
    const offset = Math.max(...nodes.map(({ id }) => id))
    const [ownRoot, ...rest] = profile.nodes
    const shift = (id: number): number => (id === ownRoot?.id ? root.id : id + offset)
    root.children.push(...(ownRoot?.children ?? []).map(shift))
    for (const node of rest) nodes.push({ ...node, id: shift(node.id), children: node.children?.map(shift) })
    samples = samples.concat((profile.samples ?? []).map(shift))
  }
  const timeDeltas = profiles.flatMap((profile) => profile.timeDeltas ?? [])
  return { nodes, samples, timeDeltas, startTime: 0, endTime: timeDeltas.reduce((sum, delta) => sum + delta, 0) }
}
