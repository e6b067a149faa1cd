import { renderToString } from 'react-dom/server'
import { ArticlePage, type PageProps } from './article-page.tsx'

export function render(props: PageProps, isEmpty: boolean): string {
  const html = isEmpty ? '' : renderToString(<ArticlePage {...props} />)
  return `<main data-props='${JSON.stringify(props)}'>${html}</main>`
}
