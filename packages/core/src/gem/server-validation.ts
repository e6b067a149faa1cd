import { createAtom, reaction, runInAction, untracked } from 'mobx'
import type { Model } from '../model.js'
import { isFile, isPlain, type Json, listOf } from '../schema/json.js'
import { fail, failVisibly } from '../schema/problems.js'
import { readAnswer, request } from '../sync/http.js'
import { isGone, isInDoubt, isTreeBusy } from '../sync/outbox/status.js'
import { type Node, nodeOf, Topic } from '../tree/node.js'
import { plainValue } from '../tree/values.js'
import { watch } from '../tree/write.js'
import { errorsOn } from '../validation/errors.js'
import { eachFeedback, peekFeedback } from '../validation/feedback.js'
import { placeErrors } from '../wire/error-paths.js'
import { writePayload } from '../wire/payload.js'
import { serverOf } from '../wire/rails.js'
import { requestBody } from '../wire/request-body.js'

/** When the server is asked. */
export interface ServerValidationOptions {
  /** How long after an edit, in milliseconds: 500 by default. Leaving a field asks at once. */
  delay?: number
}

/** Shows the server's errors on the fields that the person has left, and saves nothing. Its state is observable. */
export interface ServerValidation {
  readonly isValidating: boolean
  /** Why the server could not be asked. The form works regardless. */
  readonly error: Error | undefined
  /** Follows the record. `options` is asked each time that they are needed. Returns a function that stops it. */
  start(options?: () => ServerValidationOptions): () => void
}

const validators = /* @__PURE__ */ new WeakMap<Node, Validator>()

/**
 * A record's live validation, on a server with the gem. `useServerValidation` is built on it.
 * @example const stop = serverValidationOf(post).start()
 */
export function serverValidationOf(model: Model): ServerValidation {
  const node = nodeOf(model)
  const validator = validators.get(node) ?? new Validator(node)
  validators.set(node, validator)
  return validator
}

class Validator implements ServerValidation {
  private readonly atom = createAtom('nestform validation')
  private state: Pick<ServerValidation, 'isValidating' | 'error'> = { isValidating: false, error: undefined }
  private timer: ReturnType<typeof setTimeout> | undefined
  private running: AbortController | undefined
  /** Leaving one field after another asks once. */
  private last: { asked: string; errors: unknown } | undefined
  /** Set when an action has answered as if it had saved. Asking again would save again. */
  private isRefused = false

  constructor(private readonly node: Node) {}

  get isValidating(): boolean {
    this.atom.reportObserved()
    return this.state.isValidating
  }

  get error(): Error | undefined {
    this.atom.reportObserved()
    return this.state.error
  }

  start(options: () => ServerValidationOptions = () => ({})): () => void {
    const { node } = this
    if (!serverOf(node)['~protocol'])
      fail(`${node.label} needs server: nestformRails() to be validated. Any other server would save it.`)
    const askAfter = (delay: number): void => {
      this.cancel()
      this.timer = setTimeout(() => this.ask(), delay)
    }
    const stops = [
      watch(node, { changed: (_, origin) => origin !== 'server' && askAfter(options().delay ?? 500) }),
      reaction(
        () => [node.observe(Topic.Touches)],
        () => this.running ?? askAfter(0),
      ),
      // A save has the last word, and changes what the server would say.
      reaction(
        () => isTreeBusy(node),
        (isBusy) => {
          this.last = undefined
          if (isBusy) this.cancel()
        },
      ),
    ]
    return () => {
      for (const stop of stops) stop()
      this.cancel()
    }
  }

  /** An answer that is on its way is about values that are gone. */
  private cancel(): void {
    clearTimeout(this.timer)
    this.running?.abort()
    this.running = undefined
    if (this.state.isValidating) this.report({ isValidating: false })
  }

  private async ask(): Promise<void> {
    const { node } = this
    // The rows of a save that may have arrived would be refused as doubles of themselves.
    if (this.isRefused || isTreeBusy(node) || isInDoubt(node) || isGone(node) || !isAnyFieldLeft(node)) return
    const running = new AbortController()
    try {
      const sent = untracked(() => writePayload(node, {}))
      const body = withoutFiles(requestBody(sent)) as Json
      const asked = JSON.stringify(body)
      if (this.last?.asked !== asked) {
        this.running = running
        this.report({ isValidating: true })
        const errors = await this.errorsFor(body, running.signal)
        if (running.signal.aborted) return
        this.last = { asked, errors }
      }
      runInAction(() => placeErrors(sent, this.last?.errors, isShown))
      this.report({ error: undefined })
    } catch (error) {
      if (running.signal.aborted) return
      this.report({ error: error as Error })
    }
    this.cancel()
  }

  private async errorsFor(body: Json, signal: AbortSignal): Promise<unknown> {
    const { node } = this
    const options = { signal, ownHeaders: { Precognition: 'true' } }
    const response = await request(node, node.isNew ? 'POST' : 'PATCH', options, body)
    const answer = await readAnswer(node, response, options)
    this.isRefused = !answer.isInvalid && answer.status !== 204
    if (this.isRefused)
      failVisibly(`the action of ${node.label} has saved it, and not just validated it. Use save_form there.`)
    return answer.body
  }

  private report(state: Partial<Validator['state']>): void {
    this.state = { ...this.state, ...state }
    runInAction(() => this.atom.reportChanged())
  }
}

function isAnyFieldLeft(root: Node): boolean {
  let isLeft = false
  eachFeedback(root, ({ touches, checked }) => {
    isLeft ||= !!touches || checked === true
  })
  return isLeft
}

/** After a submit, every field counts as left. The server has not seen a new file, nor input that could not be read. */
function isShown(node: Node, name: string): boolean {
  const { touches, checked } = peekFeedback(node) ?? {}
  const isLeft =
    checked === true || !!touches?.has(name) || !!touches?.has(node.schema.members.get(name)?.pairedWith ?? name)
  const hasOwnError = errorsOn(node, name).some(({ source }) => source === 'client')
  return isLeft && !hasOwnError && !listOf(plainValue(node.values[name])).some(isFile)
}

function withoutFiles(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutFiles)
  if (!isPlain(value)) return value
  const entries = Object.entries(value).filter(([, each]) => !listOf(each).some(isFile))
  return Object.fromEntries(entries.map(([key, each]) => [key, withoutFiles(each)]))
}
