// Builds all that the package ships. docs/reference/compatibility.md says which toolchain takes which file.
import { execFile } from 'node:child_process'
import { existsSync } from 'node:fs'
import { mkdir, mkdtemp, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { bundleBrowserModule, bundleCommonJS, bundleScript } from './bundles.mjs'
import { ENTRIES, FIELD_ENTRY, inRoot, MODES, USE_CLIENT } from './entries.mjs'
import { writeFieldEntry } from './field-entry.mjs'
import { guardMessages } from './messages.mjs'

const STYLES = ['base', 'buttons', 'fields', 'pickers', 'lists', 'table', 'notices']

/** One ES module for each source file, so that a bundler can leave out whole files, and the types. */
async function compile({ folder, isClient }) {
  // A test that is reading dist must not meet a file half done. This is as deep as dist, for the source maps' paths.
  const staging = await mkdtemp(inRoot(`${folder}/.staging-`))
  try {
    await runCompiler(folder, staging)
    const files = (await readdir(staging, { recursive: true })).filter((file) => /\.(js|map|ts)$/.test(file))
    for (const file of files.filter((name) => name.endsWith('.js'))) {
      const code = guardMessages(await readFile(join(staging, file), 'utf8'), file)
      // With no line break, so that the source map's lines stay true.
      await writeFile(join(staging, file), isClient && file === 'index.js' ? USE_CLIENT + code : code)
    }
    for (const file of files) await move(join(staging, file), inRoot(`${folder}/dist/${file}`))
  } finally {
    await rm(staging, { recursive: true })
  }
  await removeStale(folder)
  await writeCommonJSTypes({ folder })
}

async function runCompiler(folder, outDir) {
  const tsc = inRoot('node_modules/typescript/bin/tsc')
  try {
    await promisify(execFile)(process.execPath, [
      tsc,
      '-p',
      inRoot(`${folder}/tsconfig.build.json`),
      '--outDir',
      outDir,
    ])
  } catch (error) {
    throw new Error(`${folder} does not compile.\n${error.stdout}${error.stderr}`)
  }
}

async function move(from, to) {
  await mkdir(dirname(to), { recursive: true })
  await rename(from, to)
}

/** Declarations of their own would make a second `Model`, which the type checker would not take for the first. */
async function writeCommonJSTypes({ folder, name = 'index' }) {
  const types = `// @ts-ignore: "module": "node16" refuses to require an ES module, but only its types are taken here.
export * from './${name}.js'
`
  await writeFile(inRoot(`${folder}/dist/${name}.d.cts`), types)
}

/** Removes the output of sources that are gone. Emptying the folder would break a test that is reading it. */
async function removeStale(folder) {
  for (const file of await readdir(inRoot(`${folder}/dist`), { recursive: true })) {
    const name = file.match(/(.*)\.js\.map$/)?.[1]
    if (!name || ['ts', 'tsx'].some((type) => existsSync(inRoot(`${folder}/src/${name}.${type}`)))) continue
    for (const type of ['js', 'js.map', 'd.ts']) await rm(inRoot(`${folder}/dist/${name}.${type}`), { force: true })
  }
}

async function compileAll() {
  // Each is checked against the declarations of those before it.
  const [core, react, ...others] = ENTRIES
  await compile(core)
  await compile(react)
  await Promise.all(others.map(compile))
}

/** One file, so that a plain `<link>` serves too. Its types are for a compiler that checks that each import is there. */
async function joinStyles() {
  const parts = await Promise.all(STYLES.map((name) => readFile(inRoot(`packages/ui/src/styles/${name}.css`), 'utf8')))
  await writeFile(inRoot('packages/ui/dist/ui.css'), parts.join('\n'))
  await writeFile(inRoot('packages/ui/dist/ui.css.d.ts'), 'export {}\n')
}

await Promise.all([
  compileAll().then(joinStyles),
  bundleScript(),
  ...ENTRIES.map(bundleCommonJS),
  ...MODES.flatMap((mode) => ENTRIES.map((entry) => bundleBrowserModule(entry, mode))),
])
await Promise.all([writeFieldEntry(), writeCommonJSTypes(FIELD_ENTRY)])
