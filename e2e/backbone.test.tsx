import { cleanup, render, screen, waitFor } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { type Attributes, Collection, type ModelProps, NestedAttributesModel, UndoableModel } from 'nestform/backbone'
import { Field, Rows, useNestedForm } from 'nestform/react'
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import { serve } from './contract/serve.ts'
import { watchWarnings } from './contract/warnings.ts'
import { type RailsVariation, startRails } from './servers/rails.ts'

// Under the jsdom environment Vite would rewrite the file URLs that start Rails, so the DOM is set up here.
await vi.hoisted(async () => {
  const { builtinEnvironments } = await import('vitest/runtime')
  await builtinEnvironments.jsdom.setup(globalThis, {})
})

// This layer sends no root key, and Rails wraps nested attributes only when it is told to.
// A server with its own source leaves the models alone, so the second line puts `indexErrors` back in force.
const source = `
  PostsController.wrap_parameters :post, format: [:json], exclude: []
  PostsController.prepend_before_action { Variations.apply_to_models }
`

function postClass(baseUrl: string, settings: ModelProps = {}) {
  const Reply = NestedAttributesModel.extend({})
  const Comment = NestedAttributesModel.extend({
    defaults: { body: '' },
    relations: [{ key: 'replies', relatedModel: () => Reply, serialize_keys: ['id', 'body'] }],
  })
  const Comments = Collection.extend({ model: Comment })
  return UndoableModel.extend({
    urlRoot: `${baseUrl}/posts`,
    relations: [
      { key: 'author', type: 'one', relatedModel: () => NestedAttributesModel },
      { key: 'comments', collectionType: () => Comments },
    ],
    ...settings,
  })
}

function Text({ of, name, label }: { of: NestedAttributesModel; name: string; label: string }) {
  return (
    <Field of={of} name={name}>
      {(field) => (
        <>
          <input aria-label={label} {...field.inputProps} />
          <span {...field.errorProps}>{field.error}</span>
        </>
      )}
    </Field>
  )
}

function PostForm({ model }: { model: UndoableModel }) {
  const { model: post, formProps, isDirty, isSubmitting, submitError } = useNestedForm(model)
  const comments = post.get<Collection>('comments')
  return (
    <form {...formProps}>
      <Text of={post} name="title" label="Title" />
      <Text of={post.get('author')} name="name" label="Author" />
      <Rows of={comments}>
        {(comment) => (
          <fieldset>
            <Text of={comment} name="body" label="Comment" />
            <Rows of={comment.get<Collection>('replies')}>
              {(reply) => <Text of={reply} name="body" label="Reply" />}
            </Rows>
            <button type="button" onClick={() => comments.remove(comment)}>
              Remove
            </button>
          </fieldset>
        )}
      </Rows>
      <button type="button" onClick={() => comments.add({}, { at: 0 })}>
        Add
      </button>
      <button type="reset">Cancel</button>
      <button type="submit">Save</button>
      <output>{submitError?.message ?? (isSubmitting ? 'Saving' : isDirty ? 'Unsaved' : 'Saved')}</output>
    </form>
  )
}

/** Creates a post with the comments A to D, the last with a reply, and renders its form. */
async function openForm(baseUrl: string, settings?: ModelProps): Promise<UndoableModel> {
  const comments = [{ body: 'A' }, { body: 'B' }, { body: 'C' }, { body: 'D', replies: [{ body: 'R' }] }]
  const Post = postClass(baseUrl, settings)
  const created = new Post({ title: 'Hello', author: { name: 'Ann' }, comments })
  expect(await created.save(null, { nested: true })).toBe(true)
  const post = new Post({ id: created.id })
  await post.fetch()
  render(<PostForm model={post} />)
  return post
}

async function stored(post: NestedAttributesModel): Promise<Attributes> {
  return (await fetch(post.url())).json()
}

async function retype(from: string, to: string): Promise<void> {
  const input = screen.getByDisplayValue(from)
  await userEvent.clear(input)
  await userEvent.type(input, to)
}

async function click(name: string, index = 0): Promise<void> {
  await userEvent.click(screen.getAllByRole('button', { name })[index] as HTMLElement)
}

async function save(outcome: 'Saved' | 'Unsaved'): Promise<void> {
  await click('Save')
  await waitFor(() => expect(screen.getByRole('status').textContent).toBe(outcome), { timeout: 60_000 })
}

/** The text of each input, with the error that describes it. */
function inputs(): string[] {
  return screen.getAllByRole<HTMLInputElement>('textbox').map((input) => {
    const error = document.getElementById(input.getAttribute('aria-describedby') ?? '')?.textContent
    return error ? `${input.value} (${error})` : input.value
  })
}

const servers = {
  '6.1': serve(() => startRails({ version: '6.1', source })),
  '7.2': serve(() => startRails({ version: '7.2', source })),
}
watchWarnings()
afterEach(cleanup)

const preload = true
const indexErrors = 'nested_attributes_order'

describe.each<[string, keyof typeof servers, RailsVariation, ModelProps]>([
  ['Rails 7.2', '7.2', {}, {}],
  ['Rails 7.2, preloaded', '7.2', { preload }, { preloaded: true }],
  ['Rails 7.2, :nested_attributes_order', '7.2', { indexErrors }, {}],
  ['Rails 7.2, :nested_attributes_order, preloaded', '7.2', { indexErrors, preload }, {}],
  ['Rails 6.1', '6.1', {}, { errorIndex: 'changed' }],
  ['Rails 6.1, preloaded', '6.1', { preload }, { errorIndex: 'changed', preloaded: true }],
])('an old-style model in a React form on %s', (_, version, variation, settings) => {
  it('shows each error of a 422 on its row, and saves once they are corrected', async () => {
    const post = await openForm(servers[version](variation), settings)
    const requests = vi.spyOn(globalThis, 'fetch')
    onTestFinished(() => requests.mockRestore())
    await click('Remove', 1)
    await retype('D', 'spam D')
    await retype('R', 'spam R')
    await click('Add')
    await retype('', 'spam N')
    const added = post.get('comments').first()
    await save('Unsaved')

    expect(JSON.parse(requests.mock.calls[0]?.[1]?.body as string).comments_attributes).toMatchObject([
      { body: 'spam N' },
      { body: 'A' },
      { body: 'C' },
      { body: 'spam D' },
      { body: 'B', _destroy: true },
    ])
    const refused = (text: string): string => `${text} (looks like spam: ${text})`
    expect(inputs()).toEqual(['Hello', 'Ann', refused('spam N'), 'A', 'C', refused('spam D'), refused('spam R')])

    for (const letter of 'NDR') await retype(`spam ${letter}`, `${letter}2`)
    await save('Saved')
    const { comments } = await stored(post)
    expect(comments).toMatchObject([
      { body: 'A' },
      { body: 'C' },
      { body: 'D2', replies: [{ body: 'R2' }] },
      { body: 'N2' },
    ])
    expect(added.id).toBe(comments[3].id)
    expect(post.get('comments').deletedModels.length).toBe(0)

    // The indexes of a second save count the rows as the first one left them.
    await click('Remove', post.get('comments').pluck('body').indexOf('A'))
    await retype('N2', 'spam N')
    await save('Unsaved')
    expect(inputs().filter((text) => text.includes('spam'))).toEqual([refused('spam N')])
  })
})

describe('an old-style model in a React form', () => {
  it('fires its events for typing, and is undone by Cancel', async () => {
    const post = await openForm(servers['7.2']())
    const changed = vi.fn()
    post.on('nested:change', changed)
    await userEvent.type(screen.getByLabelText('Reply'), '!')
    expect(changed.mock.calls.map(([model]) => model.get('body'))).toEqual(['R!'])
    await click('Remove')
    await click('Cancel')
    expect(inputs()).toEqual(['Hello', 'Ann', 'A', 'B', 'C', 'D', 'R'])
  })

  it.each([{}, { noContent: true }])('saves twice without doubling a row, with %o', async (variation) => {
    const created = await openForm(servers['7.2']())
    cleanup()
    const post = new (postClass(servers['7.2'](variation)))(await stored(created))
    render(<PostForm model={post} />)
    await click('Add')
    await retype('', 'N')
    await retype('Hello', 'Edited')
    await save('Saved')
    await retype('Ann', 'Anna')
    await retype('N', 'N2')
    await save('Saved')
    expect(await stored(post)).toMatchObject({
      title: 'Edited',
      author: { id: created.get('author').id, name: 'Anna' },
      comments: ['A', 'B', 'C', 'D', 'N2'].map((body) => ({ body })),
    })
  })
})
