import { afterAll, beforeAll, beforeEach } from 'vitest'
import { type StockOptions, type StockServer, type StockVariation, startStock } from '../servers/stock.ts'
import { type Answer, type Answered, RawApi } from './raw-api.ts'

export interface Stock extends Pick<StockServer, 'rows' | 'sql'> {
  url(variation?: StockVariation): string
  request(method: string, path: string, body?: object): Promise<Answer>
  /** Makes a record without nestform, and resolves with the answer's body. */
  create(name: string, values: object): Promise<Answered>
  /** One column of a table as text, oldest row first. */
  column(table: string, name: string): Promise<(string | null | undefined)[]>
}

/**
 * Runs the generated app for the enclosing suite. Each test starts with empty tables, so its first id is 1.
 * The options come from a function, so that an error in them fails the suite and not the whole file.
 */
export function serveStock(options: () => StockOptions = () => ({})): Stock {
  let server: StockServer
  beforeAll(async () => {
    server = await startStock(options())
  })
  beforeEach(() => server.reset())
  afterAll(() => server?.stop())

  const request: Stock['request'] = (...args) => new RawApi(server.url).request(...args)
  return {
    url: (variation = {}) => server.urlWith(variation),
    rows: (table, where) => server.rows(table, where),
    sql: (source) => server.sql(source),
    column: async (table, name) => (await server.rows(table)).map((row) => row[name]),
    request,
    async create(name, values) {
      const { status, body } = await request(
        'POST',
        `/${name}s`,
        values instanceof FormData ? values : { [name]: values },
      )
      if (status !== 201) throw new Error(`POST /${name}s gave ${status}: ${JSON.stringify(body)}\n${server.output()}`)
      return body
    },
  }
}

export function formData(...entries: [name: string, value: string | Blob][]): FormData {
  const form = new FormData()
  for (const [name, value] of entries) form.append(name, value)
  return form
}

/** A file that holds its own name. */
export function textFile(name: string): File {
  return new File([name], name, { type: 'text/plain' })
}
