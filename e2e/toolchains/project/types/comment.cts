import { Model } from 'nestform'
import * as field from 'nestform/field'

export class Comment extends Model.define({ body: field.string() }) {}
