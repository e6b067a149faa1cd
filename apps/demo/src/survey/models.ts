import { hasMany, Model } from 'nestform'
import * as field from 'nestform/field'
import { saving } from '../api.ts'

export class Option extends Model.define({ label: field.string({ required: true }) }) {}

export class Question extends Model.define({
  title: field.string({ required: true }),
  kind: field.enum(['text', 'choice', 'rating'], {
    required: true,
    default: 'text',
    choices: [
      ['Text', 'text'],
      ['Choice', 'choice'],
      ['Rating', 'rating'],
    ],
  }),
  position: field.integer(),
  // While `when` is false, a member is neither checked nor sent, and it keeps what was typed.
  options: hasMany(() => Option, { when: (question) => question.kind === 'choice', min: 2 }),
  stars: field.integer({
    when: (question) => question.kind === 'rating',
    required: true,
    validate: (stars) => (stars < 3 || stars > 10) && 'must be 3 to 10',
  }),
}) {}

export class Section extends Model.define({
  title: field.string({ required: true }),
  position: field.integer(),
  // `foreignKey` lets a saved question move to another section.
  questions: hasMany(() => Question, { position: 'position', foreignKey: 'section_id' }),
}) {}

export class Survey extends Model.define(
  {
    title: field.string({ required: true }),
    introduction: field.string({ as: 'textarea' }),
    sections: hasMany(() => Section, { position: 'position' }),
    published: field.boolean(),
    closesOn: field.date({ required: (survey) => survey.published }),
  },
  { name: 'survey', url: '/surveys', ...saving },
) {}
