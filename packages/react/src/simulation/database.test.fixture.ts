const TIDY = {
  none: (text) => text,
  spaces: (text) => text.trim(),
  // As a server does to a phone number: no word of the text survives.
  rewrite: (text) => text.trim().replaceAll('-', ''),
}

const refusal = (status, body = { status, error: 'Refused' }) => Object.assign(new Error(), { status, body })

/** Posts as Rails keeps them: nested attributes in one transaction, with optimistic locking if `isLocked`. */
export class Database {
  posts = []
  lastId = 0
  /** Every text that has been stored. */
  texts = new Set()
  /** The rows that came with a `_key`. */
  created = []
  /** What has been mailed. A post's `notice` is an `attr_accessor`, which is never shown. */
  notices = []

  constructor({ isLocked, tidy }) {
    this.isLocked = isLocked
    this.tidy = TIDY[tidy]
    this.rewrites = tidy === 'rewrite'
  }

  show(id) {
    const { tag_ids, ...post } = structuredClone(this.find(this.posts, id))
    const byPosition = (a, b) => a.position - b.position || a.id - b.id
    for (const comment of post.comments.sort(byPosition)) comment.replies.sort(byPosition)
    const author = post.author_id && { id: post.author_id }
    return { ...post, author, tags: tag_ids.toSorted().map((tag) => ({ id: tag })) }
  }

  handle({ method, url, body }) {
    const before = structuredClone(this.posts)
    try {
      const answer = this.route(method, url.split('/').slice(2), body)
      JSON.stringify(this.posts, (_, value) => (typeof value === 'string' && this.texts.add(value) ? 0 : value))
      return answer
    } catch (error) {
      if (!error.status) throw error
      this.posts = before
      return { status: error.status, body: error.body }
    }
  }

  route(method, [postId, nested, commentId], body) {
    const validated = JSON.stringify(body ?? '', (_, value) => (value?._destroy ? null : value))
    if (validated.includes('spam')) throw refusal(422, { base: ['looks like spam'] })
    const post = postId ? this.find(this.posts, postId) : this.insert(this.posts, 'post')
    if (!nested) {
      if (body) this.update(post, body.post, !postId)
      if (body?.post.notice) this.notices.push(body.post.notice)
      return { status: postId ? 200 : 201, body: this.show(post.id) }
    }
    const comment = commentId ? this.find(post.comments, commentId) : this.insert(post.comments, 'comments')
    if (body) this.update(comment, body.comment, !commentId)
    if (method !== 'DELETE') return { status: 200, body: this.find(this.show(post.id).comments, comment.id) }
    post.comments.splice(post.comments.indexOf(comment), 1)
    return { status: 204 }
  }

  find(rows, id) {
    const row = rows.find((each) => each?.id === Number(id))
    if (!row) throw refusal(404)
    return row
  }

  insert(rows, table) {
    const columns = {
      post: { title: null, status: null, author_id: null, tag_ids: [], links: [], cover: null, comments: [] },
      comments: { body: null, position: null, replies: [] },
      replies: { body: null, position: null },
      cover: { body: null },
    }[table]
    rows.push({ id: ++this.lastId, ...(this.isLocked && { lock_version: 0 }), ...columns })
    return rows.at(-1)
  }

  update(row, attributes, isNew) {
    const { id: _id, lock_version: version, _destroy, _key, notice: _notice, ...values } = attributes
    if (_key) this.created.push({ _key, id: row.id })
    let isChanged = false
    for (const [key, value] of Object.entries(values)) {
      if (key === 'cover_attributes') this.updateCover(row, value)
      else if (key.endsWith('_attributes')) for (const each of value) this.updateRow(row, key.slice(0, -11), each)
      else {
        const next = JSON.parse(JSON.stringify(value), (_, each) => (typeof each === 'string' ? this.tidy(each) : each))
        isChanged ||= key !== 'tag_ids' && JSON.stringify(next) !== JSON.stringify(row[key])
        row[key] = next
      }
    }
    if (!this.isLocked || isNew) return
    if (version !== undefined && version !== row.lock_version) throw refusal(409)
    if (isChanged) row.lock_version++
  }

  updateCover(post, attributes) {
    const cover = attributes.id ? this.find([post.cover], attributes.id) : this.insert([], 'cover')
    this.update(cover, attributes, !attributes.id)
    post.cover = attributes._destroy ? null : cover
  }

  updateRow(parent, table, attributes) {
    const rows = parent[table]
    const row = attributes.id ? this.find(rows, attributes.id) : this.insert(rows, table)
    this.update(row, attributes, !attributes.id)
    if (attributes._destroy) rows.splice(rows.indexOf(row), 1)
  }
}
