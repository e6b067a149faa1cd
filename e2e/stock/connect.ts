import { permitList, rails, type Server } from 'nestform'
import { type Stock, serveStock } from '../contract/serve-stock.ts'

type Classes = Record<string, Parameters<typeof permitList>[0]>

/**
 * Runs the stock app for a test file. The strong parameters of each root key are what `permitList` writes.
 * `source` is Ruby to run after boot.
 */
export function connect(classes: () => Classes, source = ''): { stock: Stock; server: Server } {
  const stock = serveStock(() => {
    const lists = Object.entries(classes()).map(([name, each]) => [name, permitList(each, { syntax: 'expect' })])
    return { permit: Object.fromEntries(lists), source }
  })
  // The classes are declared before the server has a port, so its origin is added for each request.
  const server = rails({ fetch: (url, init) => fetch(new URL(url, stock.url()), init) })
  return { stock, server }
}
