import { AxeBuilder } from '@axe-core/playwright'
import { test as base, expect, type Locator, type Page } from '@playwright/test'

/** The first start of a Rails server installs its gems. */
export const BOOT_TIMEOUT = 900_000

// Chromium logs each 409 and 422, and that a number input cannot show two pasted cells.
const PROVOKED = /^Failed to load resource|^The specified value "\d+\\t/

/** A test that also fails when any of its pages throws or logs a warning. */
export const test = base.extend({
  async context({ context }, use) {
    const problems: string[] = []
    context.on('weberror', (thrown) => problems.push(String(thrown.error().stack)))
    context.on('console', (message) => {
      const isProblem = /error|warning/.test(message.type()) && !PROVOKED.test(message.text())
      if (isProblem) problems.push(message.text())
    })
    await use(context)
    expect(problems).toEqual([])
  },
})

/** Runs axe on the page as it is now, without the parts that `skipped` selects. */
export async function expectAccessible(page: Page, skipped?: string): Promise<void> {
  // The other mode opens a second page for each run, to join up the results of frames.
  const axe = new AxeBuilder({ page }).options({ resultTypes: ['violations'] }).setLegacyMode()
  const { violations } = await (skipped ? axe.exclude(skipped) : axe).analyze()
  expect(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`))).toEqual([])
}

/** Checks the error as a screen reader finds it: through the input. */
export async function expectError(input: Locator, message: string | RegExp): Promise<void> {
  await expect(input).toHaveAccessibleDescription(message)
  await expect(input).toHaveAttribute('aria-invalid', 'true')
}

export function invalidInputs(page: Page): Locator {
  return page.locator('[aria-invalid="true"]')
}

/** Holds back the responses to saves until the returned function is called. */
export async function holdSaves(page: Page): Promise<() => void> {
  let release = (): void => {}
  const released = new Promise<void>((resolve) => {
    release = resolve
  })
  await page.route('**/*', async (route) => {
    if (route.request().method() !== 'GET') await released
    await route.fallback()
  })
  return release
}
