import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { cp, mkdir, readFile } from 'node:fs/promises'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify, stripVTControlCharacters } from 'node:util'
import { bundleExec, railsGemfile } from '../../../test/support/ruby.mjs'
import { stopperOf } from '../../../test/support/stopping.mjs'
import { userEnv } from '../../../test/tools.ts'

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url))

export interface Step {
  language: string
  /** From the block's first line. A block of commands has none. */
  file: string | undefined
  source: string
}

/** The code blocks of a page in docs. */
export async function stepsOf(name: string): Promise<Step[]> {
  const page = await readFile(join(ROOT, 'docs', name), 'utf8')
  const blocks = page.matchAll(/^```(\w+)\n(?:(?:#|\/\/) (\S+)\n)?(.*?)^```/gms)
  return [...blocks].map(([, language = '', file, source = '']) => ({ language, file, source }))
}

export interface Server {
  url: string
  stop(): Promise<unknown>
}

/** A shell with Rails 8.1 installed. What it installs besides goes into its own folder. */
export class Terminal {
  private constructor(private readonly env: NodeJS.ProcessEnv) {}

  static async open(folder: string): Promise<Terminal> {
    const where = 'puts RbConfig::CONFIG["bindir"], Bundler.bundle_path'
    const printed = await bundleExec(['ruby', '-e', where], { gemfile: railsGemfile('8.1'), cwd: ROOT })
    const [ruby = '', gems = ''] = printed.trim().split('\n').slice(-2)
    const inherited = Object.entries(userEnv).filter(([name]) => !/^(BUNDLE_|RAILS_|DATABASE_URL)/.test(name))
    return new Terminal({
      ...Object.fromEntries(inherited),
      PATH: [ruby, join(gems, 'bin'), process.env.PATH].join(delimiter),
      GEM_HOME: join(folder, 'gems'),
      // The empty entry at the end keeps the gems that came with Ruby.
      GEM_PATH: gems + delimiter,
      BUNDLE_USER_HOME: join(folder, 'bundler'),
    })
  }

  async run(commands: string, cwd: string): Promise<string> {
    const { stdout } = await promisify(execFile)('sh', ['-ec', commands], { cwd, env: this.env }).catch((error) => {
      // Compilers report on standard output, which the error's own message leaves out.
      throw new Error(error.message + error.stdout)
    })
    return stdout
  }

  /** Starts a server, and resolves once it has printed its loopback address. */
  async serve(command: string, cwd: string): Promise<Server> {
    // A process group of its own, so that stopping it also stops what npm has started.
    const server = spawn('sh', ['-c', command], { cwd, env: this.env, detached: true })
    const stop = stopperOf(server, { isGroup: true })
    const url = await new Promise<string>((resolve, reject) => {
      let output = ''
      const read = (chunk: Buffer): void => {
        output += chunk
        const found = /(?:Listening on|Local:) +(http:\/\/127\.0\.0\.1:\d+)[\s/]/.exec(stripVTControlCharacters(output))
        if (found?.[1]) resolve(found[1])
      }
      server.stdout.on('data', read)
      server.stderr.on('data', read)
      once(server, 'close').then(() => reject(new Error(`${command} ended:\n${output}`)), reject)
    })
    return { url, stop }
  }

  /** Makes a repository of this one's files as they are now, so that work that is not yet committed is tested too. */
  async copyRepository(folder: string): Promise<void> {
    const files = (await this.run('git ls-files --cached --others --exclude-standard', ROOT)).trim().split('\n')
    await mkdir(folder)
    for (const file of files) if (existsSync(join(ROOT, file))) await cp(join(ROOT, file), join(folder, file))
    const identity = '-c user.name=test -c user.email=test@example.com'
    await this.run(`git init -q && git add . && git ${identity} commit -q --no-gpg-sign -m Test`, folder)
  }
}
