import { belongsTo, field, hasMany, hasOne, Model, nestformRails, rails } from 'nestform'
import { createElement, StrictMode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { useAutosave, useDraft, useHistory, useNestedForm } from '../index.js'

function definePost({ hasPositions, changedOnly, hasGem, hasNotice }, fetch) {
  const position = hasPositions ? { position: field.integer() } : {}
  const ordered = hasPositions ? { position: 'position' } : {}
  class Text extends Model.define({ body: field.string() }) {}
  class Reply extends Text.define(position) {}
  class Comment extends Reply.define(
    { replies: hasMany(() => Reply, ordered) },
    { name: 'comment', url: (comment) => `/posts/${comment.parentModel.id}/comments` },
  ) {}
  const shape = {
    title: field.string(),
    status: field.string(),
    ...(hasNotice && { notice: field.string({ writeOnly: true }) }),
    author: belongsTo(() => Text, { only: [] }),
    tags: hasMany(() => Text, { ids: 'tag_ids' }),
    links: hasMany(() => Text, { inline: true }),
    cover: hasOne(() => Text),
    comments: hasMany(() => Comment, ordered),
  }
  return class Post extends Model.define(shape, {
    name: 'post',
    url: '/posts',
    server: (hasGem ? nestformRails : rails)({ fetch, changedOnly }),
  }) {}
}

let pages = 0

/** One load of the app, with a form on the real hooks. Only `stored` outlives it. */
export class Page {
  isClosed = false
  /** What the hooks returned last. */
  hooks = undefined

  constructor(setUp, network, stored) {
    const Post = definePost(setUp, (url, init) =>
      this.isClosed ? Promise.reject(new TypeError('closed')) : network.fetch(url, init),
    )
    // A key of its own keeps a page from meeting the forms of a closed one, which share this process.
    const key = `page${++pages}`
    const call = (use) => (name, text) => {
      const result = this.isClosed ? undefined : use(name.replace(key, ''), text)
      return setUp.drafts === 'async' ? Promise.resolve(result) : result
    }
    const storage = {
      getItem: call((name) => stored.get(name)),
      setItem: call((name, text) => void (setUp.drafts && stored.set(name, text))),
      removeItem: call((name) => void stored.delete(name)),
    }
    const Form = ({ data }) => {
      const form = useNestedForm(Post, { data })
      this.hooks = {
        form,
        submitError: form.submitError,
        history: useHistory(form.model),
        draft: useDraft(form.model, { storage, key }),
        autosave: useAutosave(form.model, { enabled: setUp.autosaves }),
      }
      return null
    }
    const root = createRoot(document.createElement('div'))
    const render = (element) =>
      flushSync(() => root.render(setUp.isStrict ? createElement(StrictMode, null, element) : element))
    this.show = (data) => render(createElement(Form, { data }))
    this.leave = () => render(null)
    this.close = () => {
      dispatchEvent(new Event('pagehide'))
      this.isClosed = true
      root.unmount()
    }
  }
}
