import assert from 'node:assert/strict'
import { definePost } from './models.ts'
import { editor, randomFrom, texts } from './random-edits.ts'

/** A post as plain values, from a model or from the server's JSON. `keyOf` says which record each part is. */
export function picture(post, keyOf) {
  const rows = (list) => [...(list ?? [])].sort((a, b) => (Array.isArray(list) ? a.position - b.position : 0))
  const part = (record, name) => (record ? { key: keyOf(record), text: record[name] } : null)
  return {
    ...part(post, 'title'),
    author: part(post.author, 'name'),
    cover: part(post.cover, 'caption'),
    tags: [...(post.tags ?? [])].map((tag) => tag.id).sort(),
    comments: rows(post.comments).map((comment) => ({
      ...part(comment, 'body'),
      rating: comment.rating ?? null,
      replies: rows(comment.replies).map((reply) => part(reply, 'body')),
    })),
  }
}

const byObject = (model) => model.cid
export const byId = (record) => record.id ?? record._id
export const byContent = () => 'any'

function checkErrors(post, sent, isIndexed) {
  const onScreen = new Set(texts(post).map(([model]) => model))
  const errors = post.errors.all
  const culprits = sent.filter(({ text }) => text.startsWith('spam'))
  for (const { model, name, text, ancestors } of culprits) {
    const found = errors.filter(({ message }) => message === `looks like spam: ${text}`)
    const isCorrected = model.get(name) !== text
    assert.ok(found.length === 1 || (isCorrected && !found.length), `"${text}" has ${found.length} messages`)
    if (!found.length) continue
    const [error] = found
    const isOnRow = error.model === model && error.field === name
    const isOnList = ancestors.includes(error.model) && ['comments', 'replies', 'cover', 'author'].includes(error.field)
    const isRight = isOnRow ? !isCorrected : isOnList && (!isIndexed || !onScreen.has(model))
    assert.ok(isRight, `the message for "${text}" is on ${error.path}`)
  }
  const strays = errors.filter(({ message }) => !culprits.some(({ text }) => message === `looks like spam: ${text}`))
  assert.deepEqual(strays, [])
}

/**
 * Creates a random post and saves it again and again, with random edits between the saves and during them.
 * Throws at the first difference between what the person saw and what the server holds or says.
 */
export async function runSequence(seed, setUp, tally) {
  const { url, dialect, errorIndex, isDocument = false, isIndexed = true, hasUploads = true } = setUp
  const random = randomFrom(seed)
  const changedOnly = random(3) === 0
  const hasMoves = !!setUp.canMove && seed % 2 === 0
  const abilities = { hasFiles: hasUploads && random(3) === 0, hasTags: !isDocument, hasMoves }
  let duringRequest = () => {}
  let beforeWrite = () => {}
  const send = async (address, init) => {
    if (init.method !== 'GET') beforeWrite()
    const response = await fetch(address, init)
    if (init.body instanceof FormData) tally.multipart++
    duringRequest()
    return response
  }
  const server = dialect({ baseUrl: url, fetch: send, changedOnly, errorIndex: errorIndex[changedOnly ? 1 : 0] })
  const Post = definePost(server, { isDocument, hasMoves })
  const rows = (make) => Array.from({ length: random(4) }, (_, index) => ({ body: `first ${index}`, ...make?.() }))
  let post = new Post({ title: 'Title', comments: rows(() => ({ replies: rows() })) })
  let edit = editor(post, random, abilities)

  async function save(editsInFlight) {
    let submitted = null
    let sent = null
    // A move may take a second request, which then holds what was typed during the first.
    beforeWrite = () => {
      if (sent) tally.secondRequests++
      submitted = { content: picture(post, byContent), rows: picture(post, byObject) }
      sent = texts(post).map(([model, name]) => {
        return { model, name, text: model.get(name), ancestors: [model.parentModel, model.parentModel?.parentModel] }
      })
    }
    let seen = picture(post, byObject)
    duringRequest = () => {
      for (let count = random(editsInFlight + 1); count > 0; count--) edit()
      seen = picture(post, byObject)
    }
    const isSaved = await post.save()
    assert.equal(isSaved, !sent.some(({ text }) => text.startsWith('spam')), 'the verdict is wrong')
    assert.deepEqual(picture(post, byObject), seen, 'the response changed the screen')
    tally[isSaved ? 'saved' : 'refused']++
    if (!isSaved) return checkErrors(post, sent, isIndexed)

    const stored = await (await fetch(`${url}/posts/${post.id}`)).json()
    assert.deepEqual(picture(stored, byContent), submitted.content, 'the database differs from what was submitted')
    assert.deepEqual([post.errors.all, post.conflicts], [[], []])
    if (JSON.stringify(seen) !== JSON.stringify(submitted.rows)) assert.ok(post.isDirty, 'later edits are not dirty')
    else assert.deepEqual(picture(post, byId), picture(stored, byId), 'a row has the wrong id')
    if (!editsInFlight) assert.equal(post.isDirty, false, 'the saved post is dirty')
    return stored
  }

  const correct = () => {
    for (const [model, name] of texts(post)) model.set(name, model.get(name).replace('spam', 'ham'))
  }
  for (let round = 0; round < 3; round++) {
    if (random(3)) correct()
    for (let count = random(12); count > 0; count--) edit()
    if (!random(3)) correct()
    const stored = await save(random(2) ? 4 : 0)
    if (!stored || post.isDirty || random(3)) continue
    post = new Post(stored)
    edit = editor(post, random, abilities)
  }
  correct()
  await save(0)
}
