import { type Collection, hasMany, Model } from 'nestform'
import { NestedAttributesModel } from 'nestform/backbone'
import { Devtools } from 'nestform/devtools'
import * as field from 'nestform/field'
import { useNestedForm } from 'nestform/react'
import { Input } from 'nestform/ui'
import 'nestform/ui.css'
import { Comment } from './comment.cjs'

class Post extends Model.define({ title: field.string(), comments: hasMany(() => Comment) }) {}

export function useComments(): Collection<Comment> {
  const { model } = useNestedForm(Post)
  // @ts-expect-error: the types are real, and not `any`.
  model.titel
  // @ts-expect-error: so are those of a required module.
  new Comment().boddy
  // @ts-expect-error: and those of the Backbone layer.
  NestedAttributesModel.extnd({})
  // @ts-expect-error: and those of the components.
  Input({ of: model, name: 'titel' })
  // @ts-expect-error: and those of the field types.
  field.strng()
  Devtools({ of: model })
  return model.comments
}
