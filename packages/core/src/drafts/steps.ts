import { isThenable } from '../schema/json.js'

/** Like an async function, with `yield` for `await`. */
export type Steps<Result = void> = Generator<unknown, Result, unknown>

/** A page that is closing runs no promise, so this waits only for a storage that does not answer at once. */
export function run<Result>(steps: Steps<Result>, step = steps.next()): Result | Promise<Result> {
  while (!step.done) {
    if (isThenable(step.value)) {
      return Promise.resolve(step.value).then(
        (value) => run(steps, steps.next(value)),
        (error) => run(steps, steps.throw(error)),
      )
    }
    step = steps.next(step.value)
  }
  return step.value
}
