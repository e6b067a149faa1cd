import { field, hasMany, Model, rails } from '../index.js'

/** A tree of one class. Every heading may move under any other, the root included. */
export function defineHeading(server, fields, relation) {
  class Heading extends Model.define(
    {
      text: field.string({ required: true }),
      position: field.integer(),
      ...fields,
      get children() {
        return hasMany(() => Heading, { foreignKey: 'parent_id', position: 'position', ...relation })
      },
    },
    { name: 'heading', url: '/headings', server },
  ) {}
  return Heading
}

export const everyHeading = (heading) => [heading, ...heading.children.toArray().flatMap(everyHeading)]
export const find = (root, text) => everyHeading(root).find((heading) => heading.text === text)

/** `root(a(b) c)`, from a model or from the server's JSON. */
export function outline({ text, children }) {
  return children.length ? `${text}(${[...children].map(outline).join(' ')})` : text
}

/** One table as Rails keeps it, with `has_many :children, dependent: :destroy` and nested attributes. */
export class Headings {
  rows = []
  lastId = 0
  requests = []
  /** Whether the permit list has the foreign key. */
  permitsMoves = true
  /** Whether a save answers with the lists that Rails had loaded, in which a moved row is still under its old parent. */
  answersStale = true

  constructor(tree) {
    const insert = ([text, ...children], parent_id, position) => {
      const id = ++this.lastId
      this.rows.push({ id, text, parent_id, position })
      for (const [index, child] of children.entries())
        insert(typeof child === 'string' ? [child] : child, id, index + 1)
    }
    insert(tree, null, null)
  }

  show(id = 1, parents = new Map()) {
    const children = this.rows.filter((row) => (parents.get(row.id) ?? row.parent_id) === id)
    children.sort((a, b) => a.position - b.position || a.id - b.id)
    return { ...this.rows.find((row) => row.id === id), children: children.map((row) => this.show(row.id, parents)) }
  }

  row = (text) => this.rows.find((row) => row.text === text)
  delete = (text) => this.destroy(this.row(text).id, new Map())

  /** Lets `fault` make the next request. */
  once(fault) {
    this.fault = fault
  }

  readonly fetch = (_, init) => {
    const { fault = (send) => send() } = this
    this.fault = undefined
    return fault(() => this.answer(init))
  }

  async answer({ method, body }) {
    this.requests.push(method)
    if (method === 'GET') return Response.json(this.show())
    const before = structuredClone(this.rows)
    const parents = new Map(before.map((row) => [row.id, row.parent_id]))
    const doomed = []
    try {
      this.update(this.rows[0], JSON.parse(body).heading, parents, doomed, '')
    } catch (response) {
      this.rows = before
      return response
    }
    // Rails may destroy a parent before it saves the row that is leaving it.
    for (const id of doomed) this.destroy(id, parents)
    return Response.json(this.show(1, this.answersStale ? parents : undefined))
  }

  update(row, { id: _id, _destroy, parent_id, children_attributes = [], ...values }, parents, doomed, path) {
    if (_destroy) return void doomed.push(row.id)
    if (values.text?.includes('spam')) throw Response.json({ [`${path}text`]: [values.text] }, { status: 422 })
    Object.assign(row, values, parent_id !== undefined && this.permitsMoves && { parent_id })
    for (const [index, given] of children_attributes.entries()) {
      if (!given.id) this.rows.push({ id: ++this.lastId, parent_id: row.id })
      else if (parents.get(given.id) !== row.id) throw new Response(null, { status: 404 })
      const child = this.rows.find(({ id }) => id === (given.id ?? this.lastId))
      this.update(child, given, parents, doomed, `${path}children[${index}].`)
    }
  }

  destroy(id, parents) {
    const children = this.rows.filter((row) => row.parent_id === id || parents.get(row.id) === id)
    this.rows = this.rows.filter((row) => row.id !== id)
    for (const child of children) this.destroy(child.id, parents)
  }
}

/** `root(a(a1(deep) a2) b(b1))`, on a server that holds it. */
export function openOutline({ fields = {}, relation = {}, ...options } = {}) {
  const table = new Headings(['root', ['a', ['a1', 'deep'], 'a2'], ['b', 'b1']])
  const Heading = defineHeading(rails({ fetch: (url, init) => table.fetch(url, init), ...options }), fields, relation)
  const root = new Heading(table.show())
  const [a, a1, a2, b, b1, deep] = ['a', 'a1', 'a2', 'b', 'b1', 'deep'].map((text) => find(root, text))
  return { table, Heading, root, a, a1, a2, b, b1, deep }
}
