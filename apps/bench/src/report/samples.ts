import { figure } from './markdown.js'

export function quantile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b)
  const place = (sorted.length - 1) * share
  const below = sorted[Math.floor(place)] ?? Number.NaN
  const above = sorted[Math.ceil(place)] ?? Number.NaN
  return below + (above - below) * (place % 1)
}

/** Every sample of one part, by whatever names a figure: contender, operation, rows. */
export class Samples<Key extends (string | number)[]> {
  private readonly values = new Map<string, number[]>()
  private readonly caps = new Map<string, number>()

  constructor(private readonly rounds: number) {}

  add(key: Key, value: number): void {
    this.values.set(key.join(), [...(this.values.get(key.join()) ?? []), value])
  }

  cap(key: Key, capMs: number): void {
    this.caps.set(key.join(), capMs)
  }

  /** NaN when there is no sample, which carries through any ratio. */
  median(...key: Key): number {
    return quantile(this.values.get(key.join()) ?? [], 0.5)
  }

  /** The median, or else the cap that a slow peer is known to exceed. */
  atLeast(...key: Key): number {
    return this.values.has(key.join()) ? this.median(...key) : (this.caps.get(key.join()) ?? Number.NaN)
  }

  /** The median with its quartiles, and the number of samples when rounds were cut short. */
  cell(...key: Key): string {
    const values = this.values.get(key.join())
    if (!values) return this.caps.has(key.join()) ? `> ${figure(this.atLeast(...key))} (cap)` : '–'
    const [low, median, high] = [0.25, 0.5, 0.75].map((share) => figure(quantile(values, share)))
    const notes = [values.length > 1 && `${low}–${high}`, values.length < this.rounds && `n=${values.length}`]
    return notes.some(Boolean) ? `${median} (${notes.filter(Boolean).join(', ')})` : `${median}`
  }
}
