import { defineConfig } from '@playwright/test'
import type { DemoOptions } from './e2e/browser/support/demo.ts'
import { chromiumLaunchOptions } from './scripts/chromium.mjs'

// Each worker starts its own servers, on free ports and with its own data. The pages import the built package.
export default defineConfig<object, DemoOptions>({
  testDir: 'e2e/browser',
  testMatch: '*.spec.ts',
  forbidOnly: !!process.env.CI,
  retries: 0,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    launchOptions: chromiumLaunchOptions(),
    viewport: { width: 1280, height: 1200 },
    locale: 'en-US',
    timezoneId: 'America/New_York',
    screenshot: 'only-on-failure',
  },
  projects: [
    { name: 'rails-7.2', testDir: 'e2e/browser/demo', use: { backend: '7.2' } },
    { name: 'embedded', testDir: 'e2e/browser/demo', use: { backend: 'embedded' } },
    { name: 'rails-6.1', testDir: 'e2e/browser/demo', testMatch: 'saving.spec.ts', use: { backend: '6.1' } },
    { name: 'inputs', testDir: 'e2e/browser/inputs' },
    { name: 'commands', testMatch: 'commands.spec.ts' },
  ],
})
