import { type ReactNode, StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { fetchChoices } from './api.ts'
import { PostEditor } from './editor/post-editor.tsx'
import { Post } from './models.ts'
import { Notice } from './parts/notice.tsx'
import { SiteHeader } from './parts/site-header.tsx'
import { Survey } from './survey/models.ts'
import { SurveyBuilder } from './survey/survey-builder.tsx'
import { CommentTable } from './table/comment-table.tsx'
import { LongPost, samplePost } from './table/long-post.ts'

const query = new URLSearchParams(location.search)
const pageName = query.get('page')

async function loadPage(id: string | null): Promise<ReactNode> {
  if (pageName === 'survey') return <SurveyBuilder survey={await Survey.find(1)} />
  if (pageName === 'table') return <CommentTable post={id ? await LongPost.find(id) : samplePost()} />
  const [post, authors, tags] = await Promise.all([Post.find(id ?? 1), fetchChoices('/authors'), fetchChoices('/tags')])
  return <PostEditor post={post} authors={authors} tags={tags} />
}

const page = await loadPage(query.get('post')).catch((error: Error) => (
  <Notice tone="danger" title={`The ${pageName === 'survey' ? 'survey' : 'post'} could not be loaded`}>
    {error.message}
  </Notice>
))

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <SiteHeader page={pageName} />
    <main>{page}</main>
  </StrictMode>,
)
