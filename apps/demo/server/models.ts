import { belongsTo, hasMany, hasOne, Model } from 'nestform'
import * as field from 'nestform/field'

// The editor does not know this rule, so typing "spam" provokes a 422.
function noSpam(value: string | null): string | undefined {
  return value && /spam/i.test(value) ? `looks like spam: ${value}` : undefined
}

export class Author extends Model.define({
  name: field.string({ required: true, validate: noSpam }),
  email: field.string(),
}) {}

export class Cover extends Model.define({ caption: field.string({ validate: noSpam }), image: field.file() }) {}

export class Reply extends Model.define({
  body: field.string({ required: true, validate: noSpam }),
  position: field.integer(),
}) {}

// No `position` option here: like Rails, the server stores the positions that it is sent.
export class Comment extends Model.define({
  body: field.string({ required: true, validate: noSpam }),
  rating: field.integer(),
  position: field.integer(),
  replies: hasMany(() => Reply),
}) {}

export class Post extends Model.define({
  title: field.string({ required: true, validate: noSpam }),
  body: field.string(),
  published: field.boolean({ default: false }),
  publishedOn: field.date(),
  author: belongsTo(() => Author),
  cover: hasOne(() => Cover),
  comments: hasMany(() => Comment),
}) {}

class Option extends Model.define({ label: field.string({ required: true, validate: noSpam }) }) {}

export class Question extends Model.define({
  title: field.string({ required: true, validate: noSpam }),
  kind: field.enum(['text', 'choice', 'rating'], { required: true, default: 'text' }),
  stars: field.integer({
    when: (question) => question.kind === 'rating',
    required: true,
    validate: (stars) => (stars < 3 || stars > 10) && 'is not included in the list',
  }),
  position: field.integer(),
  sectionId: field.integer(),
  options: hasMany(() => Option, { when: (question) => question.kind === 'choice', min: 2 }),
}) {}

class Section extends Model.define({
  title: field.string({ required: true, validate: noSpam }),
  position: field.integer(),
  questions: hasMany(() => Question),
}) {}

export class Survey extends Model.define({
  title: field.string({ required: true, validate: noSpam }),
  introduction: field.string(),
  published: field.boolean({ default: false }),
  closesOn: field.date({ required: (survey) => survey.published }),
  sections: hasMany(() => Section),
}) {}
