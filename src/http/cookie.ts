import { hash } from 'node:crypto'
import type { IncomingMessage } from 'node:http'

// The pages keep the organiser's API key in a cookie that scripts cannot read. So there is no session to
// store, any server can answer, and revoking the key signs everyone out.

const NAME = 'rungs_key'
const KEPT_SECONDS = 30 * 86_400

export function keyFromCookie({ headers }: IncomingMessage): string | undefined {
  const value = new RegExp(`(?:^|; *)${NAME}=([\\w-]+)`).exec(headers.cookie ?? '')?.[1]
  return value && Buffer.from(value, 'base64url').toString()
}

/** With no key, it removes the cookie. */
export function cookieFor({ headers }: IncomingMessage, key = ''): string {
  const secure = headers.origin?.startsWith('https:') ? '; Secure' : ''
  return `${NAME}=${Buffer.from(key).toString('base64url')}; Path=/; Max-Age=${String(key ? KEPT_SECONDS : 0)}; HttpOnly; SameSite=Lax${secure}`
}

/** Only a page that was served to this key's holder knows it. */
export function formTokenFor(key: string | undefined): string {
  return key ? hash('sha256', `form ${key}`, 'base64url') : ''
}

/** Browsers say where a form or a socket comes from, and a page cannot lie about it. */
export function isFromOtherSite({
  headers: { origin, host, 'sec-fetch-site': site },
}: IncomingMessage): boolean {
  if (site !== undefined) return site !== 'same-origin'
  return origin !== undefined && URL.parse(origin)?.host !== host?.toLowerCase()
}

/** Lets the live board of a private server subscribe. */
export function keyOfOwnPage(request: IncomingMessage): string | undefined {
  return isFromOtherSite(request) ? undefined : keyFromCookie(request)
}
