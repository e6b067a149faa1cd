// A text is `key-version`. A row keeps its key however it is edited, so that the person knows it on any page.

export const keyOf = (text) => /^[a-z]+\d*x/.exec(text)?.[0]
export const isTheirs = (row) => row.body.startsWith('theirs')

/** The edits of one person, which `a` and `b` choose among. */
export function editsOf() {
  let count = 0
  const text = (key, b) => `${key}-${b % 11 === 10 ? 'spam' : ++count}${b % 3 ? '' : ' '}`
  // Twins are hard to tell apart in a response.
  const newRow = (b) => ({ body: b % 5 === 4 ? 'twinx-0' : text(`row${++count}x`, b) })
  const own = (list) => list.filter((row) => !isTheirs(row))
  const pick = (items, a) => items[a % (items.length || 1)]
  const listOf = (post, a) =>
    pick([post.comments, post.links, post.comments, ...own(post.comments).map((row) => row.replies)], a)
  const rowsOf = (post) => [
    ...own(post.comments).flatMap((row) => [row, ...row.replies]),
    ...own(post.links),
    ...(post.cover ? [post.cover] : []),
  ]

  return {
    title: ({ post, b }) => post.set('title', text('titlex', b)),
    type({ post, a, b }) {
      const row = pick(rowsOf(post), a)
      row?.set('body', text(keyOf(row.body), b))
    },
    add({ post, a, b }) {
      const list = listOf(post, a)
      const row = list.insert(b % (list.length + 1), newRow(b))
      if (list === post.comments && b % 4 === 3) row.replies.build(newRow(a))
    },
    remove({ post, a, b }) {
      const list = listOf(post, a)
      const row = pick(own(list), b)
      if (row) list.remove(row)
    },
    restore({ post, a, b }) {
      const list = listOf(post, a)
      if (list.removed.length) list.restore(pick(list.removed, b))
    },
    move({ post, a, b }) {
      const list = listOf(post, a)
      if (list.length) list.move(b % list.length, (a >> 2) % list.length)
    },
    cover: ({ post, a, b }) => post.set('cover', a % 3 ? { body: text(`cover${++count}x`, b) } : null),
    author: ({ post, a }) => post.set('author', a % 3 || null),
    tag({ post, a }) {
      const id = 1 + (a % 3)
      if (post.tags.get(id)) post.tags.remove(post.tags.get(id))
      else post.tags.add(id)
    },
    undo: ({ history }) => history.undo(),
    redo: ({ history }) => history.redo(),
    reset: ({ form }) => form.reset(),
    correct({ post }) {
      // At the limit on new ids, a reply of the person's ends up under a colleague's comment.
      const strays = post.comments.filter(isTheirs).flatMap((row) => [...row.replies])
      for (const row of [...rowsOf(post), ...strays]) if (row.body.includes('spam')) row.body = text(keyOf(row.body), 1)
      if (post.title?.includes('spam')) post.title = text('titlex', 1)
    },
  }
}

/** What a colleague does, straight to the database. Returns the id of a row that they have deleted. */
export function colleagueEdits(database, id, a, b) {
  const { comments, links, lock_version } = database.show(id)
  const text = `theirs${database.lastId++}x`
  const mine = comments.filter((row) => !isTheirs(row))
  const doomed = a % 5 === 4 ? mine[b % (mine.length || 1)] : undefined
  const post = [
    { comments_attributes: [{ body: text, position: Math.max(0, ...comments.map((row) => row.position)) + 1 }] },
    { status: text },
    { title: text },
    { links: [...links, { body: text }] },
    { comments_attributes: doomed ? [{ id: doomed.id, _destroy: true }] : [] },
  ][a % 5]
  database.handle({ method: 'PATCH', url: `/posts/${id}`, body: { post: { ...post, lock_version } } })
  return { added: a % 5 ? undefined : text, deleted: doomed }
}
