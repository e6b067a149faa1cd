import { createHistory } from 'nestform'

/** A seeded source of whole numbers below `limit`. */
export function randomFrom(seed) {
  let state = seed
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0
    const mixed = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d)
    return ((mixed ^ (mixed >>> 13)) >>> 0) % limit
  }
}

/** Every text that the server validates, as `[model, field]`. */
export function texts(post) {
  const rows = post.comments.toArray().flatMap((comment) => [comment, ...comment.replies])
  const ones = [
    [post, 'title'],
    [post.author, 'name'],
    [post.cover, 'caption'],
  ]
  return [...ones.filter(([model]) => model), ...rows.map((row) => [row, 'body'])]
}

/** A row cannot be saved or destroyed alone while a move leads into it or out of it, and says so. */
export const isRefusedForMove = (error) => error.message.includes('Save the whole record first')

/** Returns a function that makes one random edit, as a person at the form might. */
export function editor(post, random, { hasFiles, hasTags, hasMoves }) {
  const history = createHistory(post)
  let count = 0
  // Spam is unique, so that a message names its cause. Twins make new rows hard to tell apart.
  const text = () => [`spam ${++count}`, 'twin'][random(4)] ?? `text ${++count}`
  const pick = (items) => items[random(items.length || 1)]
  const anyList = () => (random(2) && pick(post.comments.toArray())?.replies) || post.comments
  const insert = (list = anyList()) => list.insert(random(list.length + 1), { body: text() })
  const withRow = (edit) => () => {
    const list = anyList()
    if (list.length) edit(list, random(list.length))
  }
  const type = () => {
    const [model, name] = pick(texts(post))
    model.set(name, text())
  }
  const remove = withRow((list, index) => list.remove(list.at(index)))
  const restore = (list = anyList()) => list.removed.length && list.restore(pick(list.removed))
  const toggleTag = (id = 1 + random(4)) =>
    post.tags.get(id) ? post.tags.remove(post.tags.get(id)) : post.tags.add(id)
  const attach = () => {
    if (!post.cover) post.set('cover', { caption: text() })
    post.cover.image = new File(['picture'], 'cover.png', { type: 'image/png' })
  }
  const drag = () => {
    const reply = pick(post.comments.toArray().flatMap(({ replies }) => replies.toArray()))
    const replies = pick(post.comments.toArray())?.replies
    if (reply) replies.insert(random(replies.length + 1), reply)
  }

  const edits = [
    ...[type, type, type, type, insert, insert, insert, remove, remove, restore, restore],
    () => insert(insert(post.comments).replies),
    withRow((list, index) => list.move(index, random(list.length))),
    withRow((list, index) => list.swap(index, random(list.length))),
    () => pick(post.comments.toArray())?.set('rating', pick([null, 1, '2', 3])),
    () => post.set('cover', random(3) ? { caption: text() } : null),
    () => post.set('author', random(3) ? { name: text() } : null),
    () => (random(4) ? history.undo() : post.undo()),
    () => (random(2) ? history.undo() : history.redo()),
    () => hasTags && toggleTag(),
    ...(hasFiles ? [attach, attach, attach] : []),
    ...(hasMoves ? [drag, drag, drag, drag, drag, drag] : []),
  ]
  return () => void pick(edits)()
}
