import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Post, postData } from '../blog.test.fixture.js'
import { field, Model } from '../index.js'
import { collectWarnings } from './stock.test.fixture.js'

const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 300) }
collectWarnings()

const piece = fc.oneof(
  fc.constantFrom('comments', 'replies', 'cover', 'tags', 'body', 'base', 'errors', 'post', '__proto__', 'constructor'),
  fc.constantFrom(...'..[]/#_-012', '[1].', '_attributes', '9007199254740993'),
  fc.string({ unit: 'binary', maxLength: 2 }),
)
const run = fc.tuple(piece, fc.constantFrom(1, 1, 1, 1, 2, 5000)).map(([text, count]) => text.repeat(count))
const key = fc.array(run, { maxLength: 7 }).map((runs) => runs.join(''))

test('whatever its key, each error is shown once', () => {
  fc.assert(
    fc.property(fc.uniqueArray(key, { maxLength: 4 }), (keys) => {
      const post = new Post(postData({ cover: { id: 9 } }))
      post.comments.build({ body: 'N', replies: [{}, {}] })
      post.comments.remove(post.comments.at(1))
      const messages = keys.map((_, index) => `is wrong ${index}`)
      post.setErrors({ errors: Object.fromEntries(keys.map((each, index) => [each, [messages[index]]])) })
      expect(post.errors.all.map(({ message }) => message).sort()).toEqual(messages)
    }),
    settings,
  )
})

// A pattern that backtracks would take hours over these.
test("a server's long and repetitive text is read whole", () => {
  const [comments, dashes] = ['<!-- -->'.repeat(50_000), `/blobs/${'-'.repeat(2_000_000)}`]
  const page = new (Model.define({ body: field.richText(), scan: field.attachments() }))({
    id: 1,
    body: comments,
    scan: [{ url: dashes }],
  })
  const summary = `${'_'.repeat(2_000_000)}!`
  page.setErrors({ error: summary })
  expect([page.body, page.scan[0].url, ...page.errors.base]).toEqual([comments, dashes, summary])
})
