import { isIPv6 } from 'node:net'
import pg from 'pg'
import { quote, SetupError } from '../errors.js'
import { connect } from './connect.js'
import { messageOf } from './error-code.js'

/**
 * These say how to reach the server and how to trust it. Any other parameter may be the owner's own:
 * a password, a password file, a client key, a service, or `options` that set a role.
 */
const SHARED_PARAMETERS = [
  'ssl',
  'sslmode',
  'sslrootcert',
  'sslcrl',
  'sslnegotiation',
  'uselibpqcompat',
  'channel_binding',
  'connect_timeout',
  'target_session_attrs',
]

/** The URL of the same database for another role. It is built afresh, so that nothing of the owner's is in it. */
export function urlForRole(ownerUrl: string, role: string, password: string): string {
  // The driver knows what the URL leaves to the environment, and that the database is by default the user's name.
  const { host, port, database = '', ssl } = new pg.Client(ownerUrl)
  const given = new URLSearchParams(/\?([^#]*)/.exec(ownerUrl)?.[1])
  const kept = new Map([...given].filter(([name]) => SHARED_PARAMETERS.includes(name)))
  // A client certificate or the environment may have been all that asked for TLS.
  if (ssl && !kept.has('sslmode') && !kept.has('ssl')) kept.set('sslmode', 'verify-full')

  const server = isIPv6(host) ? `[${host}]` : encodeURIComponent(host)
  const search = [...kept].map(([name, value]) => `${name}=${encodeURIComponent(value)}`).join('&')
  const login = `${encodeURIComponent(role)}:${encodeURIComponent(password)}`
  return `postgresql://${login}@${server}:${String(port)}/${encodeURI(database)}${search && `?${search}`}`
}

/** Why the URL does not connect as the role, if it does not. */
export async function whyUnusable(url: string, role: string): Promise<string | undefined> {
  let client: pg.Client
  try {
    client = await connect(url)
  } catch (error) {
    if (!(error instanceof SetupError)) throw error
    return quote(messageOf(error.cause ?? error))
  }
  try {
    const { rows } = await client.query<{ name: string }>('SELECT session_user AS name')
    const other = rows.find(({ name }) => name !== role)
    return other && `it connects as ${quote(other.name)}`
  } finally {
    await client.end()
  }
}
