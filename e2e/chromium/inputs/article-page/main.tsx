import { flushSync } from 'react-dom'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { ArticlePage } from './article-page.tsx'

const root = document.querySelector('main') as HTMLElement
const page = <ArticlePage {...JSON.parse(root.dataset.props as string)} />

// Left to itself, React would start on either side of the page's load, which is when Chromium restores controls.
const start = new URLSearchParams(location.search).get('start')
if (start === 'late') Object.assign(window, { hydrate: () => void hydrateRoot(root, page) })
else flushSync(() => (start === 'render' ? createRoot(root).render(page) : hydrateRoot(root, page)))
