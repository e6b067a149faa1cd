import { hasMany, Model } from 'nestform'
import * as field from 'nestform/field'
import { Comment } from './comment.cjs'

export class Post extends Model.define(
  { title: field.string(), comments: hasMany(() => Comment) },
  { name: 'post', url: '/posts' },
) {}

export const data = { id: 1, title: 'Hello', comments: [{ id: 5, body: 'First' }] }
