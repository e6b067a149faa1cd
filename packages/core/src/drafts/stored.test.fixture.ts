import { readdirSync, readFileSync } from 'node:fs'
import { belongsTo, field, hasMany, hasOne, Model } from '../index.js'

// Each line holds a draft as a release wrote it, the data to open it over, and what that release then showed and sent.
// Format 1 is from 0.1 (commit 47b3588), and 2 from 0.2.
// Add a file for a new format, and never change an old one.
const folder = new URL('.', import.meta.url)
const linesOf = (start) =>
  readdirSync(folder)
    .filter((name) => name.startsWith(start) && name.endsWith('.jsonl'))
    .flatMap((name) => readFileSync(new URL(name, folder), 'utf8').trim().split('\n'))
    .map((line) => JSON.parse(line))
export const samples = linesOf('format-')

// Each line holds a whole storage as 0.2 (commit e2307fd) left it, and what that release showed in one form after
// another. Each form's draft was discarded, and `left` has the keys that remained.
export const storages = linesOf('storages')

// The classes that the stored drafts were made with. They must stay as they are.

class Named extends Model.define({ name: field.string() }) {}
class Note extends Model.define({ body: field.string() }) {}
class Video extends Model.define({ src: field.string() }, { typeName: 'Video' }) {}
class Photo extends Model.define({ alt: field.string() }, { typeName: 'Photo' }) {}
class Address extends Model.define({ city: field.string(), lines: hasMany(() => Named, { inline: true }) }) {}
class Line extends Model.define({ body: field.string(), position: field.integer(), notes: hasMany(() => Note) }) {}
class Order extends Model.define(
  {
    title: field.string(),
    count: field.integer({ default: 1 }),
    price: field.decimal({ locale: 'de' }),
    weight: field.float(),
    isPaid: field.boolean(),
    dueOn: field.date(),
    sentAt: field.datetime(),
    status: field.enum(['open', 'closed']),
    scores: field.array(field.integer()),
    settings: field.json(),
    scan: field.file(),
    pin: field.string({ sensitive: true }),
    isOpen: field.boolean({ virtual: true }),
    lockVersion: field.integer(),
    buyerId: field.integer(),
    buyer: belongsTo(() => Named),
    seller: belongsTo(() => Named, { only: [] }),
    subject: belongsTo(() => [Video, Photo]),
    cover: hasOne(() => Note),
    memo: hasOne(() => Note, { autobuild: true }),
    address: hasOne(() => Address, { inline: true }),
    tags: hasMany(() => Named, { ids: 'tag_ids' }),
    links: hasMany(() => Named, { inline: true }),
    blocks: hasMany(() => [Video, Photo]),
    lines: hasMany(() => Line, { position: 'position' }),
  },
  { name: 'order' },
) {}
class Bag extends Model.define({ notes: hasMany(() => Note) }) {}

class Lane extends Model.define({ cards: hasMany(() => Line, { foreignKey: 'lane_id', position: 'position' }) }) {}
class Board extends Model.define({ lanes: hasMany(() => Lane) }, { name: 'board' }) {}

class Answer extends Model.define(
  { kind: field.string(), steps: field.integer({ when: (row) => row.kind === 'scale' }) },
  { name: 'answer', url: '/answers' },
) {}
class Survey extends Model.define(
  { title: field.string(), answers: hasMany(() => Answer) },
  { name: 'survey', url: '/surveys' },
) {}

export const classes = { Order, Line, Bag, Video, Photo, Board, Survey }

/** All that a restored draft must bring back. */
export const stateOf = (model) =>
  JSON.parse(
    JSON.stringify({
      shown: model.toJSON(),
      sent: model.toJSON({ nested: true, changedOnly: true }),
      isOpen: model.get('isOpen'),
      errors: model.errors.all.map(({ path, message }) => `${path} ${message}`),
      conflicts: model.conflicts.map(({ field }) => field),
    }),
  )
