/** Where drafts are kept: `localStorage`, `sessionStorage`, or anything like them. Its methods may be async. */
export interface DraftStorage {
  getItem(key: string): string | null | undefined | Promise<string | null | undefined>
  setItem(key: string, value: string): unknown
  removeItem(key: string): unknown
}

/** One record's place in a storage. It makes one write at a time, and removes only what it has put there. */
export class Slot {
  /** Where the draft is, and what it was when we last read or wrote it. */
  key: string | undefined
  text: string | undefined
  /** Resolves once an async storage has taken every write. */
  written: Promise<void> | undefined
  private next: (() => unknown) | undefined

  constructor(
    private readonly storage: () => DraftStorage,
    private readonly report: (error: Error | undefined) => void,
  ) {}

  async read(key: string): Promise<string | undefined> {
    return (await this.storage().getItem(key)) ?? undefined
  }

  claim(key: string, text: string | undefined): void {
    this.key = key
    this.text = text
  }

  async setAside(key: string, text: string): Promise<void> {
    await this.storage().setItem(`${key}:refused`, text)
    await this.storage().removeItem(key)
  }

  /** Puts a draft in line behind `key`, which another record has taken. */
  async queueBehind(key: string, text: string): Promise<void> {
    await this.storage().setItem(`${key}:${(await this.waitingBehind(key)).length + 1}`, text)
    this.claim(key, undefined)
  }

  /** Moves the last draft of that line up to `key`, and returns it. */
  async takeFromLine(key: string): Promise<string | undefined> {
    const line = await this.waitingBehind(key)
    const text = line.at(-1)
    if (text === undefined) return undefined
    await this.storage().setItem(key, text)
    await this.storage().removeItem(`${key}:${line.length}`)
    return text
  }

  private async waitingBehind(key: string, line: string[] = []): Promise<string[]> {
    const text = await this.read(`${key}:${line.length + 1}`)
    return text === undefined ? line : this.waitingBehind(key, [...line, text])
  }

  /** Stores the text, or no draft. Unless it `isInUse`, it leaves alone a draft that another form has taken over. */
  write(key: string, textOf: () => string | undefined, isInUse: boolean): void {
    this.next = () => (isInUse ? this.replace(key, textOf(), true, true) : this.replaceOwn(key, textOf))
    if (!this.written) this.flush()
  }

  private flush(): void {
    const { next } = this
    this.next = this.written = undefined
    try {
      const writing = next?.()
      if (!isThenable(writing)) return
      this.written = Promise.resolve(writing)
        .catch(this.report)
        .then(() => {
          this.flush()
          return this.written
        })
    } catch (error) {
      this.report(error as Error)
    }
  }

  private async replaceOwn(key: string, textOf: () => string | undefined): Promise<void> {
    const isOurs = this.key === undefined || (await this.read(this.key)) === this.text
    const isFree = key === this.key ? isOurs : (await this.read(key)) === undefined
    await this.replace(key, textOf(), isOurs, isFree)
  }

  /** The new draft goes first, so that a full storage leaves us the old. It returns a promise if the storage does. */
  private replace(key: string, text: string | undefined, mayRemove: boolean, mayWrite: boolean): unknown {
    const writes = mayWrite && text !== undefined
    const removes = mayRemove && this.text !== undefined && (text === undefined || key !== this.key)
    return after(writes && this.storage().setItem(key, text), () =>
      after(removes && this.storage().removeItem(this.key as string), () => {
        if (mayWrite || key !== this.key) this.claim(key, mayWrite ? text : undefined)
        if (writes || removes) this.report(undefined)
      }),
    )
  }
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'
}

/** A page that is closing runs no promise, so a storage that answers at once must not be awaited. */
function after(result: unknown, next: () => unknown): unknown {
  return isThenable(result) ? result.then(next) : next()
}
