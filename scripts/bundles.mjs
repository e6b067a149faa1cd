// The builds of one file each, for toolchains that cannot use the ES modules.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { rolldown } from 'rolldown'
import { browserModuleFile, inRoot, USE_CLIENT } from './entries.mjs'
import { messageGuard } from './messages.mjs'

const isPackage = (id) => /^[@a-z][^:]*$/.test(id)
const isPeer = (id) => /^(nestform|mobx|react|@inertiajs)(\/|$)/.test(id)
const isESMOnly = (id) => id === '@github/combobox-nav'
const defineMode = (mode) => ({ 'process.env.NODE_ENV': JSON.stringify(mode) })

/** For Jest, which cannot require an ES module. So a dependency that is nothing else is inside. */
export function bundleCommonJS({ folder, isClient }) {
  return bundle(
    {
      input: inRoot(`${folder}/src/index.ts`),
      external: (id) => isPackage(id) && !isESMOnly(id),
      // The platform keeps `process.env.NODE_ENV` as it is written.
      platform: 'node',
      plugins: [messageGuard],
    },
    {
      file: inRoot(`${folder}/dist/index.cjs`),
      format: 'cjs',
      strict: true,
      esModule: true,
      codeSplitting: false,
      dynamicImportInCjs: false,
      banner: isClient ? USE_CLIENT : '',
      postFooter: licences,
    },
  )
}

/** For an import map. The dependencies are inside, also those that load on use, so that only peers need a pin. */
export function bundleBrowserModule({ specifier, folder }, mode) {
  const isProduction = mode === 'production'
  return bundle(
    {
      input: inRoot(`${folder}/src/index.ts`),
      external: (id) => isPeer(id),
      transform: { define: defineMode(mode) },
      plugins: isProduction ? [messageGuard] : [],
    },
    {
      file: browserModuleFile(specifier, mode),
      codeSplitting: false,
      minify: isProduction,
      sourcemap: isProduction,
      postBanner: licences,
    },
  )
}

/**
 * For a script tag or Sprockets: the Backbone layer, with the core and MobX in it. It has no development build, so it
 * keeps every message.
 */
export function bundleScript() {
  return bundle(
    {
      input: inRoot('packages/backbone/src/global.ts'),
      resolve: { alias: { nestform: inRoot('packages/core/src/index.ts') } },
      transform: { define: defineMode('production'), target: 'es2020' },
    },
    {
      file: inRoot('packages/backbone/dist/nestform-backbone.js'),
      format: 'iife',
      name: 'Nestform',
      strict: true,
      minify: true,
      // Messages name a class.
      keepNames: true,
      postBanner: licences,
    },
  )
}

async function bundle(input, output) {
  const build = await rolldown({
    ...input,
    cwd: inRoot(''),
    tsconfig: inRoot('tsconfig.base.json'),
    // On a busy machine it would warn of the time that a plugin takes, and so fail the build.
    checks: { bundlerTimings: false },
    // Such as an import that does not resolve, which would otherwise ship.
    onLog: (level, log, report) => report(level === 'warn' ? 'error' : level, log),
  })
  await build.write({ ...output, comments: { jsdoc: false } })
  await build.close()
}

/** A file that is copied into an app carries the licence of all that is in it. */
function licences({ moduleIds }) {
  const folders = moduleIds.flatMap((id) => id.match(/.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/)?.[0] ?? [])
  return `/*! ${[inRoot(''), ...new Set(folders)].map(licenceIn).join('\n\n')}\n*/`
}

function licenceIn(folder) {
  const read = (file) => readFileSync(join(folder, file), 'utf8')
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file))
  return `${JSON.parse(read('package.json')).name}\n\n${read(licence).trim()}`
}
