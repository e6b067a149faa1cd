import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { type Browser, chromium, type Page } from '@playwright/test'
import { chromiumLaunchOptions } from '../../../scripts/chromium.mjs'

const HTML = `<!doctype html>
<html lang="en"><meta charset="utf-8"><title>Benchmark</title>
<style>.row { display: flex; gap: 8px } .cell > * { display: block; width: 200px; height: 20px }</style>
<div id="root"></div><script type="module" src="/page.js"></script></html>`

// Without isolation, performance.now() is rounded to 100 µs. With it, to 5 µs.
const ISOLATION = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' }

/** A Chromium, and a server on loopback for the one script that its pages run. */
export class Chromium {
  private constructor(
    readonly browser: Browser,
    private readonly server: Server,
  ) {}

  static async start(script: string): Promise<Chromium> {
    const { executablePath, args } = chromiumLaunchOptions()
    const browser = await chromium.launch({ executablePath, args: [...args, '--js-flags=--expose-gc'] })
    const server = createServer((request, response) => {
      const isScript = request.url === '/page.js'
      response.writeHead(200, { ...ISOLATION, 'content-type': isScript ? 'text/javascript' : 'text/html' })
      response.end(isScript ? script : HTML)
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    return new Chromium(browser, server)
  }

  /** A page in a context of its own, and so with a heap and compiled code of its own. */
  async open(): Promise<Page> {
    const page = await this.browser.newPage()
    page.on('pageerror', (error) => console.error(error))
    await page.goto(`http://127.0.0.1:${(this.server.address() as AddressInfo).port}/`)
    if (!(await page.evaluate(() => crossOriginIsolated))) throw new Error('The page is not cross-origin isolated.')
    return page
  }

  async close(): Promise<void> {
    await this.browser.close()
    this.server.close()
  }
}
