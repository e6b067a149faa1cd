import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { cleanup } from '@testing-library/react'
import { afterAll, afterEach, vi } from 'vitest'
import { writeExamples } from '../examples.ts'

const folder = writeExamples()

afterAll(() => rmSync(folder, { recursive: true }))
afterEach(() => {
  cleanup()
  vi.unstubAllGlobals()
})

/** Imports the block of the manual that starts with this name. */
export const load = (name) => import(join(folder, name))

export const patience = { timeout: 20_000 }
