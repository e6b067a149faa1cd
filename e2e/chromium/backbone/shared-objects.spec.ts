import { fileURLToPath } from 'node:url'
import { type APIRequestContext, expect, type Locator } from '@playwright/test'
import { startRails } from '../../servers/rails.ts'
import { BOOT_TIMEOUT, test as base, expectError } from '../support/checks.ts'
import { type Site, serveSite } from '../support/site.ts'

/** One of the two views of the post. */
class Editor {
  readonly inputs: Locator
  readonly status: Locator

  constructor(private readonly region: Locator) {
    this.inputs = region.getByLabel('Comment')
    this.status = region.getByRole('status')
  }

  async click(name: string, index = 0): Promise<void> {
    await this.region.getByRole('button', { name }).nth(index).click()
  }

  async expectRows(bodies: string[]): Promise<void> {
    const read = (): Promise<string[]> =>
      this.inputs.evaluateAll((all: HTMLInputElement[]) => all.map(({ value }) => value))
    await expect.poll(read).toEqual(bodies)
  }
}

interface OpenPost {
  marionette: Editor
  react: Editor
  /** The comments in the database. */
  stored(): Promise<string[]>
}

async function storedBodies(request: APIRequestContext, id: number): Promise<string[]> {
  const { comments } = await (await request.get(`/posts/${id}`)).json()
  return comments.map(({ body }: { body: string }) => body)
}

const test = base.extend<{ post: OpenPost }, { site: Site }>({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const rails = await startRails({ version: '7.2' })
      const root = fileURLToPath(new URL('page', import.meta.url))
      const site = await serveSite({ root, configFile: false }, { '/posts': rails.url })
      await use(site)
      await site.stop()
      await rails.stop()
    },
    { scope: 'worker', timeout: BOOT_TIMEOUT },
  ],
  async baseURL({ site }, use) {
    await use(site.url)
  },
  async post({ page, request }, use) {
    const comments = ['A', 'B', 'C'].map((body, index) => ({ body, position: index + 1 }))
    const data = { post: { title: 'Hello', author_attributes: { name: 'Ann' }, comments_attributes: comments } }
    const { id } = await (await request.post('/posts', { data })).json()
    await page.goto(`/?id=${id}`)
    const editor = (name: string): Editor => new Editor(page.getByRole('region', { name }))
    const post = { marionette: editor('Marionette'), react: editor('React'), stored: () => storedBodies(request, id) }
    await post.react.expectRows(['A', 'B', 'C'])
    await use(post)
  },
})

test('each view shows the edits of the other, and either one saves them', async ({ page, post }) => {
  const { marionette, react, stored } = post
  await marionette.inputs.first().pressSequentially('1')
  await marionette.click('Remove', 1)
  await react.click('Add')
  await react.inputs.last().pressSequentially('From React')
  const edited = [await marionette.inputs.first().inputValue(), 'C', 'From React']
  expect(edited[0]).toContain('1')
  for (const editor of [marionette, react]) await editor.expectRows(edited)

  const saving = page.waitForRequest((request) => request.method() === 'PUT')
  await react.click('Save')
  expect((await saving).headers()['x-app']).toBe('blog')
  await expect(react.status).toHaveText('Saved')
  expect(await stored()).toEqual(edited)

  await react.click('Remove')
  await marionette.click('Add')
  await marionette.inputs.last().fill('From Marionette')
  await marionette.click('Save')
  for (const editor of [marionette, react]) await expect(editor.status).toHaveText('Saved')
  for (const editor of [marionette, react]) await editor.expectRows(['C', 'From React', 'From Marionette'])
  expect(await stored()).toEqual(['C', 'From React', 'From Marionette'])
})

test("React shows the errors of Marionette's save, and its Cancel restores both", async ({ post }) => {
  const { marionette, react } = post
  await marionette.click('Remove')
  await marionette.inputs.last().fill('spam')
  await marionette.click('Save')
  await expect(marionette.status).toHaveText('Failed with 422')
  await expectError(react.inputs.last(), /looks like spam/)
  await react.click('Cancel')
  for (const editor of [marionette, react]) await editor.expectRows(['A', 'B', 'C'])
})

test('a save whose response is lost is settled by the next, and doubles no row', async ({ page, post }) => {
  const { marionette, react, stored } = post
  await marionette.click('Add')
  await marionette.inputs.last().fill('Once')
  await page.route('/posts/*', (route) => route.fetch().then(() => route.abort()), { times: 1 })
  await marionette.click('Save')
  await expect(marionette.status).toHaveText('Failed with 0')
  await expect(react.status).toHaveText('Unsaved')
  await react.click('Save')
  await expect(react.status).toHaveText('Saved')
  await marionette.expectRows(['A', 'B', 'C', 'Once'])
  expect(await stored()).toEqual(['A', 'B', 'C', 'Once'])
})
