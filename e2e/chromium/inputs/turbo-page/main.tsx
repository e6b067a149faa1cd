// @ts-expect-error: Turbo comes without types.
import { start } from '@hotwired/turbo'
import { field, Model } from 'nestform'
import { Form } from 'nestform/ui'
import { StrictMode } from 'react'
import { createRoot, type Root } from 'react-dom/client'

class Post extends Model.define({ title: field.string() }, { name: 'post', url: '/posts' }) {}

// As the scaffold advises for a Rails view.
class PostPage extends HTMLElement {
  private root: Root | undefined

  connectedCallback(): void {
    this.root = createRoot(this)
    this.root.render(
      <StrictMode>
        <Form of={Post} data={{ id: 1, title: 'Hello' }} />
      </StrictMode>,
    )
  }

  disconnectedCallback(): void {
    this.root?.unmount()
  }
}

customElements.define('post-page', PostPage)
start()
