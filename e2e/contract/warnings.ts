import { afterEach, beforeEach, expect, vi } from 'vitest'

/** Fails a test that leaves a development warning unread. Returns what reads them. */
export function watchWarnings(): () => string[] {
  const warnings: string[] = []
  beforeEach(() => {
    const spy = vi.spyOn(console, 'warn').mockImplementation((message) => warnings.push(message))
    return () => spy.mockRestore()
  })
  afterEach(() => {
    expect(warnings.splice(0)).toEqual([])
  })
  return () => warnings.splice(0)
}
