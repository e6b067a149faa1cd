import { fileURLToPath } from 'node:url'
import { expect, type Page } from '@playwright/test'
import { API_PATHS } from '../../../apps/demo/server/handler.ts'
import { type EmbeddedApi, startEmbeddedApi } from '../../../apps/demo/server/start.ts'
import type { RailsVersion } from '../../../test/support/ruby.mjs'
import { startGem } from '../../servers/gem.ts'
import { startRails } from '../../servers/rails.ts'
import { BOOT_TIMEOUT, test as base, expectAccessible } from './checks.ts'
import { Editor } from './editor.ts'
import { type Site, serveSite } from './site.ts'

export interface DemoOptions {
  /** The API behind the demo. */
  backend: RailsVersion | 'embedded' | 'gem'
}

export const DEMO_ROOT = fileURLToPath(new URL('../../../apps/demo', import.meta.url))

function startApi(backend: DemoOptions['backend']): Promise<EmbeddedApi> {
  if (backend === 'embedded') return startEmbeddedApi()
  return backend === 'gem' ? startGem({ database: 'sqlite' }) : startRails({ version: backend })
}

/** Runs axe on a wide, light page and on a dark phone, which the page must also fit. */
export async function expectAccessibleInEachLook(page: Page, skipped?: string): Promise<void> {
  const wide = page.viewportSize()
  await expectAccessible(page, skipped)
  await page.emulateMedia({ colorScheme: 'dark' })
  await page.setViewportSize({ width: 375, height: 640 })
  await expect(page.locator('html')).toHaveCSS('background-color', 'rgb(18, 20, 31)')
  await expect(page.locator('html')).toHaveJSProperty('scrollWidth', 375)
  await expectAccessible(page, skipped)
  await page.emulateMedia({ colorScheme: 'light' })
  await page.setViewportSize(wide)
}

/** A test of the demo, which starts from the seed data. */
export const test = base.extend<{ editor: Editor }, DemoOptions & { api: EmbeddedApi; site: Site }>({
  backend: ['embedded', { scope: 'worker', option: true }],
  api: [
    async ({ backend }, use) => {
      const api = await startApi(backend)
      await use(api)
      await api.stop()
    },
    { scope: 'worker', timeout: BOOT_TIMEOUT },
  ],
  site: [
    async ({ api, backend }, use) => {
      const define = {
        'import.meta.env.VITE_ERROR_INDEX': JSON.stringify(backend === '6.1' ? 'changed' : 'payload'),
        'import.meta.env.VITE_DIALECT': JSON.stringify(backend === 'gem' ? 'gem' : 'rails'),
      }
      const site = await serveSite({ root: DEMO_ROOT, define }, { [API_PATHS]: api.url })
      await use(site)
      await site.stop()
    },
    { scope: 'worker' },
  ],
  async baseURL({ api, site }, use) {
    await api.reset()
    await use(site.url)
  },
  async editor({ page }, use) {
    await use(await new Editor(page).open())
  },
})
