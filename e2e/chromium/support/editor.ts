import { expect, type Locator, type Page } from '@playwright/test'

/** The comments of the seeded post. */
export const CRUST = 'Made this today and the crust was wonderful.'
export const RYE = 'Would it work with rye flour?'
export const WEEKEND = 'Saving this for the next wet weekend.'
export const TITLE = 'A slow loaf for a rainy Sunday'

/** A page of the demo, found by roles and labels as a person finds it. */
export class Editor {
  readonly status: Locator

  constructor(readonly page: Page) {
    this.status = page.locator('.toolbar [role="status"]')
  }

  async open(path = '/'): Promise<this> {
    await this.page.goto(path)
    await expect(this.status).toBeAttached()
    return this
  }

  async reload(): Promise<void> {
    await this.page.reload()
    await expect(this.status).toBeAttached()
  }

  input(label: string): Locator {
    return this.page.getByLabel(label, { exact: true })
  }

  button(name: string): Locator {
    return this.page.getByRole('button', { name, exact: true })
  }

  /** A button of one row, such as "Comment 2", or of a list in it. */
  buttonIn(row: string, name: string): Locator {
    return this.page.getByRole('group', { name: row, exact: true }).getByRole('button', { name, exact: true })
  }

  /** Drags a row by its handle, and drops it on the upper edge of `target`. */
  async drag(handle: Locator, target: Locator): Promise<void> {
    await handle.hover()
    await this.page.mouse.down()
    const { x, y } = await target.boundingBox()
    // A drag begins with the first moves, and the line that shows where it would end comes a frame later.
    await expect(async () => {
      await this.page.mouse.move(x + 12, y + 3, { steps: 2 })
      await this.page.mouse.move(x + 10, y + 2)
      expect(await this.page.locator('[data-drop]').count()).toBe(1)
    }).toPass()
    await this.page.mouse.up()
  }

  /** Presses Tab, or Shift+Tab, until the focus is there. */
  async tabTo(target: Locator, key = 'Tab'): Promise<void> {
    const element = await target.elementHandle()
    for (let left = 60; left && !(await element.evaluate((each) => each === document.activeElement)); left--)
      await this.page.keyboard.press(key)
    await expect(target).toBeFocused()
  }

  /** Presses Save, and resolves with the status of the server's answer. */
  async submit(): Promise<number> {
    const response = this.page.waitForResponse((each) => each.request().method() !== 'GET')
    await this.button('Save').click()
    return (await response).status()
  }

  async save(): Promise<void> {
    expect([200, 201]).toContain(await this.submit())
    await expect(this.status).toHaveText('Saved')
  }

  /** Saves and reloads, so that what the page then shows has come from the database. */
  async saveAndReload(): Promise<void> {
    await this.save()
    await this.reload()
    await expect(this.status).toBeEmpty()
  }

  async addComment(body: string): Promise<void> {
    await this.button('Add comment').click()
    await expect(this.page.getByLabel(/^Comment \d+$/).last()).toBeFocused()
    await this.page.keyboard.insertText(body)
  }

  expectComments(bodies: string[]): Promise<void> {
    return this.expectValues(/^Comment \d+$/, bodies)
  }

  expectReplies(comment: number, bodies: string[]): Promise<void> {
    return this.expectValues(new RegExp(`^Reply ${comment}\\.\\d+$`), bodies)
  }

  /** The record in the live payload. */
  async payload(): Promise<Record<string, unknown>> {
    return JSON.parse(await this.input('Live payload').locator('pre').innerText()).post
  }

  private async expectValues(label: RegExp, values: string[]): Promise<void> {
    const inputs = this.page.getByLabel(label)
    await expect
      .poll(() => inputs.evaluateAll((all: HTMLInputElement[]) => all.map(({ value }) => value)))
      .toEqual(values)
  }
}
