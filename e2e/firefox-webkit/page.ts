import { expect, vi } from 'vitest'
import { type Browser, KEYS } from './browser.ts'

const PATIENCE = { timeout: 20_000, interval: 25 }

/** Polls until the expectation holds. */
export const soon = (read: () => unknown) => expect.poll(read, PATIENCE)

// The next three functions run in the page.

function findByName(name: string): Element {
  const nameOf = (element) => {
    // Not `element.labels`: WebKitGTK 2.50 crashes when it frees a page on which that has been read.
    const label =
      document.getElementById(element.getAttribute('aria-labelledby')) ??
      document.querySelector(`label[for="${element.id}"]`) ??
      element.closest('label') ??
      element
    return element.ariaLabel ?? label.textContent.trim()
  }
  const controls = [...document.querySelectorAll('input, select, option, textarea, button')]
  const found = controls.find((each) => nameOf(each) === name)
  if (!found) throw new Error(`No control is called ${name}.`)
  return found
}

function pointAt(element): number[] {
  element.scrollIntoView({ block: 'center', behavior: 'instant' })
  const { x, y, width, height } = element.getBoundingClientRect()
  const point = [Math.round(x + width / 2), Math.round(y + height / 2)]
  if (element.disabled || !element.contains(document.elementFromPoint(...point))) throw new Error('Not clickable.')
  return point
}

function collectProblems(): void {
  const problems: string[] = []
  Object.assign(window, { problems })
  addEventListener('error', ({ message }) => problems.push(message))
  addEventListener('unhandledrejection', ({ reason }) => problems.push(String(reason)))
  for (const level of ['warn', 'error']) console[level] = (...parts) => problems.push(parts.join(' '))
}

/** A page whose controls are found by their labels, as a person finds them. */
export class Page {
  /** Set once the browser has started, which is after the tests are declared. */
  declare browser: Browser

  async open(url: string): Promise<void> {
    await this.expectNoProblems()
    await this.browser.goTo(url)
    await this.run(collectProblems)
    await soon(() => this.run(() => document.forms.length)).toBeGreaterThan(0)
  }

  /** Checks that the page has neither thrown nor warned since it loaded. */
  async expectNoProblems(): Promise<void> {
    expect(await this.run(() => window.problems?.splice(0) ?? [])).toEqual([])
  }

  run(script: (...args) => unknown, ...args: unknown[]) {
    return this.browser.evaluate(`(${script})(...${JSON.stringify(args)})`)
  }

  /** Runs a script on a control, as soon as there is one and the script does not throw. */
  on(name: string, script: (control) => unknown) {
    return vi.waitFor(() => this.browser.evaluate(`(${script})(${control(name)})`), PATIENCE)
  }

  texts(selector: string) {
    return this.run((selector) => [...document.querySelectorAll(selector)].map((each) => each.textContent), selector)
  }

  async click(name: string, count = 1): Promise<void> {
    const [x, y] = await this.on(name, pointAt)
    await this.browser.clickAt(x, y, count)
  }

  async upload(name: string, ...paths: string[]): Promise<void> {
    await this.browser.upload(control(name), paths)
  }

  /** Types wherever the focus is. */
  async type(keys: string, modifier?: string): Promise<void> {
    await this.browser.press([...keys], modifier)
  }

  async typeIn(name: string, keys: string): Promise<void> {
    await this.on(name, (input) => input.focus())
    await this.type(keys)
  }

  /** Selects the text, and types over it. */
  async fill(name: string, text: string): Promise<void> {
    await this.on(name, (input) => {
      input.focus()
      input.select()
    })
    await this.type(text || KEYS.backspace)
  }

  async expectStatus(status: string): Promise<void> {
    await soon(() => this.texts('[role="status"]')).toEqual([status])
  }

  async expectValue(name: string, value: string): Promise<void> {
    await soon(() => this.on(name, (input) => input.value)).toBe(value)
  }

  async expectFocus(name: string): Promise<void> {
    await soon(() => this.on(name, (input) => input === document.activeElement)).toBe(true)
  }

  /** Checks the error as a screen reader finds it: through the input. */
  async expectError(name: string, message: string | RegExp): Promise<void> {
    const read = (input) => [
      input.ariaInvalid,
      document.getElementById(input.getAttribute('aria-describedby'))?.textContent,
    ]
    await soon(() => this.on(name, read)).toEqual(['true', expect.stringMatching(message)])
  }

  async expectNoErrors(): Promise<void> {
    await soon(() => this.texts('[aria-invalid="true"]')).toEqual([])
  }
}

function control(name: string): string {
  return `(${findByName})(${JSON.stringify(name)})`
}
