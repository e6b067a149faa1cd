import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

// These tests import the built package, as users do.
export default defineConfig({
  test: {
    root: fileURLToPath(new URL('.', import.meta.url)),
    include: ['**/*.test.{ts,tsx}'],
    globalSetup: 'servers/run-folder.ts',
    testTimeout: 300_000,
    // The first start installs the gems.
    hookTimeout: 900_000,
    maxWorkers: 2,
  },
})
