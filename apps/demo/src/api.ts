import { nestformRails, rails, type ServerOptions } from 'nestform'

const SLOW_DELAY = 2000

export const network = { isSlow: false }

export const dialect = import.meta.env.VITE_DIALECT === 'gem' ? nestformRails : rails

export const serverOptions: ServerOptions = {
  // Rails 7.1 and earlier number their errors differently, and need 'changed'. The gem needs neither.
  errorIndex: import.meta.env.VITE_ERROR_INDEX || 'payload',
  async fetch(url, init) {
    if (network.isSlow) await new Promise((resolve) => setTimeout(resolve, SLOW_DELAY))
    return fetch(url, init)
  },
}

export interface Choice {
  id: number
  name: string
}

/** The records that a post can link to. */
export async function fetchChoices(path: '/authors' | '/tags'): Promise<Choice[]> {
  const response = await fetch(path)
  if (!response.ok) throw new Error(`GET ${path} gave ${response.status}.`)
  return response.json()
}
