import { Devtools } from 'nestform/devtools'
import { useDraft, useNestedForm } from 'nestform/react'
import { type ReactNode, useState } from 'react'
import { type Choice, fetchChoices } from '../api.ts'
import type { Post } from '../models.ts'
import { Input } from '../parts/input.tsx'
import { Notice } from '../parts/notice.tsx'
import { SaveProblems } from '../parts/save-problems.tsx'
import { Toolbar } from '../parts/toolbar.tsx'
import { AuthorCard } from './author-card.tsx'
import { CommentsCard } from './comments-card.tsx'
import { CoverCard } from './cover-card.tsx'
import { Payload } from './payload.tsx'
import { TagPicker } from './tag-picker.tsx'

interface PostEditorProps {
  post: Post
  authors: Choice[]
  tags: Choice[]
}

export function PostEditor({ post, authors: firstAuthors, tags }: PostEditorProps): ReactNode {
  const [authors, setAuthors] = useState(firstAuthors)
  // A save may have renamed an author.
  const form = useNestedForm(post, { onSaved: () => fetchChoices('/authors').then(setAuthors) })
  const draft = useDraft(post)

  return (
    <form {...form.formProps}>
      <Toolbar title="Edit post" form={form} />
      <SaveProblems form={form} />
      {draft.isRestored && (
        <Notice tone="info" title="Draft restored">
          These are the changes that you had not saved. Discard goes back to the saved post.
        </Notice>
      )}
      <div className="editor">
        <div className="cards">
          <section className="card">
            <Input of={post} name="title" label="Title" className="headline" />
            <Input of={post} name="body" label="Story" as="textarea" className="story" />
            <div className="pair">
              <TagPicker post={post} tags={tags} />
              <div className="publishing">
                <Input of={post} name="publishedOn" label="Date" type="date" />
                <Input of={post} name="published" label="Published" type="checkbox" />
              </div>
            </div>
          </section>
          <div className="pair">
            <AuthorCard post={post} authors={authors} />
            <CoverCard post={post} />
          </div>
          <CommentsCard post={post} />
        </div>
        <Payload post={post} />
      </div>
      <Devtools of={post} />
    </form>
  )
}
