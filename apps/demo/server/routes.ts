import type { Database } from './database.ts'
import { notFound } from './http-error.ts'
import { commentParams, postParams, surveyParams } from './params.ts'
import type { CommentRecord, PostRecord, SurveyRecord, Tables } from './records.ts'
import { saveComment, savePost } from './save.ts'
import { saveSurvey } from './save-survey.ts'
import { commentJson, postJson } from './views.ts'

interface Sent {
  body: unknown
  /** With `Lock-Scope: tree`, a change to a row or a link is a new version of the record too. */
  locksTree: boolean
}

/** Returns the response's JSON, or nothing for a 204. */
type Action = (tables: Tables, id: number, sent: Sent) => object | undefined | Promise<object>

const ROUTES: Record<string, Action> = {
  'GET /authors': (tables) => tables.authors,
  'GET /tags': (tables) => tables.tags,

  'GET /posts': (tables) => tables.posts.map((post) => postJson(tables, post)),
  'GET /posts/:id': (tables, id) => postJson(tables, findPost(tables, id)),
  'POST /posts': async (tables, _, { body }) => postJson(tables, await savePost(tables, undefined, postParams(body))),
  'PATCH /posts/:id': async (tables, id, { body, locksTree }) =>
    postJson(tables, await savePost(tables, findPost(tables, id), postParams(body), locksTree)),
  'DELETE /posts/:id': (tables, id) => void remove(tables.posts, findPost(tables, id)),

  'GET /comments/:id': (tables, id) => commentJson(findComment(tables, id)),
  'PATCH /comments/:id': async (tables, id, { body }) =>
    commentJson(await saveComment(tables, findComment(tables, id), commentParams(body))),
  'DELETE /comments/:id': (tables, id) => {
    const comment = findComment(tables, id)
    return void remove(findPost(tables, comment.post_id).comments, comment)
  },

  'GET /surveys': (tables) => tables.surveys.map(({ id, title }) => ({ id, title })),
  'GET /surveys/:id': (tables, id) => findSurvey(tables, id),
  'POST /surveys': (tables, _, { body }) => saveSurvey(tables, undefined, surveyParams(body)),
  'PATCH /surveys/:id': (tables, id, { body, locksTree }) =>
    saveSurvey(tables, findSurvey(tables, id), surveyParams(body), locksTree),
}

/** Runs the action that apps/rails-api has for this request. */
export async function route(database: Database, method: string, path: string, sent: Sent): Promise<unknown> {
  const [, resource, id] = /^\/(\w+)(?:\/(\d+))?(?:\.json)?\/?$/.exec(path) ?? notFound()
  const action = ROUTES[`${method === 'PUT' ? 'PATCH' : method} /${resource}${id ? '/:id' : ''}`] ?? notFound()
  const run = (tables: Tables): ReturnType<Action> => action(tables, Number(id), sent)
  return method === 'GET' ? run(database.read()) : database.transaction<unknown>(run)
}

function findPost(tables: Tables, id: number): PostRecord {
  return tables.posts.find((post) => post.id === id) ?? notFound()
}

function findComment(tables: Tables, id: number): CommentRecord {
  return tables.posts.flatMap((post) => post.comments).find((comment) => comment.id === id) ?? notFound()
}

function findSurvey(tables: Tables, id: number): SurveyRecord {
  return tables.surveys.find((survey) => survey.id === id) ?? notFound()
}

function remove<Row>(table: Row[], row: Row): void {
  table.splice(table.indexOf(row), 1)
}
