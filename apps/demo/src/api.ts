import { type Choice, nestformRails, rails } from 'nestform'

const SLOW_DELAY = 4000

export const network = { isSlow: false }

const hasGem = import.meta.env.VITE_DIALECT === 'gem'

async function slowFetch(url: string | URL | Request, init?: RequestInit): Promise<Response> {
  if (network.isSlow) await new Promise((resolve) => setTimeout(resolve, SLOW_DELAY))
  return fetch(url, init)
}

/** The options of a class that is saved. It sends only what changed, and notices a save from another tab. */
export const saving = {
  detectConflicts: hasGem,
  server: hasGem
    ? nestformRails({ fetch: slowFetch })
    : rails({
        fetch: slowFetch,
        changedOnly: true,
        // Rails 7.1 and earlier number their errors differently, and need 'changed'.
        errorIndex: import.meta.env.VITE_ERROR_INDEX || 'payload',
        // Asks the demo's controllers to raise the record's lock_version for a change to its rows and links too.
        headers: { 'Lock-Scope': 'tree' },
      }),
}

export async function fetchList<Row>(path: string): Promise<Row[]> {
  const response = await fetch(path)
  if (!response.ok) throw new Error(`GET ${path} gave ${response.status}.`)
  return response.json()
}

/** The `choices` of a link. These lists are short, so the browser does the searching. */
export function choicesAt(path: string): (query: string) => Promise<Choice[]> {
  return async (query) =>
    (await fetchList<{ id: number; name: string }>(path))
      .filter(({ name }) => name.toLowerCase().includes(query.toLowerCase()))
      .map(({ id, name }) => ({ value: id, label: name }))
}
