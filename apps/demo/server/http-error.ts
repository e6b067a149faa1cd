import { STATUS_CODES } from 'node:http'

/** Ends a request with this status. The body is Rails' for an exception, unless one is given. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    readonly body: object = { status, error: STATUS_CODES[status] },
  ) {
    super(STATUS_CODES[status])
  }
}

export function notFound(): never {
  throw new HttpError(404)
}

export function badRequest(message: string): never {
  throw new HttpError(400, { status: 400, error: 'Bad Request', message })
}
