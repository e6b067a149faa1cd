import assert from 'node:assert/strict'

// No id or position is this large.
const FIRST_VALUE = 7_000_000
const VALUES = /\b7\d{6}\b/g

/** The typed values in a model, a conflict's side or the server's JSON. */
export const valuesIn = (data) => (JSON.stringify(data ?? null).match(VALUES) ?? []).map(Number)

/**
 * Says what the database must hold, whatever the order of the saves. Every value is typed once. It is `wanted` until
 * someone who sees it takes it away, and then `dropped`. One that a conflict or a move brings back may be `either`.
 */
export class Ledger {
  private readonly entries = new Map<number, { author: string; field: string; state: string }>()
  private readonly moved = new Set<number>()

  type(author: string, field: string): number {
    const value = FIRST_VALUE + this.entries.size
    this.entries.set(value, { author, field, state: 'wanted' })
    return value
  }

  authorOf(value: number) {
    return this.entries.get(value).author
  }

  drop(values: number[]): void {
    const isWithParent = values.length > 1
    for (const value of values)
      this.entries.get(value).state = isWithParent && this.moved.has(value) ? 'either' : 'dropped'
  }

  /** A row that one person moves may outlive the parent in which the other still sees it. */
  move(values: number[]): void {
    for (const value of values) this.moved.add(value)
    this.keep(values)
  }

  keep(values: number[]): void {
    for (const entry of values.map((value) => this.entries.get(value))) {
      if (entry.state === 'dropped') entry.state = 'either'
    }
  }

  /** For when every edit has been saved. `stored` has each value of the database, as `[field, value]`. */
  check(stored: [string, number][]): void {
    for (const [value, { author, field, state }] of this.entries) {
      const places = stored.filter(([, each]) => each === value).map(([place]) => place)
      const name = `${author}'s ${field} ${value}`
      assert.ok(places.length < 2, `${name} is doubled`)
      if (state === 'wanted') assert.ok(places.length, `${name} was saved, and is lost though nobody chose that`)
      if (state === 'dropped') assert.ok(!places.length, `${name} was taken away, and is still stored`)
      if (places.length) assert.equal(places[0], field, `${name} is in another field`)
    }
  }
}
