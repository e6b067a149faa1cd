import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'
import { expect, test } from 'vitest'
import { root } from './tools.ts'

const folder = join(root, 'test/.cache/devtools')
const APP = `
  import { Model } from 'nestform'
  import { Devtools } from 'nestform/devtools'
  export { Devtools, Model }`

/** The app's bundle, and the files that have left code in it. */
async function bundle(mode) {
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, 'app.js'), APP)
  const { output } = await build({
    root: folder,
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    build: {
      write: false,
      rolldownOptions: {
        input: join(folder, 'app.js'),
        external: [/^(react|mobx)/],
        preserveEntrySignatures: 'strict',
      },
    },
  })
  const [{ code, modules }] = output
  const kept = Object.keys(modules).filter((id) => modules[id].renderedLength)
  return { code, files: kept.map((id) => id.replace(/.*\/packages\//, '')) }
}

test('a production bundle keeps an empty component, and nothing else of the devtools', async () => {
  const isForDevtools = (file) => /^(devtools|react)\/|\/inspect\//.test(file)
  const [development, production] = [await bundle('development'), await bundle('production')]

  expect(development.files).toEqual(expect.arrayContaining(['devtools/dist/panel.js', 'core/dist/inspect/edits.js']))
  expect(development.code).toMatch(/\.steps\s*=[^=]/)
  expect(production.files.filter(isForDevtools)).toEqual(['devtools/dist/devtools.js'])
  expect(production.code).not.toMatch(/\.steps\s*=[^=]/)
})
