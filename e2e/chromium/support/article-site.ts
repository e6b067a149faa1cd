import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { json, text } from 'node:stream/consumers'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { build } from 'vite'
import { type Site, serveSite } from './site.ts'

const root = fileURLToPath(new URL('../inputs/article-page', import.meta.url))
// In WebKit, a narrow list is all scrollbar, and a click picks nothing.
const HEAD = `<!doctype html><meta charset="utf-8"><title>Article</title><link rel="icon" href="data:,">
<style>select { width: 8em }</style>`

const ARTICLE = {
  id: 1,
  title: 'Rye',
  body: 'One\r\nTwo\r\n',
  pinned: false,
  status: 'draft',
  desk: null,
  days: ['tue', 'mon'],
  settings: { size: 1 },
  due_on: null,
  // Tag 9 has no option.
  tags: [{ id: 9 }, { id: 1 }],
  tasks: [1, 2, 3].map((id) => ({ id, is_done: false, note: '' })),
}

/** Serves inputs/article-page, rendered on the server, and notes its saves. */
export class ArticleSite {
  /** The bodies of the saves. */
  saves: Record<string, unknown>[] = []
  /** Set these to have saves refused with a 422. */
  errors: Record<string, string[]> | undefined
  private released: Promise<void> | undefined
  private readonly server = createServer((request, response) => this.answer(request, response))
  declare private site: Site
  declare private render: (props: object, isEmpty: boolean) => string

  async start(): Promise<this> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening')
    const proxy = { '/articles': `http://127.0.0.1:${(this.server.address() as AddressInfo).port}` }
    const bundle = (name: string) => ({
      rolldownOptions: { input: join(root, `${name}.tsx`), output: { entryFileNames: `${name}.mjs` } },
    })
    this.site = await serveSite({ root, configFile: false, build: bundle('main') }, proxy)
    const outDir = join(this.site.folder, 'server')
    const options = { ...bundle('server'), ssr: true, outDir }
    await build({ root, configFile: false, logLevel: 'error', ssr: { noExternal: true }, build: options })
    this.render = (await import(pathToFileURL(join(outDir, 'server.mjs')).href)).render
    return this
  }

  async stop(): Promise<void> {
    this.server.close().closeAllConnections()
    await this.site?.stop()
  }

  reset(): void {
    this.saves = []
    this.errors = undefined
    this.released = undefined
  }

  /**
   * `form` is `hooks`, `action` or `ui`. React will `render` or `hydrate` before the page's load, or start `late`, when
   * the test calls `hydrate()` in the page.
   */
  url({ form = 'hooks', start = 'hydrate' } = {}): string {
    return `${this.site.url}/articles/1/edit?form=${form}&start=${start}`
  }

  /** Holds back the answers to saves until the returned function is called. */
  holdSaves(): () => void {
    let release = (): void => {}
    this.released = new Promise((resolve) => {
      release = resolve
    })
    return release
  }

  private async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { pathname, searchParams } = new URL(request.url as string, this.site.url)
    if (request.method === 'PATCH') {
      this.saves.push((await json(request)) as Record<string, unknown>)
      const { errors } = this
      await this.released
      response.writeHead(errors ? 422 : 204, { 'Content-Type': 'application/json' }).end(JSON.stringify(errors))
    } else {
      const body = pathname.endsWith('/edit') ? this.editPage(searchParams) : `<xmp>${await text(request)}</xmp>`
      response.writeHead(200, { 'Content-Type': 'text/html' }).end(HEAD + body)
    }
  }

  private editPage(query: URLSearchParams): string {
    const main = this.render({ data: ARTICLE, form: query.get('form') }, query.get('start') === 'render')
    return `${main}<script type="module" src="/main.mjs"></script>`
  }
}
