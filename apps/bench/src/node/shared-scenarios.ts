import { expectRows, expectSame, type RowLike } from '../expect.js'
import { type PostData, postData } from '../post-data.js'
import type { Store } from './stores/store.js'
import { collectGarbage, type Scenario } from './trial.js'

/** Reads every field, which makes a lazy store build its rows. */
function countCharacters(rows: readonly RowLike[]): number {
  let count = 0
  for (const { author, email, city, subject, body } of rows as readonly Record<string, string>[]) {
    count += (author?.length ?? 0) + (email?.length ?? 0) + (city?.length ?? 0)
    count += (subject?.length ?? 0) + (body?.length ?? 0)
  }
  return count
}

export function loading(store: Store, readsRows: boolean): Scenario {
  return (rows) => {
    const { comments } = postData(rows)
    const text = JSON.stringify(postData(rows))
    return () => {
      // Fresh each time, since a store may keep or freeze what it is given.
      const data: PostData = JSON.parse(text)
      let post: unknown
      let characters = 0
      return {
        run() {
          post = store.load(data, text)
          if (readsRows) characters = countCharacters(store.rows(post))
        },
        check() {
          expectRows('rows', store.rows(post), comments)
          if (readsRows) expectSame('the text read', characters, countCharacters(comments))
        },
      }
    }
  }
}

export function writing(store: Store): Scenario {
  return (rows) => {
    const { comments } = postData(rows)
    const text = JSON.stringify(postData(rows))
    return () => {
      const post = store.load(JSON.parse(text), text)
      let body = ''
      return {
        run() {
          body = JSON.stringify(store.payload(post))
        },
        check() {
          const sent = JSON.parse(body).comments_attributes
          expectRows('rows sent', sent, comments)
          expectSame('the last id sent', sent.at(-1).id, rows)
        },
      }
    }
  }
}

/** The heap that a loaded post keeps alive, strings included, once the parsed response has been let go. */
export function bytesPerRow(store: Store, rows: number, readsRows: boolean): number {
  // Through a buffer, so that the text is flat before the first reading and not flattened after it.
  const text = Buffer.from(JSON.stringify(postData(rows))).toString()
  const held: unknown[] = []
  const load = (): void => {
    held.push(store.load(JSON.parse(text), text))
    if (readsRows) countCharacters(store.rows(held[0]))
  }
  const before = settledHeap()
  load()
  const bytes = settledHeap() - before
  expectRows('rows', store.rows(held[0]), JSON.parse(text).comments)
  return bytes / rows
}

function settledHeap(): number {
  // Weak tables let go of their entries one collection late.
  collectGarbage()
  collectGarbage()
  return process.memoryUsage().heapUsed
}
