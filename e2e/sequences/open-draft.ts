import assert from 'node:assert/strict'
import { draftOf } from 'nestform'

/** Opens a draft as a page that has just loaded does, and resolves once it is on screen. */
export async function openDraft(post, draft, key) {
  let stop = () => {}
  await new Promise((written) => {
    const storage = {
      getItem: (name) => (name.endsWith(`:${post.id ?? 'new'}`) ? draft : null),
      setItem: written,
      removeItem: written,
    }
    stop = draftOf(post).start(() => ({ storage, key }))
  })
  stop()
  assert.equal(draftOf(post).error, undefined)
}
