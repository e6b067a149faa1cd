// The builds of one file each, for toolchains that cannot use the ES modules.
import { readFileSync } from 'node:fs'
import { rolldown } from 'rolldown'
import { inRoot, USE_CLIENT } from './entries.mjs'

const isPackage = (id) => /^[@a-z][^:]*$/.test(id)
const defineMode = (mode) => ({ 'process.env.NODE_ENV': JSON.stringify(mode) })

/** For Jest, which cannot require an ES module. */
export function bundleCommonJS({ folder, isClient }) {
  return bundle(
    // The platform keeps `process.env.NODE_ENV` as it is written.
    { input: inRoot(`${folder}/src/index.ts`), external: isPackage, platform: 'node' },
    {
      file: inRoot(`${folder}/dist/index.cjs`),
      format: 'cjs',
      strict: true,
      esModule: true,
      banner: isClient ? USE_CLIENT : '',
    },
  )
}

/** For an import map. Immer is inside, so that only peers need a pin. */
export function bundleBrowserModule({ specifier, folder }, mode) {
  const isProduction = mode === 'production'
  return bundle(
    {
      input: inRoot(`${folder}/src/index.ts`),
      external: (id) => isPackage(id) && id !== 'immer',
      transform: { define: defineMode(mode) },
    },
    {
      // importmap-rails names the files in vendor/javascript this way.
      file: inRoot(`dist/${mode}/${specifier.replace('/', '--')}.js`),
      minify: isProduction,
      sourcemap: isProduction,
      postBanner: licences,
    },
  )
}

/** For a script tag or Sprockets: the Backbone layer, with the core and MobX in it. */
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
    // Such as an import that does not resolve, which would otherwise ship.
    onLog: (level, log, report) => report(level === 'warn' ? 'error' : level, log),
  })
  await build.write({ ...output, comments: { jsdoc: false } })
  await build.close()
}

/** A file that is copied into an app carries the licence of all that is in it. */
function licences({ moduleIds }) {
  const inside = moduleIds.flatMap((id) => id.match(/.*node_modules[\\/]([^\\/]+)/)?.[1] ?? [])
  const notice = (name, folder) => `${name}\n\n${readFileSync(inRoot(`${folder}/LICENSE`), 'utf8').trim()}`
  const others = [...new Set(inside)].map((name) => notice(name, `node_modules/${name}`))
  return `/*! ${[notice('nestform', '.'), ...others].join('\n\n')}\n*/`
}
