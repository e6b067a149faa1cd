import assert from 'node:assert/strict'
import { restoreDraft, SaveError, serializeDraft } from 'nestform'
import { FAULTS } from './faulty-proxy.ts'
import { definePost } from './models.ts'
import { editor, isRefusedForMove, randomFrom, texts } from './random-edits.ts'
import { byContent, byId, picture } from './sequence.ts'

const THEIRS = 'from a colleague'

/** A colleague's rows may come at any time, so only the others are compared. */
function ownPart(post) {
  const { comments, ...rest } = picture(post, byContent)
  return { ...rest, comments: comments.filter(({ text }) => text !== THEIRS) }
}

/**
 * Edits and saves a post through a proxy that fails. Nothing but the person's edits may change the screen, and in
 * the end the database must hold it. Throws at the first difference.
 */
export async function runFaultySequence(seed, { url, proxy, dialect, errorIndex }, tally) {
  const random = randomFrom(seed)
  const changedOnly = random(2) === 0
  let duringRequest = () => {}
  const send = (address, init) => fetch(address, init).finally(() => duringRequest())
  const server = dialect({ baseUrl: proxy.url, fetch: send, changedOnly, errorIndex: errorIndex[changedOnly ? 1 : 0] })
  const abilities = { hasTags: true, hasMoves: seed % 2 === 0 }
  const Post = definePost(server, abilities)
  const read = async () => (await fetch(`${url}/posts/${post.id}`)).json()

  let post = new Post({
    title: 'Title',
    comments: [{ body: 'first', replies: [{ body: 'reply' }] }, { body: 'second' }],
  })
  await post.save()
  let edit = editor(post, random, abilities)
  let fetched = [await read()]
  let meant = ownPart(post)
  let colleagues = 0
  // The person leaves a colleague's rows alone, by ending their own work before one is written.
  const editSome = (most) => {
    for (let count = colleagues ? 0 : random(most + 1); count > 0; count--) edit()
    meant = ownPart(post)
  }
  const correct = () => {
    for (const [model, name] of texts(post)) model.set(name, model.get(name).replace('spam', 'ham'))
    meant = ownPart(post)
  }
  const check = (step) => assert.deepEqual(ownPart(post), meant, `${step} changed the screen`)
  const quietly = (request) =>
    request.catch((error) => assert.ok(error instanceof SaveError || isRefusedForMove(error), error))
  const commitLate = async () => {
    for (const forward of proxy.running.splice(0)) await forward()
  }

  const interludes = {
    refetch: async () => fetched.push(await read()),
    async 'an old refetch'() {
      post.merge(structuredClone(fetched[random(fetched.length)]))
      // It waits for the reload that doubtful data brings about.
      await post.reload()
    },
    async 'a page reload'() {
      const draft = JSON.stringify(serializeDraft(post))
      fetched = [await read()]
      post = new Post(fetched[0])
      restoreDraft(post, draft)
      edit = editor(post, random, abilities)
    },
    async "a row's own request"() {
      const row = post.comments.find((each) => !each.isNew && each.body !== THEIRS)
      if (!row) return
      const isDestroyed = random(2)
      proxy.faults = [FAULTS[random(4)]]
      await quietly(isDestroyed ? row.destroy() : row.save())
      proxy.faults = []
      if (!isDestroyed) return
      check('a failed destroy')
      await row
        .destroy()
        .catch((error) => assert.ok(['conflict', 'notFound'].includes(error.kind) || isRefusedForMove(error)))
      meant = ownPart(post)
    },
  }

  for (let round = 0; round < 3; round++) {
    editSome(8)
    if (random(4)) correct()
    const fault = FAULTS[random(FAULTS.length)]
    // The save may ask first, and the fault then hits that request or the next.
    proxy.faults = random(3) ? [fault] : [undefined, fault]
    duringRequest = () => {
      check('a request')
      editSome(random(2) * 3)
    }
    const error = await post.save().then(
      () => undefined,
      (failure) => (failure instanceof SaveError ? failure : Promise.reject(failure)),
    )
    duringRequest = () => {}
    proxy.faults = []
    if (error) tally.failed++
    check(`a save with the fault ${fault}`)
    editSome(4)

    if (proxy.running.length && !random(3)) return overtake()
    await commitLate()
    for (let count = random(3); count > 0; count--) {
      const [name, run] = Object.entries(interludes)[random(4)]
      await run()
      check(name)
    }
    assert.deepEqual(
      post.conflicts.map(({ kind, field }) => `${kind} ${field}`),
      [],
      'a person who is alone has a conflict',
    )
  }

  if (random(2)) await addColleaguesRow()
  correct()
  await saveForGood()
  const stored = await read()
  assert.deepEqual(ownPart(stored), meant, 'the database differs from the screen')
  assert.deepEqual(picture(post, byId), picture(stored, byId), 'a row has the wrong id')
  assert.equal(stored.comments.filter(({ body }) => body === THEIRS).length, colleagues)
  assert.equal(post.isDirty, false, 'the saved post is dirty')
  tally.saved++

  async function addColleaguesRow() {
    const body = JSON.stringify({ post: { comments_attributes: [{ body: THEIRS, position: 99 }] } })
    const headers = { 'content-type': 'application/json' }
    assert.ok((await fetch(`${url}/posts/${post.id}`, { method: 'PATCH', headers, body })).ok)
    colleagues++
  }

  /** The person keeps their side of whatever they are asked. */
  async function saveForGood() {
    for (let tries = 0; ; tries++) {
      assert.ok(tries < 3, 'the post cannot be saved')
      const isSaved = await quietly(post.save())
      check('a retry')
      if (isSaved) return
      await post.reload()
      for (const conflict of post.conflicts) conflict.resolve('mine')
    }
  }

  /** What a stock server cannot rule out: the first request commits while the retry is on its way. */
  async function overtake() {
    correct()
    proxy.faults = [undefined, 'overtaken']
    await quietly(post.save())
    proxy.faults = []
    await commitLate()
    await post.reload()
    tally.lateCommits++
    if (post.conflicts.length) tally.reported++
    else check('a late commit that was not reported')
  }
}
