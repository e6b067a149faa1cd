import { badRequest } from './http-error.ts'

export type Params = Record<string, unknown>

/** What Rails' strong parameters let through: scalars, lists of scalars, nested records and nested rows. */
interface Permitted {
  scalars: string[]
  lists?: string[]
  one?: Record<string, Permitted>
  many?: Record<string, Permitted>
}

const COMMENT: Permitted = {
  scalars: ['body', 'rating', 'position', 'lock_version'],
  many: { replies_attributes: { scalars: ['id', 'body', 'position', '_destroy'] } },
}

const POST: Permitted = {
  scalars: ['title', 'body', 'published', 'published_on', 'lock_version', 'author_id'],
  lists: ['tag_ids'],
  one: {
    author_attributes: { scalars: ['id', 'name', 'email'] },
    cover_attributes: { scalars: ['id', 'caption', 'image', '_destroy'] },
  },
  many: { comments_attributes: { ...COMMENT, scalars: [...COMMENT.scalars, 'id', '_destroy'] } },
}

const QUESTION: Permitted = {
  scalars: ['id', 'title', 'kind', 'stars', 'position', 'section_id', '_destroy'],
  many: { options_attributes: { scalars: ['id', 'label', '_destroy'] } },
}

const SURVEY: Permitted = {
  scalars: ['title', 'introduction', 'published', 'closes_on', 'lock_version'],
  many: {
    sections_attributes: { scalars: ['id', 'title', 'position', '_destroy'], many: { questions_attributes: QUESTION } },
  },
}

export function postParams(body: unknown): Params {
  return permit(record(body, 'The body').post, 'post', POST)
}

export function commentParams(body: unknown): Params {
  return permit(record(body, 'The body').comment, 'comment', COMMENT)
}

export function surveyParams(body: unknown): Params {
  return permit(record(body, 'The body').survey, 'survey', SURVEY)
}

/** Whether a row carries the flag, in any of the spellings that Rails takes for true. */
export function isDestroyed(row: Params): boolean {
  return !/^(|0|f|false|off)$/i.test(String(row._destroy ?? ''))
}

function permit(input: unknown, name: string, { scalars, lists = [], one = {}, many = {} }: Permitted): Params {
  const given = record(input, name)
  const params: Params = {}
  for (const key of scalars) if (key in given && isScalar(given[key])) params[key] = given[key]
  for (const key of lists) if (Array.isArray(given[key]) && given[key].every(isScalar)) params[key] = given[key]
  for (const [key, permitted] of Object.entries(one)) if (key in given) params[key] = permit(given[key], key, permitted)
  for (const [key, permitted] of Object.entries(many)) {
    if (key in given) params[key] = rows(given[key], key).map((row) => permit(row, key, permitted))
  }
  if (params.id === '' || params.id === null) delete params.id
  if ('_destroy' in params) params._destroy = isDestroyed(params)
  return params
}

function rows(input: unknown, name: string): unknown[] {
  if (Array.isArray(input)) return input
  if ('id' in record(input, name)) return [input]
  return Object.entries(record(input, name)).flatMap(([key, row]) => (/^-?\d+$/.test(key) ? [row] : []))
}

function record(input: unknown, name: string): Params {
  return isScalar(input) || Array.isArray(input) ? badRequest(`${name} must be an object.`) : (input as Params)
}

function isScalar(value: unknown): boolean {
  return typeof value !== 'object' || value === null || value instanceof Blob
}
