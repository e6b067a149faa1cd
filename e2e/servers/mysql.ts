import { type ExecFileException, execFile, spawnSync } from 'node:child_process'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { type Database, serveDatabase } from './database.ts'

/** Rails has two, and each can talk to both servers. */
export const MYSQL_ADAPTERS = ['mysql2', 'trilogy'] as const
export type MysqlAdapter = (typeof MYSQL_ADAPTERS)[number]

interface Server {
  program: string
  /** The command that fills an empty data folder, given the flags that the server will have. */
  initialize(flags: string[]): string[]
  flags: string[]
}

const run = promisify(execFile)

const INSTALLED_HERE = fileURLToPath(new URL('../../.cache/mysql/bin', import.meta.url))

// The data is thrown away, so no commit needs to wait for the disk. Isolation and sql_mode keep their defaults.
const SKIP_SYNC = ['--innodb-flush-log-at-trx-commit=0', '--innodb-doublewrite=0', '--skip-log-bin']

/** Starts an empty MySQL in a temporary folder. It listens on a socket in that folder, and on no port. */
export async function startMysql(adapter: MysqlAdapter = 'mysql2'): Promise<Database> {
  // MariaDB also installs a mysqld.
  const program = findProgram('mysqld', /Ver (?!.*MariaDB)([89]|\d\d)\./)
  if (!program) {
    throw new Error(
      'MySQL 8 or later was not found. Put its mysqld on PATH, or install it for this checkout:\n' +
        '  scripts/install-programs.sh mysql',
    )
  }
  return start(adapter, {
    program,
    initialize: (flags) => [program, ...flags, '--initialize-insecure'],
    // This is the default collation of Oracle's builds, but not of conda-forge's.
    flags: [
      '--collation-server=utf8mb4_0900_ai_ci',
      '--mysqlx=OFF',
      '--performance-schema=OFF',
      '--innodb-flush-method=nosync',
    ],
  })
}

/** Starts an empty MariaDB in a temporary folder. It listens on a socket in that folder, and on no port. */
export async function startMariadb(adapter: MysqlAdapter = 'trilogy'): Promise<Database> {
  const program = findProgram('mariadbd', /MariaDB/)
  if (!program) {
    throw new Error(
      'MariaDB was not found. Put mariadbd on PATH. On Debian or Ubuntu:\n' +
        '  sudo apt-get install mariadb-server-core mariadb-client-core',
    )
  }
  const installer = join(dirname(program), '../bin/mariadb-install-db')
  return start(adapter, {
    program,
    initialize: (flags) => [installer, ...flags, '--auth-root-authentication-method=normal', '--skip-test-db'],
    flags: ['--debug-no-sync'],
  })
}

async function start(adapter: MysqlAdapter, server: Server): Promise<Database> {
  const folder = await mkdtemp(join(tmpdir(), 'nestform-'))
  const socket = join(folder, 'mysql.sock')
  const setUp = join(folder, 'set-up.sql')
  const options = { cwd: folder, env: { PATH: process.env.PATH, LC_ALL: 'C', TMPDIR: folder } }
  const flags = [
    '--no-defaults',
    `--datadir=${join(folder, 'data')}`,
    '--character-set-server=utf8mb4',
    // Both refuse to run as root unless they are told to.
    ...(process.getuid?.() === 0 ? ['--user=root'] : []),
    ...SKIP_SYNC,
    ...server.flags,
  ]

  try {
    const [installer = '', ...args] = server.initialize(flags)
    await run(installer, args, options)
    await writeFile(setUp, 'CREATE DATABASE nestform;\n')
  } catch (error) {
    await rm(folder, { recursive: true, force: true })
    // MariaDB's installer reports on standard output, which the error's own message leaves out.
    const { message, stdout = '' } = error as ExecFileException
    throw new Error(message + stdout)
  }

  const command = [server.program, ...flags, '--skip-networking', `--socket=${socket}`, `--init-file=${setUp}`]
  const stop = await serveDatabase(command, {
    ...options,
    ready: /ready for connections/,
    failed: /Aborting/,
    stopSignal: 'TERM',
  })
  return { url: `${adapter}://root@localhost/nestform?socket=${socket}&encoding=utf8mb4`, stop }
}

/** Debian keeps servers in /usr/sbin, which only root has on PATH. */
function findProgram(name: string, version: RegExp): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(delimiter).filter(Boolean), INSTALLED_HERE, '/usr/sbin']
  return folders
    .map((folder) => join(folder, name))
    .find((program) => version.test(spawnSync(program, ['--version'], { encoding: 'utf8' }).stdout ?? ''))
}
