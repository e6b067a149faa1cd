import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Database } from './database.ts'
import { HttpError, notFound } from './http-error.ts'
import { readBody } from './read-body.ts'
import { route } from './routes.ts'

/** The paths that belong to the API, whichever server is behind them. */
export const API_PATHS = '^/(posts|comments|tags|authors|surveys|donations|products|rails)([/.?]|$)'

const IMAGE_PATH = /^\/rails\/active_storage\/blobs\/proxy\/([^/]+)\//
// SVG is left out because it can hold a script.
const IMAGE_TYPES = ['image/png', 'image/jpeg', 'image/gif', 'image/webp', 'image/avif']

/** Answers one request as apps/rails-api would. */
export async function handle(database: Database, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { method = 'GET', url = '' } = request
  const [path = ''] = url.split('?')
  response.setHeader('X-Content-Type-Options', 'nosniff')
  response.setHeader('Cache-Control', 'no-store')
  try {
    // Any site that the developer has open may post a form to localhost.
    if (method !== 'GET' && request.headers['sec-fetch-site'] === 'cross-site') throw new HttpError(403)
    const imageKey = method === 'GET' && IMAGE_PATH.exec(path)?.[1]
    if (imageKey) return sendImage(database, imageKey, response)
    const body = ['POST', 'PATCH', 'PUT'].includes(method) ? await readBody(request) : undefined
    const json = await route(database, method, path, { body, locksTree: request.headers['lock-scope'] === 'tree' })
    if (json) sendJson(response, method === 'POST' ? 201 : 200, json)
    else response.writeHead(204).end()
  } catch (error) {
    if (!(error instanceof HttpError) && !request.errored) console.error(error)
    const { status, body } = error instanceof HttpError ? error : new HttpError(500)
    sendJson(response, status, body)
  }
}

function sendJson(response: ServerResponse, status: number, json: unknown): void {
  response.writeHead(status, { 'Content-Type': 'application/json; charset=utf-8' }).end(JSON.stringify(json))
}

function sendImage(database: Database, key: string, response: ServerResponse): void {
  const image = database.read().posts.find(({ cover }) => cover?.image?.key === key)?.cover?.image ?? notFound()
  const headers = IMAGE_TYPES.includes(image.type)
    ? { 'Content-Type': image.type }
    : { 'Content-Type': 'application/octet-stream', 'Content-Disposition': 'attachment' }
  response.writeHead(200, headers).end(Buffer.from(image.base64, 'base64'))
}
