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
  private next: (() => unknown[]) | undefined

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

  /** Stores the text, or no draft. Unless it `isInUse`, it leaves alone a draft that another form has taken over. */
  write(key: string, textOf: () => string | undefined, isInUse: boolean): void {
    this.next = () => (isInUse ? this.replace(key, textOf(), true, true) : [this.replaceOwn(key, textOf)])
    if (!this.written) this.flush()
  }

  private flush(): void {
    const { next } = this
    this.next = this.written = undefined
    try {
      const results = next?.() ?? []
      if (!results.some((result) => typeof (result as Promise<unknown>)?.then === 'function')) {
        if (results.length) this.report(undefined)
        return
      }
      this.written = Promise.all(results)
        .then(() => this.report(undefined), this.report)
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
    await Promise.all(this.replace(key, textOf(), isOurs, isFree))
  }

  private replace(key: string, text: string | undefined, mayRemove: boolean, mayWrite: boolean): unknown[] {
    const results: unknown[] = []
    // The new one first, so that a full storage leaves us the old.
    if (text !== undefined && mayWrite) results.push(this.storage().setItem(key, text))
    const isLeft = this.text !== undefined && (text === undefined || key !== this.key)
    if (isLeft && mayRemove) results.push(this.storage().removeItem(this.key as string))
    if (mayWrite || key !== this.key) this.claim(key, mayWrite ? text : undefined)
    return results
  }
}
