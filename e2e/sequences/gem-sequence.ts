import assert from 'node:assert/strict'
import { nestformRails, SaveError, serializeDraft } from 'nestform'
import { APP_FAULTS } from './faulty-proxy.ts'
import { checkAnswers, commitLate, randomFault, watchedRequests } from './gem-faults.ts'
import { definePost } from './models.ts'
import { openDraft } from './open-draft.ts'
import { editor, isRefusedForMove, randomFrom, texts } from './random-edits.ts'
import { byContent, byId, picture } from './sequence.ts'

/**
 * One person creates and edits a post on the gem, through a proxy that fails. No fault is excused: only their edits
 * change the screen, they are asked nothing, and in the end the database has the post once, as they see it.
 */
export async function runGemSequence(seed, { url, proxy }, tally) {
  const random = randomFrom(seed)
  const abilities = { hasTags: true, hasFiles: random(8) === 0, hasMoves: seed % 2 === 0 }
  const { send, save } = watchedRequests()
  const Post = definePost(nestformRails({ baseUrl: proxy.url, fetch: send, changedOnly: random(4) > 0 }), abilities)
  const read = async () => (await fetch(`${url}/posts/${post.id}`)).json()

  let post = new Post({ title: 'Title', comments: [{ body: 'twin', replies: [{ body: 'twin' }] }, { body: 'twin' }] })
  let edit = editor(post, random, abilities)
  let meant = picture(post, byContent)
  const fetched = []
  const postIds = async () => (await fetch(`${url}/stored/posts`)).json()
  const earlierIds = await postIds()
  const created = async () => (await postIds()).filter((id) => !earlierIds.includes(id))
  proxy.hidesHeaders = random(4) === 0
  if (proxy.hidesHeaders) tally.withoutHeaders++

  const editSome = (most) => {
    for (let count = random(most + 1); count > 0; count--) edit()
    meant = picture(post, byContent)
  }
  const correct = () => {
    for (const [model, name] of texts(post)) model.set(name, model.get(name)?.replace('spam', 'ham') ?? 'Title')
    meant = picture(post, byContent)
  }
  const check = (step) => {
    assert.deepEqual(picture(post, byContent), meant, `${step} changed the screen`)
    assert.equal(post.conflicts.length, 0, `${step} gave a conflict to a person who is alone`)
  }
  const quietly = (request) =>
    request.catch((error) => assert.ok(error instanceof SaveError || isRefusedForMove(error), error))

  const interludes = {
    'a late commit': () => commitLate(proxy, tally),
    refetch: async () => post.isNew || fetched.push(await read()),
    async 'an old refetch'() {
      if (!fetched.length) return
      post.merge(structuredClone(fetched[random(fetched.length)]))
      await post.reload()
    },
    async 'a page reload'() {
      const draft = JSON.stringify(serializeDraft(post))
      fetched.length = 0
      post = new Post(post.isNew ? undefined : await read())
      await openDraft(post, draft, `post ${seed} ${random(1e9)}`)
      edit = editor(post, random, abilities)
    },
    async "a row's own save"() {
      const row = post.comments.find((each) => !each.isNew)
      proxy.faults = [randomFault(random)]
      await (row && quietly(row.save()))
      proxy.faults = []
    },
  }

  for (let round = 0; round < 3; round++) {
    editSome(6)
    // The seeds take the app's faults in turn, so that a short run has each.
    const dueFault = round === seed % 3 ? APP_FAULTS[seed % APP_FAULTS.length] : undefined
    if (random(5) || dueFault) correct()
    // The save may ask first, and a fault then hits the question, the save, or both.
    const faults = [dueFault ?? (random(3) ? randomFault(random) : undefined), randomFault(random)]
    proxy.faults = [...faults]
    const duringRequest = () => {
      check('a request')
      editSome(random(2) * 3)
    }
    const wasNew = post.isNew
    const outcome = await quietly(save(post, duringRequest))
    proxy.faults = []
    if (outcome === undefined) tally.failed++
    if (wasNew && post.isNew && (await created()).length) tally.lostCreates++
    check(`a save with the faults ${faults}`)
    editSome(3)
    if (random(2)) continue
    const [name, run] = Object.entries(interludes)[random(5)]
    await run()
    check(name)
  }

  correct()
  let isSaved = await post.save()
  // An undo cannot bring back a file that a save has replaced. The person is told so, and keeps the one that is stored.
  if (post.cover?.errors.get('image').length) {
    post.cover.resetField('image')
    isSaved = await post.save()
  }
  assert.equal(isSaved, true, `the post cannot be saved: ${post.errors.all.map(({ message }) => message)}`)
  check('the last save')
  await commitLate(proxy, tally)
  checkAnswers(proxy, tally)
  const stored = await read()
  assert.deepEqual(await created(), [post.id], 'the post is doubled')
  assert.deepEqual(picture(stored, byContent), meant, 'the database differs from the screen')
  assert.deepEqual(picture(post, byId), picture(stored, byId), 'a row has the wrong id')
  assert.equal(post.isDirty, false, 'the saved post is dirty')
  tally.saved++
}
