// Starts WebKitGTK's WebDriver server, on a display of its own, since its browser has no headless mode.
import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readdirSync, readFileSync, readlinkSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { vi } from 'vitest'
import { stopperOf } from '../../test/support/stopping.mjs'
import { TIME_ZONE } from './browser.ts'
import { findProgram } from './programs.ts'

export interface Driver {
  url: string
  stop(): Promise<void>
}

export async function startDriver(): Promise<Driver> {
  const xvfbPath = findProgram(['Xvfb'], 'xvfb')
  const driverPath = findProgram(['WebKitWebDriver'], 'webkit2gtk-driver')
  const home = mkdtempSync(join(tmpdir(), 'nestform-webkit-'))
  const stoppers: (() => Promise<void>)[] = []
  const stop = async (): Promise<void> => {
    for (const stopChild of stoppers) await stopChild()
    rmSync(home, { recursive: true, force: true, maxRetries: 5 })
  }

  try {
    const options = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x1200x24']
    const xvfb = spawn(xvfbPath, options, { stdio: ['ignore', 'pipe', 'ignore'] })
    stoppers.unshift(stopperOf(xvfb))
    const [display] = await once(xvfb.stdout, 'data', { signal: AbortSignal.timeout(60_000) })
    const env = {
      PATH: process.env.PATH,
      HOME: home,
      DISPLAY: `:${String(display).trim()}`,
      TZ: TIME_ZONE,
      // There is no GPU, and no desktop to talk to.
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
      NO_AT_BRIDGE: '1',
      GSETTINGS_BACKEND: 'memory',
    }
    const driver = spawn(driverPath, ['--host=127.0.0.1', '--port=0'], { env, stdio: 'ignore' })
    stoppers.unshift(stopperOf(driver))
    return { url: `http://127.0.0.1:${await vi.waitFor(() => portOf(driver), 60_000)}`, stop }
  } catch (error) {
    await stop()
    throw error
  }
}

/** The driver does not print the port that the system gave it, so this looks its socket up. */
function portOf({ pid }: ChildProcess): number {
  const files = readdirSync(`/proc/${pid}/fd`).map((fd) => readlinkSync(`/proc/${pid}/fd/${fd}`))
  for (const line of readFileSync(`/proc/${pid}/net/tcp`, 'utf8').split('\n')) {
    const [, address, , state, , , , , , inode] = line.trim().split(/\s+/)
    const isListening = state === '0A'
    if (isListening && files.includes(`socket:[${inode}]`)) return Number.parseInt(address.split(':')[1], 16)
  }
  throw new Error('WebKitWebDriver is not listening.')
}
