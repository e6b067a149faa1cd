import { describe, expect, test } from 'vitest'
import { Comment, Cover, comments, errorList, Person, Post, payload, Tag } from '../blog.test.fixture.js'
import { belongsTo, Collection, field, hasMany, hasOne, Model } from '../index.js'

const parent = (shape, data) => new (Model.define(shape))({ id: 1, ...data })

describe('hasOne', () => {
  const withCover = () => new Post({ id: 1, cover: { id: 4, caption: 'Old' } })

  test('is sent with the flag when removed, and without an id when replaced', () => {
    const post = withCover()
    post.cover = null
    expect(payload(post).cover_attributes).toEqual({ id: 4, caption: 'Old', _destroy: true })
    post.cover = new Cover({ caption: 'New' })
    expect(payload(post).cover_attributes).toEqual({ caption: 'New' })
  })

  test('is not sent while it is null', () => {
    expect(payload(new Post({ id: 1, cover: null, author: null }))).toEqual({ id: 1 })
  })

  test('updateOnly applies values to the row that is there', () => {
    const model = parent({ cover: hasOne(() => Cover, { updateOnly: true }) }, { cover: { id: 4, caption: 'Old' } })
    model.set({ cover: { caption: 'New' } })
    expect(payload(model).cover_attributes).toEqual({ id: 4, caption: 'New' })
  })

  test.each([{ cover: null }, {}])('autobuild gives %j a row, which is sent once it is edited', (data) => {
    const model = parent({ cover: hasOne(() => Cover, { autobuild: true }) }, data)
    expect([model.isDirty, payload(model)]).toEqual([false, { id: 1 }])
    model.cover.caption = 'New'
    expect(payload(model).cover_attributes).toEqual({ caption: 'New' })
    const { cover } = model
    model.markSaved({ id: 1, cover: { id: 4, caption: 'New' } })
    expect([cover.id, model.isDirty]).toEqual([4, false])
  })
})

describe('belongsTo', () => {
  const withAuthor = () => new Post({ id: 1, author_id: 9, author: { id: 9, name: 'Ann' } })

  test.each([
    [null, { author_id: null }],
    [8, { author_id: 8 }],
    [{ id: 8, name: 'Ben' }, { author_id: 8 }],
    [{ name: 'New' }, { author_attributes: { name: 'New' } }],
  ])('set to %j, it never destroys the shared record', (author, sent) => {
    const post = withAuthor()
    post.set({ author })
    expect(payload(post)).toEqual({ id: 1, ...sent })
  })

  test('sends the key beside the edits of another record, as Rails needs', () => {
    const post = withAuthor()
    post.author = new Person({ id: 8, name: 'Ben' })
    post.author.name = 'Benjamin'
    expect(payload(post)).toEqual({ id: 1, author_id: 8, author_attributes: { id: 8, name: 'Benjamin' } })
  })

  test('keeps a declared foreign key in step, under any name', () => {
    const shape = { writerId: field.integer(), author: belongsTo(() => Person, { foreignKey: 'writer_id' }) }
    const model = parent(shape, { writer_id: 9, author: { id: 9, name: 'Ann' } })
    model.set('author', 8)
    expect([model.writerId, payload(model)]).toEqual([8, { id: 1, writer_id: 8 }])
  })

  test('a new record may come with both the key and the relation', () => {
    expect(new Post({ author_id: null, author: null }).author).toBeNull()
    expect(new Post({ author_id: 9, author_attributes: { id: 9, name: 'Ann' } }).author.name).toBe('Ann')
  })

  test('one record may be shared by two parents', () => {
    const [one, other] = [withAuthor(), new Post({ id: 2 })]
    other.author = one.author
    expect([one.author.name, one.isDirty, payload(other)]).toEqual(['Ann', false, { id: 2, author_id: 9 }])
  })
})

describe('hasMany', () => {
  const withComments = (options, rows = comments('A', 'B')) =>
    parent({ comments: hasMany(() => Comment, options) }, { comments: rows })

  test('only and destroyKey shape a row, and the id and the flag always pass', () => {
    const model = withComments({ only: ['rating'], destroyKey: '_delete' }, [
      { id: 1, body: 'A', rating: 5, replies: [{ id: 1 }] },
    ])
    expect(payload(model).comments_attributes).toEqual([{ id: 1, rating: 5 }])
    model.comments.clear()
    expect(payload(model).comments_attributes).toEqual([{ id: 1, rating: 5, _delete: true }])
  })

  test('allowDestroy: false keeps saved rows, and lets new ones go', () => {
    const model = withComments({ allowDestroy: false })
    expect(() => model.comments.remove(model.comments.at(0))).toThrow('allowDestroy: false')
    model.comments.remove(model.comments.build())
    model.set({ comments_attributes: [{ id: 1, _destroy: true }] })
    expect(model.isDirty).toBe(false)
  })

  test.each(['allBlank', (row) => !row.rating])(
    'rejected new rows are neither validated nor sent: %#',
    async (rejectIf) => {
      const model = withComments({ rejectIf }, [])
      const row = model.comments.build({ body: ' ' })
      expect([await model.validate(), payload(model).comments_attributes]).toEqual([true, []])
      row.rating = 1
      expect([errorList(model), payload(model).comments_attributes]).toEqual([
        ["comments[0].body can't be blank"],
        [{ body: ' ', rating: 1 }],
      ])
    },
  )

  test('a rejected row stays on screen through a save', () => {
    const model = withComments({ rejectIf: 'allBlank' }, [])
    const row = model.comments.build()
    model.markSaved({ id: 1, comments: [] })
    expect([model.comments.toArray(), row.isNew, model.isDirty]).toEqual([[row], true, false])
  })

  test('position follows the screen, and the loaded numbers come back with the loaded order', () => {
    class Step extends Model.define({ rank: field.integer() }) {}
    const model = parent(
      { steps: hasMany(() => Step, { position: 'rank' }) },
      {
        steps: [
          { id: 1, rank: 20 },
          { id: 2, rank: 10 },
        ],
      },
    )
    expect([model.steps.map((step) => step.id), model.isDirty]).toEqual([[2, 1], false])
    const added = model.steps.insert(1, {})
    expect(payload(model).steps_attributes).toEqual([{ id: 1, rank: 3 }, { id: 2, rank: 1 }, { rank: 2 }])
    model.steps.remove(added)
    expect([model.steps.map((step) => step.rank), model.isDirty]).toEqual([[10, 20], false])
  })

  test('uniqueBy revives the removed row with the same key', () => {
    const model = withComments({ uniqueBy: 'body' })
    model.comments.remove(model.comments.at(0))
    model.comments.add({ body: 'A', rating: 2 })
    expect(payload(model).comments_attributes).toEqual([
      { id: 1, body: 'A', rating: 2 },
      { id: 2, body: 'B' },
    ])
  })

  test('ids links and unlinks, and destroys nothing', () => {
    const post = new Post({
      id: 1,
      tags: [
        { id: 1, name: 'a' },
        { id: 2, name: 'b' },
      ],
    })
    post.tags.remove(post.tags.at(0))
    post.tags.add(new Tag({ id: 3 }))
    post.tags.add(4)
    expect(payload(post)).toEqual({ id: 1, tag_ids: [2, 3, 4] })
    post.set({ tag_ids: ['', '1', '2'] })
    expect(post.isDirty).toBe(false)
    expect(() => post.tags.add(new Tag())).toThrow('Save this Tag first')
  })

  test('ids that were not loaded cannot be sent in part', () => {
    const post = new Post({ id: 1 })
    post.tags.add(4)
    expect(() => payload(post)).toThrow('Post.tags was not loaded')
  })

  test('a collection may have methods of its own', () => {
    class Comments extends Collection {
      get text() {
        return this.map((comment) => comment.body).join()
      }
    }
    expect(withComments({ collection: Comments }).comments.text).toBe('A,B')
  })

  test('wireName renames it in both directions', () => {
    const model = parent({ notes: hasMany(() => Comment, { wireName: 'remarks' }) }, { remarks: comments('A') })
    expect(payload(model)).toEqual({ id: 1, remarks_attributes: comments('A') })
  })
})

describe('inline', () => {
  class Address extends Model.define({ city: field.string({ required: true }), zipCode: field.string() }) {}

  test('a struct is sent whole under its own key, with what we do not know of it', () => {
    const model = parent(
      { address: hasOne(() => Address, { inline: true }) },
      { address: { city: 'Oslo', zip_code: '1', floor: 2 } },
    )
    expect(payload(model, { changedOnly: true })).toEqual({ id: 1 })
    model.address.city = 'Bergen'
    expect(payload(model, { changedOnly: true })).toEqual({
      id: 1,
      address: { city: 'Bergen', zip_code: '1', floor: 2 },
    })
    model.address = null
    expect(payload(model)).toEqual({ id: 1, address: null })
  })

  test('a list has no flags, and keeps its row objects through a save', () => {
    const model = parent({ stops: hasMany(() => Address, { inline: true }) }, { stops: [{ city: 'A' }, { city: 'B' }] })
    model.stops.remove(model.stops.at(0))
    model.stops.insert(0, { city: 'C' })
    const rows = model.stops.map((row) => row.cid)
    expect(payload(model)).toEqual({ id: 1, stops: [{ city: 'C' }, { city: 'B' }] })
    model.markSaved({ id: 1, stops: [{ city: 'C' }, { city: 'B' }] })
    expect([model.stops.map((row) => row.cid), model.isDirty]).toEqual([rows, false])
  })

  test('translations take any locale', () => {
    const model = parent(
      { titleTranslations: hasOne(() => Model.define({}), { inline: true }) },
      { title_translations: { en: 'Hi' } },
    )
    model.titleTranslations.set('pt-BR', 'Oi')
    expect(payload(model)).toEqual({ id: 1, title_translations: { en: 'Hi', 'pt-BR': 'Oi' } })
  })
})

describe('polymorphic relations', () => {
  class Block extends Model.define({}, { dynamic: false }) {}
  class Text extends Block.define({ text: field.string() }, { typeName: 'Text' }) {}
  class Image extends Block.define({ url: field.string() }, { typeName: ['Image', 'Legacy::Picture'] }) {}

  test('choose the class by type or an alias, and write the first name', () => {
    const blocks = [
      { id: 1, type: 'Text', text: 'a' },
      { id: 2, _type: 'Legacy::Picture', url: 'b' },
    ]
    const page = parent({ blocks: hasMany(() => [Text, Image]) }, { blocks })
    page.blocks.add(new Text({ text: 'c' }))
    expect(page.blocks.map((block) => block.constructor)).toEqual([Text, Image, Text])
    expect(payload(page).blocks_attributes).toEqual([
      { id: 1, text: 'a' },
      { id: 2, url: 'b' },
      { type: 'Text', text: 'c' },
    ])
    expect(() => page.blocks.build({ type: 'Video' })).toThrow('needs a type, one of: Text, Image, Legacy::Picture')
  })

  test('a belongsTo reads and writes its type beside its key, and tells equal ids apart', () => {
    const note = parent({ subject: belongsTo(() => [Text, Image]) }, { subject_type: 'Image', subject: { id: 2 } })
    expect(note.subject).toBeInstanceOf(Image)
    note.subject = new Text({ id: 2 })
    expect(payload(note)).toEqual({ id: 1, subject_id: 2, subject_type: 'Text' })
  })
})

describe('cycles', () => {
  const define = (options) => {
    class Line extends Model.define({ text: field.string(), order: belongsTo(() => Order) }) {}
    class Order extends Model.define({ lines: hasMany(() => Line, options) }) {}
    return new Order({ id: 1, lines: [{ id: 5, text: 'a' }] })
  }

  test('an inverse reads as the parent, and is never sent', () => {
    const order = define({ inverse: 'order' })
    expect(order.lines.build().order).toBe(order)
    expect(payload(order)).toEqual({ id: 1, lines_attributes: [{ id: 5, text: 'a' }, {}] })
  })

  test('instances that point at each other terminate', async () => {
    const order = define({})
    order.lines.at(0).order = order
    expect(payload(order).lines_attributes).toEqual([{ id: 5, text: 'a', order_id: 1 }])
    expect(order.toJSON().lines).toEqual([{ id: 5, text: 'a', order: { id: 1 } }])
    const clone = order.clone()
    expect([await order.validate(), clone.lines.at(0).order === clone]).toEqual([true, true])
  })

  test('a row cannot own its own parent', () => {
    class Folder extends Model.define({ folders: hasMany(() => Folder) }) {}
    const root = new Folder()
    expect(() => root.folders.build().folders.add(root)).toThrow('cannot hold a row that contains it')
  })
})
