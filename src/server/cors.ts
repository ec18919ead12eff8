import type { IncomingMessage, ServerResponse } from 'node:http'

const PREFLIGHT_LIFE_SECONDS = 7_200

/** Tells browsers which sites may call this server. Cookies are never allowed, since keys are bearer tokens. */
export class Cors {
  readonly #origins: ReadonlySet<string>

  constructor(origins: readonly string[]) {
    this.#origins = new Set(origins)
  }

  /** Sets the headers that every response needs. Tells whether this was a preflight, which is now answered. */
  answer({ method, headers }: IncomingMessage, response: ServerResponse): boolean {
    const allowed = this.#allowed(headers.origin)
    if (allowed !== '*') response.setHeader('vary', 'origin')
    if (allowed) {
      response.setHeader('access-control-allow-origin', allowed)
      response.setHeader('access-control-expose-headers', 'retry-after')
    }
    if (method !== 'OPTIONS' || !headers['access-control-request-method']) return false

    if (allowed) {
      response.setHeader('access-control-allow-methods', 'GET, POST')
      response.setHeader('access-control-allow-headers', headers['access-control-request-headers'] ?? '')
      response.setHeader('access-control-max-age', PREFLIGHT_LIFE_SECONDS)
    }
    response.writeHead(204).end()
    return true
  }

  /** Browsers do not apply CORS to WebSockets, so the server has to. */
  allowsSocket({ headers: { origin, host } }: IncomingMessage): boolean {
    if (origin === undefined || this.#allowed(origin)) return true
    return URL.canParse(origin) && new URL(origin).host === host?.toLowerCase()
  }

  #allowed(origin: string | undefined): string | undefined {
    if (this.#origins.has('*')) return '*'
    return origin !== undefined && this.#origins.has(origin) ? origin : undefined
  }
}
