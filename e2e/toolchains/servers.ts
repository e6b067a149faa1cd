import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { stopperOf } from '../../test/support/stopping.mjs'

/** Serves a page, and the scripts and styles in a folder as they are, until the test ends. Resolves with the page's URL. */
export async function servePage(head: string, folder: string): Promise<string> {
  const html = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${head}<main></main>`
  const server = createServer(async ({ url = '/' }, response) => {
    if (url === '/') return response.writeHead(200, { 'Content-Type': 'text/html' }).end(html)
    const file = await readFile(join(folder, url)).catch(() => undefined)
    const type = url.endsWith('.css') ? 'text/css' : 'text/javascript'
    return response.writeHead(file ? 200 : 404, { 'Content-Type': type }).end(file)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

/** Builds the Next.js app in a project, and serves it until the test ends. */
export async function serveNext(project: string, mode: string): Promise<{ url: string; output(): string }> {
  let output = ''
  const next = (...args: string[]) => {
    const env = { ...process.env, NODE_ENV: mode, NEXT_TELEMETRY_DISABLED: '1', NO_COLOR: '1' }
    const child = spawn(process.execPath, ['node_modules/next/dist/bin/next', ...args], { cwd: project, env })
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => {
        output += text
      })
    }
    const exit = once(child, 'close')
    onTestFinished(stopperOf(child))
    return { child, exit }
  }

  const [status] = await next('build').exit
  if (status !== 0) throw new Error(`next build failed:\n${output}`)

  const { child, exit } = next('start', '--hostname', '127.0.0.1', '--port', '0')
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', () => {
      const address = output.match(/(http:\/\/127\.0\.0\.1:\d+).*Ready/s)?.[1]
      if (address) resolve(address)
    })
    exit.then(() => reject(new Error(`next start failed:\n${output}`)))
  })
  output = ''
  return { url, output: () => output }
}
