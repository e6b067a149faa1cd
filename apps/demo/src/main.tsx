import 'nestform/ui.css'
import './styles/page.css'
import './styles/forms.css'
import { type ComponentType, StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { DeclarationPage } from './declaration/declaration-page.tsx'
import { PostEditor } from './editor/post-editor.tsx'
import { PostList, SurveyList } from './parts/lists.tsx'
import { SiteHeader } from './parts/site-header.tsx'
import { SurveyBuilder } from './survey/survey-builder.tsx'
import { CommentTable } from './table/comment-table.tsx'

const PAGES: Record<string, ComponentType> = {
  posts: PostList,
  post: PostEditor,
  surveys: SurveyList,
  survey: SurveyBuilder,
  table: CommentTable,
  declaration: DeclarationPage,
}

const name = new URLSearchParams(location.search).get('page') ?? 'post'
const Page = (Object.hasOwn(PAGES, name) && PAGES[name]) || PostList

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <SiteHeader page={name} />
    <main>
      <Page />
    </main>
  </StrictMode>,
)
