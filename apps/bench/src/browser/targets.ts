import { figure } from '../report/markdown.js'
import type { Samples } from '../report/samples.js'
import { atMost, type Target, target } from '../report/targets.js'
import { CONTAINERS, type Container, type Contender, LABELS, OPERATIONS, type Operation, PEERS } from './names.js'

export type BrowserSamples = Samples<[Contender, Operation | 'renders', Container, rows: number]>

export const TARGET_ROWS = 1000

/** Where both pay mostly for the same work of the browser's, a difference this small is noise. */
const TIE = 1.1

export function browserTargets(samples: BrowserSamples): Target[] {
  return CONTAINERS.flatMap((container) => targetsIn(samples, container))
}

function targetsIn(samples: BrowserSamples, container: Container): Target[] {
  const median = (contender: Contender, operation: Operation | 'renders', within = container): number =>
    samples.median(contender, operation, within, TARGET_ROWS)
  const place = (operation: Operation): string => `${LABELS[container]}, ${LABELS[operation]}`

  const nearFloor = (operation: Operation): Target => {
    const [own, floor] = [samples.atLeast('nestform', operation, container, TARGET_ROWS), median('floor', operation)]
    const limit = operation === 'errors' ? 1.5 : 1.25
    const claim = `${place(operation)}, time over the floor's: at most ${limit}x, or 0.5 ms more`
    const gap = `x (${own < floor ? '−' : '+'}${figure(Math.abs(own - floor))} ms)`
    return target(claim, own / floor, gap, own <= limit * floor || own <= floor + 0.5)
  }

  const speedOver = (peer: Contender, operation: Operation, least: number, own: Contender = 'nestform'): Target => {
    const speed = samples.atLeast(peer, operation, container, TARGET_ROWS) / median(own, operation)
    const unit = Number.isNaN(median(peer, operation)) ? 'x or more (cap)' : 'x'
    const subject = own === 'nestform' ? 'speed' : `speed of ${LABELS[own]}`
    const claim = `${place(operation)}, ${subject} over ${LABELS[peer]}: at least ${figure(least)}x`
    return target(claim, speed, unit, speed >= least)
  }

  const beats = (peer: Contender, operation: Operation): Target => {
    const isBrowserBound = median('floor', operation) > 2 * median('floor', operation, 'div')
    if (!isBrowserBound) return speedOver(peer, operation, 1)
    const tie = speedOver(peer, operation, 1 / TIE)
    return { ...tie, claim: `${tie.claim}, as the \`<form>\` is most of the floor's time` }
  }

  const keepsUp = (operation: Operation): Target =>
    atMost(
      `${place(operation)}, time over the release's`,
      median('nestform', operation) / median('release', operation),
      TIE,
    )

  const hookForms = ['rhf-register', 'rhf-controller'] as const
  const renders = median('nestform', 'renders')
  return [
    ...OPERATIONS.map(nearFloor),
    ...(container === 'form' ? [] : OPERATIONS.map(keepsUp)),
    ...OPERATIONS.map((operation) => beats('rhf-controller', operation)),
    // It keys rows by index and so moves none, which is what the browser is slow at directly in a form.
    ...(container === 'form' ? [] : OPERATIONS.map((operation) => beats('tanstack', operation))),
    ...PEERS.map((peer) => speedOver(peer, 'remove', 10)),
    ...PEERS.map((peer) => speedOver(peer, 'errors', 1)),
    ...(container === 'div' ? hookForms.map((peer) => speedOver(peer, 'reset', 5)) : []),
    ...(container === 'form' ? hookForms.map((peer) => speedOver(peer, 'mount', 3, 'nestform-no-names')) : []),
    target(`${place('keystroke')}, components rendered: 1`, renders, '', renders === 1),
  ]
}
