// What users can import. `exports` and `typesVersions` in package.json list the same.
import { fileURLToPath } from 'node:url'

export const inRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url))

export const USE_CLIENT = "'use client';"

/** `isClient` marks those that hold hooks, which a React Server Component must not load. */
export const ENTRIES = [
  { specifier: 'nestform', folder: 'packages/core', isClient: false },
  { specifier: 'nestform/react', folder: 'packages/react', isClient: true },
  { specifier: 'nestform/ui', folder: 'packages/ui', isClient: true },
  { specifier: 'nestform/backbone', folder: 'packages/backbone', isClient: false },
  { specifier: 'nestform/inertia', folder: 'packages/inertia', isClient: true },
  { specifier: 'nestform/devtools', folder: 'packages/devtools', isClient: true },
]
