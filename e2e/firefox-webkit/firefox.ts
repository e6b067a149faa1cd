import { launch } from 'puppeteer-core'
import { type Browser, TIME_ZONE } from './browser.ts'
import { findProgram } from './programs.ts'

/** A stock Firefox, over WebDriver BiDi. */
export async function startFirefox(): Promise<Browser> {
  const firefox = await launch({
    browser: 'firefox',
    executablePath: findProgram(['firefox-esr', 'firefox'], 'firefox-esr'),
    env: { ...process.env, TZ: TIME_ZONE },
    timeout: 120_000,
    defaultViewport: { width: 1280, height: 1200 },
    // The pages are all at 127.0.0.1, so Firefox has no reason to reach the network.
    extraPrefsFirefox: { 'network.dns.disabled': true, 'network.proxy.type': 0 },
  })
  const newPage = async () => (await firefox.newPage()).on('dialog', (dialog) => dialog.accept())
  let page = await newPage()

  return {
    goTo: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    clickAt: (x, y, count) => page.mouse.click(x, y, { count }),
    async press(keys, modifier) {
      if (modifier) await page.keyboard.down(modifier)
      await page.keyboard.type(keys.join(''))
      if (modifier) await page.keyboard.up(modifier)
    },
    upload: async (expression, paths) => (await page.evaluateHandle(expression)).uploadFile(...paths),
    async openTab() {
      const first = page
      page = await newPage()
      return async () => {
        await page.close()
        page = first
        await page.bringToFront()
      }
    },
    close: () => firefox.close(),
  }
}
