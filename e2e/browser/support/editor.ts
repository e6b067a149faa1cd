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
    this.status = page.getByRole('status')
  }

  async open(path = '/'): Promise<this> {
    await this.page.goto(path)
    await expect(this.status).toBeVisible()
    return this
  }

  async reload(): Promise<void> {
    await this.page.reload()
    await expect(this.status).toBeVisible()
  }

  input(label: string): Locator {
    return this.page.getByLabel(label, { exact: true })
  }

  button(name: string): Locator {
    return this.page.getByRole('button', { name, exact: true })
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
    await expect(this.status).toHaveText('Saved')
  }

  async addComment(body: string): Promise<void> {
    await this.button('Add a comment').click()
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
