import { defineConfig, type Project } from '@playwright/test'
import type { DemoOptions } from './e2e/chromium/support/demo.ts'
import { chosen } from './e2e/set-ups.ts'
import { chromiumLaunchOptions } from './test/support/chromium.mjs'

const DISABLED_FEATURES = [
  // Chromium renders the pop-ups of its address bar for each new window, which costs each test a second.
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup',
  // The flag replaces Playwright's own, so this repeats what keeps Chromium steady and off the network.
  'AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,PaintHolding,HttpsUpgrades',
  'AimEnabled,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PreconnectToSearch',
]

const { executablePath, args } = chromiumLaunchOptions()

const demos: (Project<object, DemoOptions> & { name: string })[] = [
  { name: 'rails-7.2', testDir: 'e2e/chromium/demo', use: { backend: '7.2' } },
  { name: 'embedded', testDir: 'e2e/chromium/demo', use: { backend: 'embedded' } },
  { name: 'rails-6.1', testDir: 'e2e/chromium/demo', testMatch: 'saving.spec.ts', use: { backend: '6.1' } },
  { name: 'gem', testDir: 'e2e/chromium/demo', use: { backend: 'gem' } },
]

// Each worker starts its own servers, on free ports and with its own data. The pages import the built package.
export default defineConfig<object, DemoOptions>({
  testDir: 'e2e/chromium',
  testMatch: '*.spec.ts',
  forbidOnly: !!process.env.CI,
  retries: 0,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    launchOptions: { executablePath, args: [...args, `--disable-features=${DISABLED_FEATURES.join()}`] },
    viewport: { width: 1280, height: 1200 },
    locale: 'en-US',
    timezoneId: 'America/New_York',
    screenshot: 'only-on-failure',
  },
  projects: [
    ...chosen('the demo in Chromium', demos),
    { name: 'new-user', testMatch: 'new-user.spec.ts' },
    { name: 'inputs', testDir: 'e2e/chromium/inputs' },
    { name: 'tabs', testDir: 'e2e/chromium/tabs' },
    { name: 'screens', testDir: 'e2e/chromium/screens' },
    { name: 'recipes', testDir: 'e2e/chromium/recipes' },
    { name: 'backbone', testDir: 'e2e/chromium/backbone' },
    { name: 'inertia', testDir: 'e2e/chromium/inertia' },
    { name: 'devtools', testMatch: 'devtools.spec.ts' },
    { name: 'commands', testMatch: 'commands.spec.ts' },
  ],
})
