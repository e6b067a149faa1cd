import { field, hasMany, Model } from 'nestform'
import { FIELDS, type FieldName } from '../post-data.js'

export class Comment extends Model.define({
  author: field.string(),
  email: field.string(),
  city: field.string(),
  subject: field.string(),
  body: field.string(),
}) {}

export class Post extends Model.define({ comments: hasMany(() => Comment) }, { name: 'post', url: '/posts' }) {}

export const FIELD_LABELS: Record<FieldName, string> = {
  author: 'Author',
  email: 'Email',
  city: 'City',
  subject: 'Subject',
  body: 'Body',
}

/** What the gem would say of this form. */
export const DESCRIPTION = {
  label: 'Post',
  locale: 'en',
  messages: {},
  forms: [
    { comments: { label: 'Comments', form: 1, rowLabels: { '': 'Comment' } } },
    Object.fromEntries(FIELDS.map((name) => [name, { label: FIELD_LABELS[name] }])),
  ],
}
