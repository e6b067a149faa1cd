import assert from 'node:assert/strict'
import { nestformRails, SaveError, serializeDraft } from 'nestform'
import { checkAnswers, commitLate, randomFault, watchedRequests } from './gem-faults.ts'
import { Ledger, valuesIn } from './ledger.ts'
import { definePost } from './models.ts'
import { openDraft } from './open-draft.ts'
import { randomFrom } from './random-edits.ts'
import { byId, picture } from './sequence.ts'

const MOST_TRIES = 10
const SHARED_TAGS = [3, 4]

/** Someone at the form, with a proxy and random numbers of their own. They enter all that they do in the ledger. */
class Person {
  post
  /** Only this person links and unlinks their own tag, so it is theirs to say whether the post has it. */
  wantsTag = false
  private readonly requests = watchedRequests()

  constructor({ name, tag, seed, proxy, ledger, tally, abilities }) {
    Object.assign(this, { name, tag, proxy, ledger, tally, abilities, random: randomFrom(seed) })
    const server = nestformRails({ baseUrl: proxy.url, fetch: this.requests.send, changedOnly: this.random(4) > 0 })
    this.Post = definePost(server, abilities)
    proxy.hidesHeaders = this.random(4) === 0
    if (proxy.hidesHeaders) tally.withoutHeaders++
  }

  text = (field) => String(this.ledger.type(this.name, field))
  pick = (items) => items[this.random(items.length || 1)]
  comment = () => this.pick(this.post.comments.toArray())
  reply = () => this.pick(this.post.comments.toArray().flatMap(({ replies }) => replies.toArray()))

  edits = {
    title: () => this.post.set('title', this.text('title')),
    body: () => this.comment()?.set('body', this.text('comment')),
    rating: () => this.comment()?.set('rating', Number(this.text('rating'))),
    reply: () => this.reply()?.set('body', this.text('reply')),
    caption: () => this.post.cover?.set('caption', this.text('cover')),
    newCover: () => this.post.set('cover', { caption: this.text('cover') }),
    noCover: () => this.post.set('cover', null),
    author: () => this.post.set('author', this.random(4) ? { name: this.text('author') } : null),
    addComment: () => this.insert(this.post.comments, 'comment'),
    addReply: () => this.insert(this.comment()?.replies, 'reply'),
    removeComment: () => this.remove(this.post.comments),
    removeReply: () => this.remove(this.comment()?.replies),
    reorder: () => {
      const { comments } = this.post
      if (comments.length) comments.move(this.random(comments.length), this.random(comments.length))
    },
    drag: () => {
      const reply = this.reply()
      if (!reply || !this.abilities.hasMoves) return
      this.comment().replies.insert(0, reply)
      this.ledger.move(valuesIn(reply))
    },
    ownTag: () => {
      this.wantsTag = this.toggle(this.tag)
    },
    sharedTag: () => this.toggle(this.pick(SHARED_TAGS)),
  }

  insert(list, field) {
    list?.insert(this.random(list.length + 1), { body: this.text(field) })
  }

  remove(list) {
    if (list?.length) list.remove(this.pick(list.toArray()))
  }

  toggle(id) {
    const { tags } = this.post
    if (tags.get(id)) tags.remove(tags.get(id))
    else tags.add(id)
    return !!tags.get(id)
  }

  /** Whatever leaves the screen by a person's own act, they have given up. */
  act(action) {
    const before = valuesIn(this.post)
    action()
    const after = valuesIn(this.post)
    this.ledger.drop(before.filter((value) => !after.includes(value)))
    this.ledger.keep(after.filter((value) => !before.includes(value)))
  }

  edit(count, kinds) {
    this.resolveConflicts()
    for (let left = count; left > 0; left--) this.act(this.edits[this.pick(kinds)])
  }

  resolveConflicts() {
    while (this.post.conflicts.length) {
      const { kind, field, mine, theirs, resolve } = this.post.conflicts[0]
      const name = `${kind} ${field ?? 'row'}`
      this.tally.conflicts[name] = (this.tally.conflicts[name] ?? 0) + 1
      assert.notEqual(kind, 'doubled', `${this.name} is asked whether a row is doubled`)
      const [own, others] = [valuesIn(mine), valuesIn(theirs)]
      if (field && others.length)
        assert.notEqual(this.ledger.authorOf(others[0]), this.name, `${this.name}'s own ${field} is a conflict`)

      const side = this.pick(['mine', 'theirs'])
      this.act(() => resolve(side))
      const onScreen = valuesIn(this.post)
      this.ledger.keep(side === 'mine' ? own : others)
      if (side === 'mine') this.ledger.drop(others.filter((value) => !onScreen.includes(value)))
    }
  }

  /** Saves until all is saved, waiting for `pause` after a failure. Resolves with the number of conflicts met. */
  async save(kinds, read, pause?) {
    let refusals = 0
    for (let tries = 0; ; tries++) {
      assert.ok(tries < MOST_TRIES, `${this.name} cannot save: ${this.proxy.answers.at(-1)?.text}`)
      if (tries < 2) this.proxy.faults = [0, 1].map(() => (this.random(2) ? randomFault(this.random) : undefined))
      const duringRequest = () => tries === 0 && this.edit(this.random(3) === 0 ? 1 : 0, kinds)
      const outcome = await this.requests
        .save(this.post, duringRequest)
        .catch((error) => (error instanceof SaveError ? error : Promise.reject(error)))
      this.proxy.faults = []

      if (outcome.kind === 'conflict') refusals++
      if (outcome !== true) {
        this.tally.failed++
        await pause
      }
      if (outcome !== true && this.random(6) === 0) await this.reloadPage(read)
      else if (['conflict', 'notFound'].includes(outcome.kind)) await this.post.reload()
      this.resolveConflicts()
      if (outcome === true && !this.post.isDirty) return refusals
    }
  }

  async reloadPage(read) {
    const draft = JSON.stringify(serializeDraft(this.post))
    this.post = new this.Post(await read())
    await openDraft(this.post, draft, `${this.name} ${this.post.id} ${this.random(1e9)}`)
  }
}

function storedValues({ title, cover, author, comments }) {
  const rows = comments.flatMap(({ body, rating, replies }) => [
    ['comment', body],
    ['rating', rating],
    ...replies.map((reply) => ['reply', reply.body]),
  ])
  const all = [['title', title], ['cover', cover?.caption], ['author', author?.name], ...rows]
  return all.map(([field, value]) => [field, Number(value)])
}

/**
 * Two people edit one post and save it at the same moment, each through a proxy that fails. The server's timing is not
 * seeded, so all that is checked holds in any order: see `Ledger`.
 */
export async function runSharedSequence(seed, { url, proxies, detectConflicts }, tally) {
  const random = randomFrom(seed)
  const ledger = new Ledger()
  const abilities = { detectConflicts, hasMoves: seed % 2 === 0 }
  const people = ['Ann', 'Ben'].map(
    (name, index) =>
      new Person({ name, tag: index + 1, seed: random(1e9), proxy: proxies[index], ledger, tally, abilities }),
  )
  const [ann, ben] = people
  const comment = () => ({ body: ann.text('comment'), replies: [{ body: ann.text('reply') }] })
  ann.post = new ann.Post({ title: ann.text('title'), comments: [comment(), comment()] })
  if (random(2)) ann.edits.newCover()
  assert.equal(await ann.post.save(), true)
  const path = `/posts/${ann.post.id}`
  const get = async (address) => (await fetch(url + address)).json()
  const read = () => get(path)
  ben.post = new ben.Post(await read())

  async function round(kindsOfEach) {
    for (const [index, person] of people.entries()) person.edit(1 + random(4), kindsOfEach[index])
    const anns = ann.save(kindsOfEach[0], read)
    // If Ben tries again only when Ann is done, he hears of his own save together with her later one.
    const pause = random(2) ? Promise.allSettled([anns]) : undefined
    const saves = await Promise.allSettled([anns, ben.save(kindsOfEach[1], read, pause)])
    await Promise.all(proxies.map((proxy) => commitLate(proxy, tally)))
    for (const proxy of proxies) checkAnswers(proxy, tally)
    for (const { status, reason } of saves) if (status === 'rejected') throw reason

    const { covers, tags } = await get(`/stored${path}`)
    assert.ok(covers.length < 2, 'the cover is doubled')
    assert.deepEqual(tags, [...new Set(tags)], 'a tagging is doubled')
    for (const { name, tag, wantsTag } of people) assert.equal(tags.includes(tag), wantsTag, `${name}'s tag is lost`)
    ledger.check(storedValues(await read()))
    return saves[0].value + saves[1].value
  }

  const refusals = await round([
    ['title', 'body', 'ownTag'],
    ['rating', 'reply', 'caption', 'author'],
  ])
  assert.equal(refusals, 0, 'edits to different fields were refused')

  const all = Object.keys(ann.edits)
  for (let count = 0; count < 3; count++) {
    for (const person of people) if (random(2)) await person.post.reload()
    // Few kinds of edit at a time, so that the two often meet.
    const kinds = Array.from({ length: 2 + random(4) }, () => all[random(all.length)])
    await round([kinds, kinds])
  }

  const stored = await read()
  for (const { name, post } of people) {
    await post.reload()
    assert.deepEqual(picture(post, byId), picture(stored, byId), `${name}'s screen differs from the database`)
    assert.deepEqual([post.isDirty, post.conflicts.length], [false, 0], `${name} is left with unsaved work`)
  }
  tally.saved++
}
