import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { ENTRIES } from '../scripts/entries.mjs'
import { reportFile, reportOf } from './support/public-types.mjs'

test.each(ENTRIES)('the report of the public types of $specifier is up to date', (entry) => {
  const advice = 'If released programs still compile, run `npm run types:report` and commit the result'
  expect(reportOf(entry), advice).toBe(readFileSync(reportFile(entry), 'utf8'))
})

function reportOfFiles(files) {
  const root = mkdtempSync(join(tmpdir(), 'nestform-types-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  mkdirSync(join(root, 'dist'))
  for (const [name, lines] of Object.entries(files)) writeFileSync(join(root, `dist/${name}.d.ts`), lines.join('\n'))
  return reportOf({ specifier: 'example', folder: '.' }, root)
}

test('the report has what exports refer to, and is the same whichever file declares it', () => {
  const together = reportOfFiles({
    index: ["export { Box } from './box.js';"],
    box: [
      'export type Unit = "cm";',
      'export type Size = [number, Unit];',
      'export type Unused = 1;',
      'export declare class Box {\n    /** Outside. */\n    size: Size;\n    private cache;\n}',
    ],
  })
  const apart = reportOfFiles({
    index: ["export { Box } from './crate.js';"],
    crate: ['export declare class Box {\n    size: import("./size.js").Size;\n}'],
    size: ["import type { Unit } from './unit.js';", 'export type Size = [number, Unit];'],
    unit: ['export type Unit = "cm";'],
  })
  expect(apart).toBe(together)
  expect(together.split('\n\n').slice(1)).toEqual([
    'export class Box {\n    size: Size;\n}',
    '// Not exported, but referred to above.',
    'type Size = [number, Unit];',
    'type Unit = "cm";\n',
  ])
})
