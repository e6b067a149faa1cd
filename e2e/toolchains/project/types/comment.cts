import { field, Model } from 'nestform'

export class Comment extends Model.define({ body: field.string() }) {}
