import { type ChildProcess, fork } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Contender } from './names.js'
import type { Reply, Request } from './worker.js'

/** A process for each contender, so that none pays for another's heap or slows MobX down for the rest. */
export class Workers<Question extends { contender: Contender } = Request, Answer = Reply> {
  private readonly folder = mkdtempSync(join(tmpdir(), 'nestform-bench-'))
  private readonly running = new Map<Contender, ChildProcess>()

  constructor(
    code: string,
    releaseCode = code,
    private readonly nodeFlags: readonly string[] = [],
  ) {
    writeFileSync(this.scriptOf('nestform'), code)
    writeFileSync(this.scriptOf('release'), releaseCode)
  }

  private scriptOf(contender: Contender): string {
    return join(this.folder, contender === 'release' ? 'release.mjs' : 'worker.mjs')
  }

  ask(request: Question): Promise<Answer> {
    const execArgv = ['--expose-gc', '--max-old-space-size=4096', ...this.nodeFlags]
    const worker = this.running.get(request.contender) ?? fork(this.scriptOf(request.contender), { execArgv })
    this.running.set(request.contender, worker)
    return new Promise((resolve, reject) => {
      const died = (): void => reject(new Error('The worker ended without an answer.'))
      worker.once('exit', died)
      worker.once('message', (reply: Answer & { error?: string }) => {
        worker.off('exit', died)
        if (reply.error) reject(new Error(reply.error))
        else resolve(reply)
      })
      worker.send(request)
    })
  }

  end(contender: Contender): void {
    this.running.get(contender)?.kill()
    this.running.delete(contender)
  }

  close(): void {
    for (const contender of this.running.keys()) this.end(contender)
    rmSync(this.folder, { recursive: true })
  }
}
