import { type SpawnOptionsWithoutStdio, spawn } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'

export interface Database {
  url: string
  stop(): Promise<void>
}

interface Launch extends SpawnOptionsWithoutStdio {
  /** The folder of its data, which is removed when it stops. */
  cwd: string
  /** What its log says once it serves, and if it never will. */
  ready: RegExp
  failed: RegExp
  /** What makes it stop without waiting for its clients. */
  stopSignal?: 'INT' | 'TERM'
}

const BOOT_TIMEOUT = 60_000

// A test runner that is killed cannot stop the server, but its end of the pipe does close.
// The shell ignores Ctrl-C, so that it is still there to clean up.
const SERVE_UNTIL_END_OF_INPUT = `
trap '' INT
folder=$1
signal=$2
shift 2
"$@" >&2 &
read -r _
kill -"$signal" $!
wait
rm -rf "$folder"`

/** Runs a database server. Resolves, once it serves, with the function that stops it. */
export async function serveDatabase(
  command: string[],
  { ready, failed, stopSignal = 'INT', ...options }: Launch,
): Promise<Database['stop']> {
  const server = spawn('sh', ['-c', SERVE_UNTIL_END_OF_INPUT, 'sh', options.cwd, stopSignal, ...command], options)
  const closed = once(server, 'close')
  let log = ''
  server.stderr.setEncoding('utf8').on('data', (text) => {
    log += text
  })

  async function stop(): Promise<void> {
    server.stdin.end()
    await closed
  }

  const deadline = Date.now() + BOOT_TIMEOUT
  while (!ready.test(log)) {
    if (failed.test(log) || Date.now() > deadline) {
      await stop()
      throw new Error(`${command[0]} did not start:\n${log}`)
    }
    await sleep(25)
  }
  return stop
}
