import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import type { Tables } from './records.ts'
import { seeds } from './seeds.ts'

/** The tables, in one JSON file. */
export class Database {
  private lastTransaction: Promise<unknown> = Promise.resolve()

  constructor(private readonly file: string) {}

  read(): Tables {
    const seeded = seeds()
    if (!existsSync(this.file)) return seeded
    // A file from an older demo may lack a table, or the surveys' versions.
    const stored: Tables = JSON.parse(readFileSync(this.file, 'utf8'))
    for (const survey of stored.surveys ?? []) survey.lock_version ??= 0
    return { ...seeded, ...stored, lastIds: { ...seeded.lastIds, ...stored.lastIds } }
  }

  /** Transactions take turns, and one that throws writes nothing. */
  transaction<Result>(change: (tables: Tables) => Result | Promise<Result>): Promise<Result> {
    const result = this.lastTransaction.then(async () => {
      const tables = this.read()
      const result = await change(tables)
      this.write(tables)
      return result
    })
    this.lastTransaction = result.catch(() => {})
    return result
  }

  async reset(): Promise<void> {
    await this.transaction((tables) => Object.assign(tables, seeds()))
  }

  // A rename is atomic, so a crash leaves the old file or the new one and never half of either.
  private write(tables: Tables): void {
    const draft = `${this.file}.${process.pid}.tmp`
    mkdirSync(dirname(this.file), { recursive: true })
    writeFileSync(draft, JSON.stringify(tables))
    renameSync(draft, this.file)
  }
}
