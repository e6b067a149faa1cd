import { field, type HasManyOptions, hasMany, Model, nestformRails, rails } from 'nestform'
import { mockFetch } from './server.js'

const server = rails({ fetch: mockFetch })

export class Card extends Model.define(
  {
    title: field.string(),
    owner: field.string({ required: true }),
    position: field.integer(),
    price: field.decimal(),
    color: field.enum(['red', 'blue']),
    done: field.boolean(),
    settings: field.json<{ color: string }>(),
  },
  { name: 'card', url: '/cards', server },
) {}
export class Task extends Card.define({}, { typeName: 'Task' }) {}
export class Note extends Card.define({}, { typeName: 'Note' }) {}

const MOVABLE = { foreignKey: 'lane_id' }

export class Lane extends Model.define({ cards: hasMany(() => Card, MOVABLE) }) {}
export class Board extends Model.define(
  { title: field.string(), lanes: hasMany(() => Lane) },
  { name: 'board', url: '/boards', server },
) {}

function boardWith(options: HasManyOptions<Card>, classes: (typeof Card)[] = [Card]): typeof Board {
  const OwnLane = Lane.define({ cards: hasMany(() => (classes.length > 1 ? classes : Card), options) })
  return Board.define({ lanes: hasMany(() => OwnLane) }) as unknown as typeof Board
}

/** The class of each kind of tree. `small-lists` has a lane for each row, and the others have one long list. */
export const BOARDS = {
  list: Board,
  'small-lists': Board,
  positioned: boardWith({ ...MOVABLE, position: 'position' }),
  unique: boardWith({ ...MOVABLE, uniqueBy: 'title' }),
  subclasses: boardWith(MOVABLE, [Task, Note]),
  links: boardWith({ ids: 'card_ids' }),
  gem: Board.define({}, { server: nestformRails({ fetch: mockFetch }) }) as unknown as typeof Board,
}

export type Shape = keyof typeof BOARDS
