/** Thrown out of a loop that has run past its time. */
export class OutOfTime extends Error {}

/** Reading the clock at every step would cost more than the cheapest steps do. */
const STEPS_BETWEEN_READINGS = 64

let deadline = Infinity

export function limitLoops(ms: number): void {
  deadline = performance.now() + ms
}

function checkTime(index: number): void {
  if (index % STEPS_BETWEEN_READINGS === 0 && performance.now() > deadline) throw new OutOfTime()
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
