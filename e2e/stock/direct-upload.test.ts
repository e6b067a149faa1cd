import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { chromium } from '@playwright/test'
import { build } from 'vite'
import { expect, it, onTestFinished } from 'vitest'
import { chromiumLaunchOptions } from '../../test/support/chromium.mjs'
import { formData, serveStock, textFile } from '../contract/serve-stock.ts'

const stock = serveStock()

/** Opens a page of the app, for its CSRF token, with direct-upload-page.ts as the global `app`. */
async function open(url) {
  const entry = fileURLToPath(new URL('direct-upload-page.ts', import.meta.url))
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"development"' },
    build: { write: false, minify: false, lib: { entry, name: 'app', formats: ['iife'] } },
  })
  const browser = await chromium.launch(chromiumLaunchOptions())
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  await page.goto(url)
  await page.addScriptTag({ content: output[0].code })
  return page
}

it('runs the recipe that the manual prints', () => {
  const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8')
  expect(read('../../docs/reference/recipes.md')).toContain(read('upload.js'))
})

it('attaches direct uploads by their signed ids, beside a stored file', async () => {
  await stock.create('album', formData(['album[title]', 'Loaf'], ['album[photos][]', textFile('a')]))
  const baseUrl = stock.url({ csrf: true })
  const page = await open(`${baseUrl}/albums/new`)

  const uploads = await page.evaluate(
    (url) => Promise.all(['b', 'c', 'cover'].map((name) => app.upload(url, new File([name.repeat(100_000)], name)))),
    baseUrl,
  )
  expect(uploads.map(({ progress }) => progress.at(-1))).toEqual([1, 1, 1])

  const shown = await page.evaluate(
    async ([url, b, c, cover]) => {
      const album = await app.findAlbum(url, 1)
      album.set({ photos: [...album.photos, b, { signedId: c }], cover })
      return { isSaved: await album.save(), isDirty: album.isDirty, names: album.photos.map(({ name }) => name) }
    },
    [baseUrl, ...uploads.map(({ signedId }) => signedId)],
  )
  expect(shown).toEqual({ isSaved: true, isDirty: false, names: ['a', 'b', 'c'] })

  const { photos, cover } = (await stock.request('GET', '/albums/1')).body
  const download = async (path) => (await fetch(stock.url() + path)).text()
  expect(await download(photos[1].url)).toBe('b'.repeat(100_000))
  expect(await download(cover)).toBe('cover'.repeat(100_000))
})
