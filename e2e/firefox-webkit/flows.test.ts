// Playwright cannot drive a stock Firefox or WebKit, so these repeat the flows in which engines may differ.
import { afterAll, afterEach, beforeAll, describe } from 'vitest'
import { articleFlows } from './article-flows.ts'
import { demoFlows } from './demo-flows.ts'
import { startFirefox } from './firefox.ts'
import { inputFlows } from './input-flows.ts'
import { Page } from './page.ts'
import { startWebKit } from './webkit.ts'

describe.each([
  ['Firefox', startFirefox],
  ['WebKit', startWebKit],
])('%s', (_name, start) => {
  const page = new Page()
  beforeAll(async () => {
    page.browser = await start()
  })
  afterEach(() => page.expectNoProblems())
  afterAll(() => page.browser?.close())

  describe('inputs', () => inputFlows(page))
  describe('article', () => articleFlows(page))
  describe('demo', () => demoFlows(page))
})
