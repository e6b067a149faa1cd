import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url))

const sources = [
  { find: /^nestform$/, replacement: path('packages/core/src/index.ts') },
  { find: /^nestform\/field$/, replacement: path('packages/core/src/field.ts') },
  { find: /^nestform\/(\w+)$/, replacement: path('packages/$1/src/index.ts') },
]
const oldestPeers = {
  find: /^(react|react-dom|mobx|mobx-react-lite|@testing-library\/react)(\/.*)?$/,
  replacement: path('test/oldest-peers/node_modules/$1$2'),
}
const unitTests = ['packages/*/src/**/*.test.{ts,tsx}']
const sharedProcess = { isolate: false, setupFiles: [path('test/fresh-modules.ts')] }

export default defineConfig({
  test: {
    testTimeout: 60_000,
    maxWorkers: '100%',
    projects: [
      {
        extends: true,
        resolve: { alias: sources },
        test: { ...sharedProcess, name: 'latest', include: [...unitTests, 'apps/*/{src,server}/**/*.test.ts'] },
      },
      {
        extends: true,
        resolve: { alias: [...sources, oldestPeers] },
        test: { ...sharedProcess, name: 'oldest', include: unitTests, env: { PEERS: 'oldest' } },
      },
      { extends: true, test: { name: 'package', include: ['test/*.test.{ts,tsx}', 'test/manual/*.test.tsx'] } },
    ],
  },
})
