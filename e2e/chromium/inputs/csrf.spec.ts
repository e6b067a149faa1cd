import { once } from 'node:events'
import { createServer, type IncomingMessage } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { type RailsServer, startRails } from '../../servers/rails.ts'
import { BOOT_TIMEOUT } from '../support/checks.ts'
import { test as base, SCRIPT } from '../support/inputs.ts'

interface Fixtures {
  /** Opens the page that Rails renders, with its token, and adds a form with a new title. */
  visit(query?: string): Promise<void>
  /** A server that lets any page send it any header. */
  otherOrigin: { url: string; requests: IncomingMessage[] }
}

const test = base.extend<Fixtures, { rails: RailsServer }>({
  rails: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const rails = await startRails({ version: '7.2', csrf: true })
      await use(rails)
      await rails.stop()
    },
    { scope: 'worker', timeout: BOOT_TIMEOUT },
  ],
  async visit({ page, rails, site }, use) {
    await use(async (query = '') => {
      await page.goto(`${rails.url}/csrf${query}`)
      await page.addScriptTag({ path: join(site.folder, SCRIPT), type: 'module' })
      await page.getByLabel('title').fill('A new title')
    })
  },
  async otherOrigin({ rails }, use) {
    const requests: IncomingMessage[] = []
    const server = createServer((request, response) => {
      requests.push(request.resume())
      response.setHeader('Access-Control-Allow-Origin', rails.url)
      response.setHeader('Access-Control-Allow-Methods', '*')
      response.setHeader('Access-Control-Allow-Headers', '*')
      response.writeHead(204).end()
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    await use({ url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests })
    server.close().closeAllConnections()
  },
})

test("sends the page's token, which Rails demands and accepts", async ({ page, rails, visit }) => {
  await visit()
  const meta = await page.locator('meta[name="csrf-token"]').elementHandle()
  await meta?.evaluate((element) => element.remove())
  await page.getByRole('button').click()
  await expect(page.getByRole('status')).toContainText('the server answered 422')

  await meta?.evaluate((element) => document.head.append(element))
  await page.getByRole('button').click()
  await expect(page.getByRole('status')).toHaveText('Saved')
  expect(await (await fetch(`${rails.url}/posts/1`)).json()).toMatchObject({ title: 'A new title' })
})

test("keeps the page's token from another origin", async ({ page, otherOrigin, visit }) => {
  await visit(`?api=${otherOrigin.url}`)
  await expect(page.locator('meta[name="csrf-token"]')).toHaveAttribute('content', /./)
  await page.getByRole('button').click()
  await expect(page.getByRole('status')).toHaveText('Saved')

  const sent = otherOrigin.requests.map(({ method, headers }) => [method, headers['x-csrf-token']])
  expect(sent).toEqual([
    ['OPTIONS', undefined],
    ['PATCH', undefined],
  ])
})
