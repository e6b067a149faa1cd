import { createHistory, type Id, type Model } from 'nestform'
import { type Attributes, Collection, connectBackbone, NestedAttributesModel, UndoableModel } from 'nestform/backbone'
import { Field, Rows, useAutosave, useNestedForm, useRows } from 'nestform/react'
import { exactly } from './exactly.js'

const Comment = NestedAttributesModel.extend({ defaults: { body: '' } })
const Comments = Collection.extend({
  model: Comment,
  bodies(): string[] {
    return this.pluck('body')
  },
})
const Post = UndoableModel.extend(
  {
    urlRoot: '/posts',
    relations: [{ key: 'comments', collectionType: () => Comments }],
    initialize(...args: unknown[]) {
      UndoableModel.prototype.initialize.apply(this, args)
    },
    validate: ({ title }: Attributes) => (title ? undefined : 'needs a title'),
    heading(): string {
      return this.get('title')
    },
  },
  { kind: 'post' },
)
type Post = InstanceType<typeof Post>

const post = new Post({ title: 'Hello' })
const comments = new Comments([{ body: 'First' }])
exactly<string>()(post.heading())
exactly<string>()(new (Post.extend({}))().heading())
exactly<string>()(Post.kind)
exactly<boolean>()(post.isNew())
exactly<boolean>()(post.hasChangedSinceSync())
exactly<Id | undefined>()(post.id)
exactly<Post>()(post.clone())
exactly<Post>()(post.duplicate())
exactly<Post | false>()(post.set('title', 'Hi', { silent: true }))
exactly<Promise<boolean> | false>()(post.save(null, { nested: true, success: (saved) => exactly<Post>()(saved) }))
exactly<string[]>()(comments.bodies())
exactly<NestedAttributesModel>()(comments.add({ body: 'One' }))
exactly<NestedAttributesModel[]>()(comments.add([{ body: 'One' }]))
exactly<NestedAttributesModel[]>()(comments.sortBy('body'))
exactly<NestedAttributesModel | false>()(comments.create({ body: 'One' }, { wait: true }))
exactly<number>()(comments.reduce((sum, row) => sum + row.keys().length, 0))
exactly<Attributes | false>()(post.changedAttributes())
exactly<string>()(post.previous<string>('title'))
Collection.extend({ comparator: (row: NestedAttributesModel) => row.get('rank') })
new Collection([], { comparator: 'rank' }).sort().fetch({ remove: false })
// @ts-expect-error
connectBackbone({})
createHistory(post satisfies Model)
// @ts-expect-error
post.headline()
// @ts-expect-error
NestedAttributesModel.extend({ relations: [{ relatedModel: () => Comment }] })
// @ts-expect-error
NestedAttributesModel.extend({ errorIndex: 'association' })

export function Form({ json }: { json: Record<string, unknown> }) {
  const { model, formProps } = useNestedForm(Post, { data: json })
  exactly<Post>()(model)
  exactly<Post>()(useNestedForm(post).model)
  exactly<readonly NestedAttributesModel[]>()(useRows(comments))
  useAutosave(model)
  return (
    <form {...formProps}>
      <Rows of={model.get<Collection>('comments')}>
        {(comment) => (
          <Field of={comment} name="body">
            {(body) => <input {...body.inputProps} />}
          </Field>
        )}
      </Rows>
    </form>
  )
}
