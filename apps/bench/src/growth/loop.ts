/** Thrown out of a loop that has run past its time. */
export class OutOfTime extends Error {}

/** Reading the clock at every step would cost more than the cheapest steps do. */
const STEPS_BETWEEN_READINGS = 64

let deadline = Infinity
let timeLeft = (): number => Infinity

/** `left` gives the ms that loops may still take. It is dearer than the clock, so it is asked only when that is up. */
export function limitLoops(left: () => number): void {
  timeLeft = left
  deadline = performance.now() + left()
}

function checkTime(index: number): void {
  if (index % STEPS_BETWEEN_READINGS || performance.now() < deadline) return
  const left = timeLeft()
  if (left <= 0) throw new OutOfTime()
  deadline = performance.now() + left
}

/** Like `map`, but it gives up at the time limit. */
export function each<Item, Result>(items: readonly Item[], step: (item: Item, index: number) => Result): Result[] {
  return items.map((item, index) => {
    checkTime(index)
    return step(item, index)
  })
}

/** Like `each`, and it waits for one step before it takes the next. */
export async function eachInTurn<Item, Result>(
  items: readonly Item[],
  step: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = []
  for (const item of items) {
    checkTime(results.length)
    results.push(await step(item))
  }
  return results
}
