import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { expect, test } from 'vitest'
import { stopperOf } from './support/stopping.mjs'

const IGNORES_SIGTERM = `trap '' TERM; echo ready; exec sleep 600`

async function start(script, options) {
  const child = spawn('sh', ['-c', script], { detached: options?.isGroup })
  const stop = stopperOf(child, options)
  await once(child.stdout, 'data')
  return { child, stop }
}

test('a process is first asked to stop, and may be stopped twice', async () => {
  const { child, stop } = await start('echo ready; exec sleep 600')
  await stop()
  await stop()
  expect(child.signalCode).toBe('SIGTERM')
})

test('a process that does not stop is killed', async () => {
  const { child, stop } = await start(IGNORES_SIGTERM, { timeout: 20 })
  await stop()
  expect(child.signalCode).toBe('SIGKILL')
})

test('a server that outlives its shell is killed with its group', async () => {
  const { child, stop } = await start(`(${IGNORES_SIGTERM}) & wait`, { isGroup: true, timeout: 200 })
  await stop()
  // The server shares the shell's output, which ends only with both.
  expect([child.signalCode, child.stdout.readableEnded || child.stdout.destroyed]).toEqual(['SIGTERM', true])
})

test('a program that was not found has nothing to stop', async () => {
  const child = spawn('no-such-program', { detached: true })
  const stop = stopperOf(child, { isGroup: true })
  const [[error]] = await Promise.all([once(child, 'error'), stop()])
  expect(error.code).toBe('ENOENT')
})
