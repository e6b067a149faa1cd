// Finds the Chromium that the browser tests and the benchmarks drive.
import { accessSync, constants, statSync } from 'node:fs'
import { delimiter, join, resolve } from 'node:path'

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe']
const INSTALL_HINT =
  'Install Chromium, or set CHROMIUM_PATH to a Chromium or Chrome executable. On Debian:\n  sudo apt-get install chromium'

// The pages are all on loopback, so Chromium has no reason to reach the network.
const ARGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
]

/** Playwright's launch options for the Chromium in CHROMIUM_PATH or on PATH. Throws when there is none. */
export function chromiumLaunchOptions() {
  return { executablePath: findChromium(), args: [...ARGS] }
}

function findChromium() {
  const { CHROMIUM_PATH, PATH = '' } = process.env
  if (CHROMIUM_PATH) {
    if (isExecutable(CHROMIUM_PATH)) return resolve(CHROMIUM_PATH)
    throw new Error(`CHROMIUM_PATH is ${CHROMIUM_PATH}, which is not an executable file. ${INSTALL_HINT}`)
  }
  const folders = PATH.split(delimiter).filter(Boolean)
  const found = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command))).find(isExecutable)
  if (!found) throw new Error(`Chromium was not found on PATH. ${INSTALL_HINT}`)
  return found
}

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK)
    return statSync(path).isFile()
  } catch {
    return false
  }
}
