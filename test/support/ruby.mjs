// Installs and runs the Ruby servers.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, readFileSync } from 'node:fs'
import { delimiter, join, relative, resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { stopperOf } from './stopping.mjs'

const root = fileURLToPath(new URL('../..', import.meta.url))
const railsApp = join(root, 'apps/rails-api')
// One folder for every Gemfile, so that a native extension is compiled once.
const gems = resolve(root, process.env.BUNDLE_PATH || '.cache/gems')

/** The Rubies that scripts/install-programs.sh installs. The first runs Rails 8 where the Ruby on PATH is too old. */
export const RUBIES = ['3.4', '4.0']

/** Rails 8.1 with a driver for each database, for the gem's tests. */
export const GEM_TEST_GEMFILE = join(root, 'packages/rails/test/Gemfile')

const RAILS_GEMFILES = { 8.1: 'Gemfile.rails81', 7.2: 'Gemfile', 7.1: 'Gemfile.rails71', 6.1: 'Gemfile.rails61' }

const BOOT_TIMEOUT = 120_000
const KEPT_OUTPUT = 20_000
const INSTALL_HINT =
  'Install Ruby with Bundler, a C compiler and the libraries that gems build on. On Debian or Ubuntu:\n' +
  '  sudo apt-get install ruby ruby-dev ruby-bundler build-essential libyaml-dev zlib1g-dev libmariadb-dev'

// The kernel releases a flock when its holder dies, so a killed install leaves no stale lock.
const WITH_LOCK = 'File.open(ARGV.shift, "w") { |file| file.flock(File::LOCK_EX); exit !!system(*ARGV) }'

/** The Gemfile that runs apps/rails-api on a version of Rails. */
export function railsGemfile(version) {
  if (Object.hasOwn(RAILS_GEMFILES, version)) return join(railsApp, RAILS_GEMFILES[version])
  throw new Error(`There is no Gemfile for Rails ${version}. Choose from ${Object.keys(RAILS_GEMFILES).join(', ')}.`)
}

/** Installs the locked gems unless they are there already. Processes that call this together take turns. */
export async function installGems(gemfile, ruby) {
  const options = { gemfile, ruby, cwd: root }
  if (await succeeds(launch('bundle', ['check'], options))) return

  for (const command of ['ruby', 'bundle']) {
    if (!(await succeeds(launch(command, ['--version'], options)))) {
      throw new Error(`The ${command} command was not found. ${INSTALL_HINT}`)
    }
  }
  const name = relative(root, gemfile)
  const { version } = rubyFor(options)
  console.error(`Installing the gems of ${name} for Ruby ${version}. The first time takes a few minutes.`)
  mkdirSync(gems, { recursive: true })
  // Each version of Ruby has its own folder there, and so its own lock.
  const lock = join(gems, `install-${version}.lock`)
  const install = launch('ruby', ['-e', WITH_LOCK, lock, 'bundle', 'install'], options)
  if (!(await succeeds(install))) {
    throw new Error(`bundle install failed for ${name}:\n${install.output()}\n${INSTALL_HINT}`)
  }
}

/** Runs a command under `bundle exec`, and resolves with the end of what it printed. Rejects when it fails. */
export async function bundleExec(args, options) {
  await installGems(options.gemfile, options.ruby)
  const command = launch('bundle', ['exec', ...args], options)
  if (!(await succeeds(command))) throw new Error(`${args.join(' ')} failed:\n${command.output()}`)
  return command.output()
}

/** Runs a command under `bundle exec` on this process's terminal, and resolves with whether it succeeded. */
export async function bundleExecInTerminal(args, options) {
  await installGems(options.gemfile, options.ruby)
  const child = spawn('bundle', ['exec', ...args], { cwd: options.cwd, env: environmentFor(options), stdio: 'inherit' })
  const [status] = await once(child, 'close')
  return status === 0
}

/** Serves the config.ru in `cwd` on loopback, and resolves once `healthPath` answers. Port 0 takes a free port. */
export async function startPuma({ gemfile, ruby, cwd, env, port = 0, healthPath = '/posts' }) {
  await installGems(gemfile, ruby)
  const args = ['exec', 'puma', '--bind', `tcp://127.0.0.1:${port}`, '--threads', '1:8', '--workers', '0']
  const puma = launch('bundle', args, { gemfile, ruby, cwd, env })
  const stopPuma = stopperOf(puma.child)
  const terminate = () => puma.child.kill('SIGTERM')
  process.once('exit', terminate)

  async function stop() {
    await stopPuma()
    process.off('exit', terminate)
  }

  try {
    return { url: await waitUntilServing(puma, healthPath), stop, output: puma.output }
  } catch (error) {
    await stop()
    throw new Error(`The server in ${relative(root, cwd)} did not start: ${error.message}\n${puma.output()}`)
  }
}

let versionOnPath

/** The version of the Ruby on PATH, such as '3.1', or '' if there is none. */
export function systemRuby() {
  const args = ['--disable-gems', '-e', 'print RUBY_VERSION[/\\d+\\.\\d+/]']
  versionOnPath ??= spawnSync('ruby', args, { encoding: 'utf8' }).stdout ?? ''
  return versionOnPath
}

/** The Ruby that was asked for, or else one that can run the Gemfile, with a PATH that leads to it. */
function rubyFor({ gemfile, ruby }) {
  const { PATH } = process.env
  const needsNewerRuby = /^ruby ">= 3\.2"$/m.test(readFileSync(gemfile, 'utf8')) && Number(systemRuby()) < 3.2
  const version = ruby ?? (needsNewerRuby ? RUBIES[0] : systemRuby())
  if (version === systemRuby()) return { version, PATH }

  const prefix = join(root, `.cache/ruby-${version}`)
  if (existsSync(join(prefix, '.installed'))) return { version, PATH: join(prefix, 'bin') + delimiter + PATH }
  const install = RUBIES.includes(version)
    ? `, or install it for this checkout:\n  scripts/install-programs.sh ruby-${version}`
    : `, or choose from ${RUBIES.join(', ')}.`
  throw new Error(`Ruby ${version} was not found, for ${relative(root, gemfile)}. Put it on PATH${install}`)
}

function environmentFor({ gemfile, ruby, env }) {
  return {
    ...process.env,
    PATH: rubyFor({ gemfile, ruby }).PATH,
    BUNDLE_GEMFILE: gemfile,
    BUNDLE_PATH: gems,
    BUNDLE_FROZEN: 'true',
    // One lock file serves several Rubies, each with the Bundler that it came with.
    BUNDLE_VERSION: 'system',
    // Prism is the slowest gem to compile, and no server parses Ruby with it.
    BUNDLE_BUILD__PRISM: '--with-cflags=-O0',
    // Rails prefers this to database.yml, and it may name the database of another project.
    DATABASE_URL: undefined,
    ...env,
  }
}

function launch(command, args, options) {
  const child = spawn(command, args, { cwd: options.cwd, env: environmentFor(options) })
  let output = ''
  const keep = (text) => {
    output = (output + text).slice(-KEPT_OUTPUT)
  }
  child.stdout.setEncoding('utf8').on('data', keep)
  child.stderr.setEncoding('utf8').on('data', keep)
  const closed = once(child, 'close').catch((error) => keep(error.message))
  return { child, closed, output: () => output }
}

async function succeeds({ child, closed }) {
  await closed
  return child.exitCode === 0
}

async function waitUntilServing({ child, output }, healthPath) {
  const deadline = Date.now() + BOOT_TIMEOUT
  while (Date.now() < deadline) {
    if (child.exitCode !== null || child.signalCode !== null) throw new Error('it exited.')
    // Reading the port from Puma avoids the race of finding a free one first.
    const url = /Listening on (http:\/\/127\.0\.0\.1:\d+)\s/.exec(output())?.[1]
    if (url) {
      const response = await fetch(url + healthPath, { signal: AbortSignal.timeout(BOOT_TIMEOUT) })
      await response.arrayBuffer()
      if (!response.ok) throw new Error(`GET ${healthPath} gave ${response.status}.`)
      return url
    }
    await sleep(50)
  }
  throw new Error(`it was not listening after ${BOOT_TIMEOUT / 1000} seconds.`)
}
