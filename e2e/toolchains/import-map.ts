import { cpSync, mkdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { SPECIFIERS } from './project.ts'

const PEERS = ['react', 'react/jsx-runtime', 'react-dom', 'react-dom/client', '@inertiajs/react']

const fileOf = (specifier: string): string => `${specifier.replaceAll('/', '--')}.js`

/** Fills a folder as Rails' vendor/javascript would be, and returns the import map for it. */
export async function vendor(project: string, mode: string, folder: string): Promise<Record<string, string>> {
  mkdirSync(folder, { recursive: true })
  cpSync(join(project, 'node_modules/nestform/dist', mode), folder, { recursive: true })
  cpSync(join(project, 'node_modules/mobx/dist/mobx.esm.production.min.js'), join(folder, 'mobx.js'))
  cpSync(createRequire(join(project, 'package.json')).resolve('nestform/ui.css'), join(folder, 'main.css'))
  await vendorPeers(project, mode, folder)
  return Object.fromEntries([...SPECIFIERS, ...PEERS, 'mobx'].map((name) => [name, `/${fileOf(name)}`]))
}

/** React ships no ES modules, so this makes them, as the CDN behind `bin/importmap pin` does. */
async function vendorPeers(project: string, mode: string, folder: string): Promise<void> {
  const require = createRequire(join(project, 'package.json'))
  const reexport = (name: string): string =>
    name.startsWith('react')
      ? `import all from '${name}'; export default all; export const { ${Object.keys(require(name))} } = all`
      : `export * from '${name}'`
  const peers = {
    name: 'peers',
    setup(build) {
      build.onResolve({ filter: /^peer:/ }, ({ path }) => ({ path: path.slice('peer:'.length), namespace: 'peer' }))
      build.onLoad({ filter: /./, namespace: 'peer' }, ({ path }) => ({
        contents: reexport(path),
        resolveDir: project,
      }))
    },
  }
  await require('esbuild').build({
    entryPoints: PEERS.map((name) => ({ in: `peer:${name}`, out: fileOf(name).replace(/\.js$/, '') })),
    outdir: folder,
    bundle: true,
    splitting: true,
    format: 'esm',
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    plugins: [peers],
  })
}
