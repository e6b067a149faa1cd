// Times a keystroke in a form of 1,000 rows, with and without the panel, in the development build that has it.
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { chromium } from 'playwright-core'
import { build, preview } from 'vite'
import { chromiumLaunchOptions } from '../../../test/support/chromium.mjs'

const VIEWS = ['none', 'closed', 'Edits', 'Problems', 'Payload', 'Error keys', 'Outbox']
const EDITED_ROWS = [1, 1000]
const ROUNDS = 15
const KEYSTROKES = 20

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]

/** The cases take turns, so that a busy moment of the machine falls on them all. */
async function compare(page) {
  const samples = EDITED_ROWS.map(() => VIEWS.map(() => []))
  for (let round = 0; round < ROUNDS; round++) {
    for (const [column, rows] of EDITED_ROWS.entries()) {
      for (const [index, view] of VIEWS.entries()) {
        samples[column][index].push(await page.evaluate((args) => window.measure(...args), [view, rows, KEYSTROKES]))
      }
    }
  }
  return samples.map((column) => {
    const times = column.map(median)
    return times.map((time) => `${time.toFixed(1)} ms, ${(time / times[0]).toFixed(1)}×`)
  })
}

process.env.NODE_ENV = 'development'
const outDir = await mkdtemp(join(tmpdir(), 'nestform-'))
const root = fileURLToPath(new URL('.', import.meta.url))
const config = { root, configFile: false, logLevel: 'error', build: { outDir, minify: false } }
await build(config)
const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } })
const browser = await chromium.launch(chromiumLaunchOptions())
try {
  const page = await browser.newPage()
  await page.goto(`http://127.0.0.1:${server.httpServer.address().port}`)
  const [one, all] = await compare(page)
  console.log(`Chromium ${browser.version()}\n\n| Panel | One row edited | All rows edited |\n| --- | ---: | ---: |`)
  for (const [index, view] of VIEWS.entries()) console.log(`| ${view} | ${one[index]} | ${all[index]} |`)
} finally {
  await browser.close()
  await server.close()
  await rm(outDir, { recursive: true, force: true })
}
