import { nestformRails } from 'nestform'

/** Who is asking, and in which language. A real app has a session for this. */
export const headers = { 'X-User': 'admin', 'Accept-Language': 'en' }

export const server = nestformRails({ headers: () => headers })
