import type { Plugin, PreviewServer, ViteDevServer } from 'vite'
import { Database } from './database.ts'
import { API_PATHS, handle } from './handler.ts'

/** Serves the API from Vite's own server, with its data in `file`. */
export function embeddedApi(file: string): Plugin {
  const database = new Database(file)
  const paths = new RegExp(API_PATHS)
  const mount = ({ middlewares }: ViteDevServer | PreviewServer): void => {
    middlewares.use((request, response, next) =>
      paths.test(request.url ?? '') ? handle(database, request, response) : next(),
    )
  }
  return { name: 'embedded-api', configureServer: mount, configurePreviewServer: mount }
}
