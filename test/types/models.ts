// Compiled by types.test.ts on each supported TypeScript. A line that should not compile is marked as an expected error.
import {
  belongsTo,
  Collection,
  defineType,
  editValue,
  field,
  hasMany,
  hasOne,
  Model,
  rails,
  type StoredFile,
} from 'nestform'
import { exactly } from './exactly.js'

class ApplicationRecord extends Model.define({}, { server: rails({ baseUrl: '/api' }) }) {
  get label(): string {
    return `#${this.id}`
  }
}

export class Person extends ApplicationRecord.define({ name: field.string() }) {}
export class Tag extends Model.define({ name: field.string() }) {}

class Comments extends Collection<Comment> {
  get rated(): Comment[] {
    return this.filter((comment) => comment.rating !== null)
  }
}

export class Comment extends Model.define({
  body: field.string({ required: true, validate: (body) => body.length > 500 && 'is too long' }),
  rating: field.integer(),
  get replies() {
    return hasMany(() => Comment)
  },
  get post() {
    return belongsTo(() => Post)
  },
}) {}

export class Post extends ApplicationRecord.define(
  {
    title: field.string(),
    price: field.decimal({ default: 0 }),
    published: field.boolean({ default: false }),
    publishedOn: field.date({ default: () => new Date() }),
    editedAt: field.datetime(),
    status: field.enum(['draft', 'live']),
    scores: field.array(field.integer()),
    settings: field.json<{ theme: string }>(),
    author: belongsTo(() => Person),
    tags: hasMany(() => Tag, { ids: 'tag_ids' }),
    get comments() {
      return hasMany(() => Comment)
    },
  },
  { name: 'post', url: '/posts', validate: (post) => ({ title: post.title === post.price && 'is the price' }) },
) {
  get heading(): string {
    return this.title ?? 'Untitled'
  }
}

// Fields
const post = new Post({ id: 1, title: 'Hello', published_on: '2026-03-04', comments: [{ replies: [{ body: 'a' }] }] })
exactly<string | null>()(post.title)
exactly<string | null>()(post.price)
exactly<boolean | null>()(post.published)
exactly<Date | null>()(post.editedAt)
exactly<'draft' | 'live' | null>()(post.status)
exactly<readonly number[] | null>()(post.scores)
exactly<{ theme: string } | null>()(post.settings)
exactly<string | null>()(post.get('title'))
exactly<[string | null, string | null] | undefined>()(post.changes.title)
exactly<string>()(post.label)
post.set('price', 1.5)
post.set({ title: 'New', comments_attributes: [{ id: 5, _destroy: true }], tag_ids: [1] })
editValue(post, 'settings', (settings) => {
  settings.theme = 'dark'
})

interface PersonJson {
  id: number
  name: string
}
declare const personJson: PersonJson
post.set('author', personJson)
new Person(personJson)

// Misspelt names and wrong values
// @ts-expect-error
new Post({ titel: 'Hello' })
// @ts-expect-error
new Post({ comments: [{ bdy: 'Hello' }] })
// @ts-expect-error
post.titel = 'Hello'
// @ts-expect-error
post.set('titel', 'Hello')
// @ts-expect-error
post.set({ titel: 'Hello' })
// @ts-expect-error
post.comments.build({ bdy: 'Hello' })
// @ts-expect-error
post.status = 'gone'
// @ts-expect-error
post.scores?.push(1)
// @ts-expect-error
post.isChanged('titel')

// Times, and the options of one type
class Concert extends Model.define({
  price: field.decimal({ scale: 2, default: 0, validate: (price) => price.startsWith('-') && 'is negative' }),
  doors: field.time({ default: '19:00' }),
  startsAt: field.datetime({ timeZone: 'Europe/Berlin', validate: (at) => at.getTime() < 0 && 'is too early' }),
}) {}
const concert = new Concert()
exactly<string | null>()(concert.price)
exactly<string | null>()(concert.doors)
exactly<Date | null>()(concert.startsAt)
concert.set({ doors: new Date(), startsAt: '4 March 2026 2pm' })
// @ts-expect-error
concert.set('doors', 930)
// @ts-expect-error
field.decimal({ scale: '2' })
// @ts-expect-error
field.float({ scale: 2 })
// @ts-expect-error
field.time({ timeZone: 'Europe/Berlin' })

// Recursive and mutual relations
exactly<Person | null>()(post.author)
exactly<Collection<Comment>>()(post.comments)
exactly<Comment | undefined>()(post.comments.at(0)?.replies.at(0)?.replies.at(0))
exactly<Post | null | undefined>()(post.comments.at(0)?.post)
exactly<string | undefined>()(post.comments.at(0)?.post?.heading)
post.author = new Person({ name: 'Ann' })
post.tags.add(3)
exactly<Promise<Post>>()(Post.find(1))
exactly<Post>()(post.clone())

// Subclasses and polymorphic relations
class Block extends Model.define({ position: field.integer() }) {}
class Text extends Block.define({ text: field.string() }, { typeName: 'Text' }) {}
class Image extends Block.define({ url: field.string() }, { typeName: ['Image', 'Picture'] }) {}
class Page extends Model.define({
  blocks: hasMany(() => [Text, Image]),
  hero: hasOne(() => [Text, Image]),
  comments: hasMany(() => Comment, { collection: Comments, rejectIf: (comment) => !comment.body }),
}) {}
const page = new Page({ blocks: [{ type: 'Text', text: 'a', position: 1 }] })
const block = page.blocks.at(0)
exactly<Text | Image | undefined>()(block)
if (block instanceof Image) exactly<string | null>()(block.url)
exactly<number | null | undefined>()(page.hero?.position)
exactly<Comment[]>()(page.comments.rated)
// @ts-expect-error
new Text({ url: 'a' })

// Custom types, accessors and dynamic attributes
const point = defineType({ cast: (input) => input as { x: number; y: number }, serialize: ({ x, y }) => [x, y] })
class Place extends Model.define({ at: point(), code: field.string() }) {
  override get code(): string | null {
    return this.get('code')
  }
  override set code(code: string | null) {
    this.set('code', code?.toUpperCase() ?? null)
  }
}
exactly<{ x: number; y: number } | null>()(new Place().at)
class Bag extends Model.define({}) {}
new Bag({ anything: 1 }).set('other', 2)
class Loose extends Model.define({ title: field.string() }, { dynamic: true }) {}
new Loose({ anything: 1 }).set('other', 2)
exactly<string | null>()(new Loose().title)

// Any model can stand where a Model is asked for.
export const models: Model[] = [post, page, new Bag(), new Loose(), new Text()]

// What stock Rails has
class Album extends Model.define(
  {
    slug: field.string({ createOnly: true }),
    password: field.string({ writeOnly: true }),
    notes: field.richText(),
    photos: field.attachments(),
    opens: field.time(),
    tags: hasMany(() => Tag, { changedOnly: true, positionFrom: 0 }),
  },
  { recordUrl: (album) => `/albums/${album.slug}`, server: rails({ redirect: 'follow' }) },
) {}
const album = await Album.find()
exactly<Album>()(await Album.find([4, 'A'], { url: '/shelves/1/albums' }))
exactly<string | null>()(album.notes)
exactly<string | null>()(album.opens)
exactly<readonly (File | StoredFile)[] | null>()(album.photos)
album.set('photos', [...(album.photos ?? []), new Blob(), 'a signed id', { signedId: 'another' }])
// @ts-expect-error
album.set('photos', [7])
Model.define({}, { idAttribute: false })
Model.define({}, { idAttribute: ['book_id', 'code'] })
// @ts-expect-error
Model.define({}, { idAttribute: true })
// @ts-expect-error
Model.define({ slug: field.string() }, { recordUrl: (page) => page.slugg })
