import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { BaseSequencer, type TestSpecification } from 'vitest/node'

const SLOW_FILES =
  /\/(gem\/(ruby|conflicts)|sequences\/\w+|toolchains\/toolchains|install|firefox-webkit\/flows)\.test\.ts$/

/** Vitest starts with the longest source, and would leave a slow file to run alone at the end. */
class SlowFilesFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = (file: TestSpecification) => (SLOW_FILES.test(file.moduleId) ? 0 : 1)
    return (await super.sort(files)).toSorted((a, b) => rank(a) - rank(b))
  }
}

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
    sequence: { sequencer: SlowFilesFirst },
  },
})
