import type { Page } from 'playwright-core'
import type { Chromium } from '../chromium.js'
import { type Contender, OPERATIONS, type Operation } from './names.js'
import type { Times } from './page/clock.js'
import type { Setup } from './page/main.js'

const WARM_UP_ROWS = 30
const WARM_UP_PASSES = 2

export const prepare = (page: Page, setup: Setup): Promise<void> => page.evaluate((setup) => prepareForm(setup), setup)

export const perform = (page: Page, operation: Operation): Promise<Times> =>
  page.evaluate((name) => currentForm.operations[name](), operation)

export const unmount = (page: Page): Promise<void> => page.evaluate(() => currentForm.unmount())

/** The operations up to the last that is wanted, so that a filter does not change what an operation starts from. */
export function leadingTo(wanted: readonly Operation[]): Operation[] {
  return OPERATIONS.slice(0, OPERATIONS.findLastIndex((name) => wanted.includes(name)) + 1)
}

/** One page for each contender, so that none runs on a React that was compiled for another's components. */
export class Pages {
  private readonly open = new Map<Contender, Page>()

  constructor(
    private readonly chromium: Chromium,
    private readonly codeFor: (contender: Contender) => Promise<string>,
  ) {}

  async of(contender: Contender): Promise<Page> {
    const page = this.open.get(contender) ?? (await this.warmedUp(contender))
    this.open.set(contender, page)
    return page
  }

  /** The only way to stop a script that has run past the cap. */
  async end(contender: Contender): Promise<void> {
    await this.open.get(contender)?.context().close()
    this.open.delete(contender)
  }

  private async warmedUp(contender: Contender): Promise<Page> {
    const page = await this.chromium.open(await this.codeFor(contender))
    for (let pass = 0; pass < WARM_UP_PASSES; pass++) {
      await prepare(page, { contender, container: 'div', rows: WARM_UP_ROWS })
      for (const operation of OPERATIONS) {
        await perform(page, operation)
        if (operation === 'keystroke') await page.evaluate(() => currentForm.checkClaims())
      }
      await unmount(page)
    }
    return page
  }
}
