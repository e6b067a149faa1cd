import { untracked } from 'mobx'
import type { Json } from '../schema/json.js'
import { type Node, Topic } from '../tree/node.js'
import { type Payload, writePayload } from '../wire/payload.js'
import { requestBody } from '../wire/request-body.js'
import { eachSent } from '../wire/sent-rows.js'
import { hasUrl, urlOf } from '../wire/urls.js'
import { maskFor } from './body.js'
import { pathOf } from './place.js'
import { censorOf } from './secrets.js'

/** What `save()` would send now. */
export interface NextRequest {
  method: 'POST' | 'PATCH'
  /** `undefined` if the class has none. */
  url: string | undefined
  /** `undefined` if it cannot be written. A note then says why. */
  body: Json | undefined
  /** Whether it holds a file, and so goes as form data. */
  isMultipart: boolean
  notes: string[]
}

/** How a request is described. */
export interface RequestView {
  /** Puts a line that counts them in place of each long run of unchanged rows. */
  fold?: boolean
}

export function nextRequestOf(node: Node, { fold }: RequestView): NextRequest {
  node.root.observe(Topic.Tree)
  const censor = censorOf(node)
  const method = node.isNew ? 'POST' : 'PATCH'
  const request: NextRequest = { method, url: undefined, body: undefined, isMultipart: false, notes: [] }
  try {
    const first = writePayload(node, {})
    const payload = first.hasFile ? writePayload(node, { multipart: true }) : first
    request.body = shownBody(payload, fold)
    request.isMultipart = payload.hasFile
    request.notes = notesOn(payload)
    // The app's function is shown the baseline for a moment, and nothing may remember that.
    if (hasUrl(node)) request.url = censor(decoded(untracked(() => urlOf(node))))
  } catch (error) {
    request.notes.push(censor(problemOf(error)))
  }
  return request
}

export function problemOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).replace(/^nestform: /, '')
}

/** A secret in a URL is known only in its own spelling. */
function decoded(url: string): string {
  try {
    return decodeURIComponent(url)
  } catch {
    return url
  }
}

function shownBody(payload: Payload, isFolded = false): Json {
  const { root, server } = payload
  const unchanged = new Set<Json>()
  if (isFolded) eachSent(root, (row) => row.isChanged || row.hasLinks || unchanged.add(row.json))
  const mask = maskFor([root.node], server, isFolded ? unchanged : undefined)
  const body = requestBody(payload)
  const rootKey = server.rootKey && root.node.schema.options.name
  return rootKey ? { [rootKey]: mask(body[rootKey] as Json) } : mask(body)
}

function notesOn({ root, changedOnly, uncast, postponed }: Payload): string[] {
  const notes: string[] = []
  let mayReunite = false
  eachSent(root, ({ lists = [] }) => {
    for (const { list, rows } of lists) {
      mayReunite ||= !!list.relation.options.uniqueBy && list.removed.length > 0 && rows.some(({ isNew }) => isNew)
    }
  })
  if (changedOnly) notes.push('Under `changedOnly`, what is unchanged is left out.')
  if (uncast) notes.push(`${uncast} is left out, since its input cannot be read.`)
  if (postponed) notes.push(`A second request will follow, to move or remove ${pathOf(postponed)}.`)
  if (mayReunite) notes.push('A new row that has the `uniqueBy` key of a removed one will be sent as that record.')
  return notes
}
