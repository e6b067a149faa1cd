// What users can import. `exports` and `typesVersions` in package.json list the same.
import { fileURLToPath } from 'node:url'

export const inRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url))

export const USE_CLIENT = "'use client';"

export const MODES = ['development', 'production']

/** importmap-rails names the files in vendor/javascript this way. */
export const browserModuleFile = (specifier, mode) => inRoot(`dist/${mode}/${specifier.replace('/', '--')}.js`)

/** `isClient` marks those that hold hooks, which a React Server Component must not load. */
export const ENTRIES = [
  { specifier: 'nestform', folder: 'packages/core', isClient: false },
  { specifier: 'nestform/react', folder: 'packages/react', isClient: true },
  { specifier: 'nestform/ui', folder: 'packages/ui', isClient: true },
  { specifier: 'nestform/backbone', folder: 'packages/backbone', isClient: false },
  { specifier: 'nestform/inertia', folder: 'packages/inertia', isClient: true },
  { specifier: 'nestform/devtools', folder: 'packages/devtools', isClient: true },
]

/** A second way into the core, and not a package of its own. `name` is that of its file, where the others have `index`. */
export const FIELD_ENTRY = { specifier: 'nestform/field', folder: 'packages/core', name: 'field', isClient: false }
