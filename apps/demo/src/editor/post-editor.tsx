import { Devtools } from 'nestform/devtools'
import { Form, Input, Inputs } from 'nestform/ui'
import type { ReactNode } from 'react'
import { idInAddress, putInAddress } from '../address.ts'
import { Post } from '../models.ts'
import { Toolbar } from '../parts/toolbar.tsx'
import { AuthorCard } from './author-card.tsx'
import { CommentsCard } from './comments-card.tsx'
import { CoverCard } from './cover-card.tsx'
import { Payload } from './payload.tsx'

export function PostEditor(): ReactNode {
  return (
    <Form of={Post} recordId={idInAddress('post')} onSaved={(post) => putInAddress('post', post)} draft history>
      {(post) => (
        <>
          <Toolbar title="Edit post" newTitle="New post" />
          <div className="editor">
            <div className="cards">
              <section className="card">
                <Input of={post} name="title" className="headline" />
                <Input of={post} name="body" />
                <div className="pair">
                  <Input of={post} name="tags" className="chips" />
                  <div className="publishing">
                    <Inputs of={post} only={['publishedOn', 'published']} />
                  </div>
                </div>
              </section>
              <div className="pair">
                <AuthorCard post={post} />
                <CoverCard post={post} />
              </div>
              <CommentsCard post={post} />
            </div>
            <Payload post={post} />
          </div>
          <Devtools of={post} />
        </>
      )}
    </Form>
  )
}
