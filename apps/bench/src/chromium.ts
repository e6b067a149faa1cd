import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { type Browser, chromium, type Page } from 'playwright-core'
import { chromiumLaunchOptions } from '../../../test/support/chromium.mjs'

const HTML = `<!doctype html>
<html lang="en"><meta charset="utf-8"><title>Benchmark</title>
<style>.row { display: flex; gap: 8px } .cell > * { display: block; width: 200px; height: 20px }</style>
<div id="root"></div><script type="module" src="page.js"></script></html>`

// Without isolation, performance.now() is rounded to 100 µs. With it, to 5 µs.
const ISOLATION = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' }

/** A Chromium, and a server on loopback for the scripts that its pages run. */
export class Chromium {
  private constructor(
    readonly browser: Browser,
    private readonly server: Server,
    private readonly scripts: string[],
    private readonly throttle: number,
  ) {}

  /** `throttle` is how many times slower its pages' processor is made. */
  static async start(throttle: number): Promise<Chromium> {
    const { executablePath, args } = chromiumLaunchOptions()
    const browser = await chromium.launch({ executablePath, args: [...args, '--js-flags=--expose-gc'] })
    const scripts: string[] = []
    const server = createServer((request, response) => {
      const [, index, file] = String(request.url).split('/')
      const isScript = file === 'page.js'
      response.writeHead(200, { ...ISOLATION, 'content-type': isScript ? 'text/javascript' : 'text/html' })
      response.end(isScript ? scripts[Number(index)] : HTML)
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    return new Chromium(browser, server, scripts, throttle)
  }

  /** A page in a context of its own, and so with a heap and compiled code of its own. */
  async open(script: string): Promise<Page> {
    const page = await this.browser.newPage()
    page.on('pageerror', (error) => console.error(error))
    await page.goto(`http://127.0.0.1:${(this.server.address() as AddressInfo).port}/${this.scripts.push(script) - 1}/`)
    if (!(await page.evaluate(() => crossOriginIsolated))) throw new Error('The page is not cross-origin isolated.')
    if (this.throttle > 1) {
      const session = await page.context().newCDPSession(page)
      await session.send('Emulation.setCPUThrottlingRate', { rate: this.throttle })
    }
    return page
  }

  async close(): Promise<void> {
    await this.browser.close()
    this.server.close()
  }
}
