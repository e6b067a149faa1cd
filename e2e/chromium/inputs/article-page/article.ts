import { field, hasMany, Model } from 'nestform'

export const STATUSES = ['draft', 'published'] as const
export const DESKS = ['news', 'sport'] as const

class Tag extends Model.define({ name: field.string() }) {}
class Task extends Model.define({ isDone: field.boolean(), note: field.string() }) {}

export class Review extends Model.define({ verdict: field.enum(['accept', 'reject']) }, { name: 'review' }) {}

export class Article extends Model.define(
  {
    title: field.string({ required: true }),
    body: field.string(),
    pinned: field.boolean(),
    status: field.enum(STATUSES),
    desk: field.enum(DESKS),
    days: field.array(field.string()),
    settings: field.json(),
    dueOn: field.date(),
    tags: hasMany(() => Tag, { ids: 'tag_ids' }),
    tasks: hasMany(() => Task),
  },
  { name: 'article', url: '/articles' },
) {}
