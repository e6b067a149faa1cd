import { createRef } from 'react'
import { createRoot } from 'react-dom/client'
import { expectSame } from '../../expect.js'
import { FIELDS, postData, valuesFor } from '../../post-data.js'
import type { Driver, Form, RowError } from '../contenders/contender.js'
import type { Container, Operation } from '../names.js'
import { check, type Expected } from './check.js'
import { rest, type Times, time } from './clock.js'
import { countRenders } from './react-hooks.js'

type Row = Expected['rows'][number]

const KEYSTROKES = 10
const KEYSTROKES_PATIENCE_MS = 1000
const ERRORS = 100

// React ignores an input event when the value was set through the property that it has patched.
const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')?.set as (value: string) => void

/** One form on the page, from its mount to its reset. Each operation is timed, and then checked. */
export class MountedForm {
  private readonly host = document.body.appendChild(document.createElement('main'))
  private readonly root = createRoot(this.host)
  private readonly handle = createRef<Driver>()
  private readonly expected: Expected

  constructor(
    private readonly Form: Form,
    private readonly container: Container,
    private readonly size: number,
    hasNames: boolean,
  ) {
    this.expected = { rows: postData(size).comments, isDirty: false, hasNames }
  }

  readonly operations: Record<Operation, () => Promise<Times>> = {
    mount: () => {
      const form = <this.Form data={postData(this.size)} container={this.container} driver={this.handle} />
      globalThis.gc?.()
      return this.measure(() => this.root.render(form))
    },
    'first-keystroke': async () => {
      await rest(() => this.typedInput.focus())
      return this.keystroke()
    },
    keystroke: async () => {
      const all: Times[] = []
      const sum = (part: keyof Times): number => all.reduce((total, times) => total + times[part], 0)
      while (all.length < KEYSTROKES && sum('script') < KEYSTROKES_PATIENCE_MS) all.push(await this.keystroke())
      return { script: sum('script') / all.length, withLayout: sum('withLayout') / all.length }
    },
    append: async () => {
      await rest(() => this.typedInput.blur())
      const values = valuesFor(this.size + 1)
      this.expected.rows.push({ id: this.size + 1, ...values })
      this.expected.isDirty = true
      return this.measure(() => this.driver.append(values))
    },
    remove: () => {
      this.expected.rows.shift()
      return this.measure(() => this.driver.removeFirst())
    },
    swap: () => {
      const { rows } = this.expected
      const [a, b] = [1, rows.length - 2]
      this.expected.rows = rows.with(a, rows[b] as Row).with(b, rows[a] as Row)
      return this.measure(() => this.driver.swap(a, b))
    },
    errors: () => {
      const { rows } = this.expected
      const count = Math.min(ERRORS, rows.length)
      const errors = Array.from({ length: count }, (_, nth): RowError => {
        const index = Math.floor((nth * rows.length) / count)
        const row = rows[index] as Row
        row.error = `is refused (${row.id})`
        return { index, payloadIndex: row.id - 1, message: row.error }
      })
      return this.measure(() => this.driver.showErrors(errors))
    },
    reset: () => {
      Object.assign(this.expected, { rows: postData(this.size).comments, isDirty: false })
      return this.measure(() => this.driver.reset())
    },
  }

  /** One more keystroke, untimed because counting walks the tree. */
  rendersPerKeystroke(): Promise<number> {
    return countRenders(() => this.keystroke())
  }

  /** Fails for a form that claims history and validation, and has either switched off. */
  async checkClaims(): Promise<void> {
    if (!this.driver.canUndo) return
    expectSame('canUndo after typing', this.driver.canUndo(), true)
    const input = this.typedInput
    const { value } = input
    await rest(type(input, ''))
    expectSame('aria-invalid on an emptied input', input.hasAttribute('aria-invalid'), true)
    await this.measure(type(input, value))
  }

  async unmount(): Promise<void> {
    await rest(() => {
      this.root.unmount()
      this.host.remove()
    })
  }

  private get driver(): Driver {
    if (!this.handle.current) throw new Error('The form did not mount.')
    return this.handle.current
  }

  /** In the middle, because a comparison that stops at the first difference would be flattered by the first row. */
  private get typedIndex(): number {
    return Math.floor(this.size / 2)
  }

  private get typedInput(): HTMLInputElement {
    const place = this.typedIndex * FIELDS.length + FIELDS.indexOf('body')
    return this.host.querySelectorAll('input')[place] as HTMLInputElement
  }

  private keystroke(): Promise<Times> {
    const row = this.expected.rows[this.typedIndex] as Row
    row.body += 'x'
    this.expected.isDirty = true
    return this.measure(type(this.typedInput, row.body))
  }

  private async measure(work: () => void): Promise<Times> {
    const times = await time(work)
    // Before the browser has a turn: what a contender leaves for later fails here, and cannot escape the clock.
    check(this.host, this.driver, this.expected)
    await rest()
    return times
  }
}

/** Changes the text, which is the browser's work, and returns the dispatch of the event, which is the library's. */
function type(input: HTMLInputElement, text: string): () => void {
  setValue.call(input, text)
  const event = new InputEvent('input', { bubbles: true, inputType: 'insertText' })
  return () => input.dispatchEvent(event)
}
