import pg from 'pg'
import { quote, SetupError } from '../errors.js'
import { codeOf, messageOf } from './error-code.js'
import { begin, reading, SCHEMA } from './settings.js'

const CONNECT_TIMEOUT_MS = 5000
const OLDEST_MAJOR_VERSION = 15

export interface ServerFacts {
  majorVersion: number
  encoding: string
  seesSchema: boolean
}

/** One connection to a database that Rungs can work with, or a SetupError that says why there is none. */
export async function connect(url: string): Promise<pg.Client> {
  const client = clientFor(url)
  // A lost connection also fails the query that is under way, which is where it gets reported.
  client.on('error', () => undefined)
  try {
    await client.connect()
    await client.query(begin(reading()))
    const { rows } = await client.query<ServerFacts>(`
      SELECT current_setting('server_version_num')::int / 10000 AS "majorVersion",
             current_setting('server_encoding') AS encoding,
             current_schema() IS NOT NULL AS "seesSchema"`)
    await client.query('COMMIT')
    rows.forEach(checkServer)
    return client
  } catch (error) {
    await client.end()
    throw error instanceof SetupError ? error : new SetupError(explain(error, client), { cause: error })
  }
}

export function checkServer({ majorVersion, encoding, seesSchema }: ServerFacts): void {
  if (majorVersion < OLDEST_MAJOR_VERSION) {
    throw new SetupError(
      `The database runs PostgreSQL ${majorVersion}. Upgrade it to ${OLDEST_MAJOR_VERSION} or later.`,
    )
  }
  if (encoding !== 'UTF8') {
    throw new SetupError(
      `The database's encoding is ${encoding}. Give Rungs one made with CREATE DATABASE … ENCODING 'UTF8' TEMPLATE template0.`,
    )
  }
  if (!seesSchema) {
    throw new SetupError(
      `Rungs keeps its tables in the schema ${quote(SCHEMA)}, which this user does not see. Create it if it is missing, and grant USAGE on it.`,
    )
  }
}

function clientFor(url: string): pg.Client {
  const parsed = parse(url)
  const schema = parsed.searchParams.getAll('schema').find((name) => name !== SCHEMA)
  if (schema !== undefined) {
    throw new SetupError(
      `DATABASE_URL asks for the schema ${quote(schema)}, but Rungs only uses ${quote(SCHEMA)}. Remove the schema parameter and give Rungs a database of its own.`,
    )
  }
  try {
    return new pg.Client({ connectionString: url, connectionTimeoutMillis: CONNECT_TIMEOUT_MS })
  } catch (error) {
    throw new SetupError(`DATABASE_URL cannot be used: ${quote(messageOf(error))}. Check its parameters.`)
  }
}

function parse(url: string): URL {
  // With a Unix socket the host is left out, which the URL standard does not allow after a user name.
  const parsed = URL.parse(url) ?? URL.parse(url.replace('@/', '@localhost/'))
  // An unescaped / ? or # in a password can still parse, with the password's parts as port and database.
  const strayAt =
    parsed && (`${parsed.pathname}${parsed.hash}`.includes('@') || /^\?[^=]*@/.test(parsed.search))
  if (parsed && !strayAt && /^postgres(ql)?:\/\//.test(url)) return parsed
  throw new SetupError(
    'DATABASE_URL is not a PostgreSQL URL. Write it as postgresql://USER:PASSWORD@HOST:5432/DATABASE, with special characters percent-encoded.',
  )
}

function explain(error: unknown, { host, port, user = '', database = '' }: pg.Client): string {
  const server = `PostgreSQL at ${quote(`${host}:${port}`)}`
  const code = codeOf(error)
  if (code === '28P01' || messageOf(error).startsWith('SASL')) {
    return `${server} did not accept the password of ${quote(user)}. Check the user and password in DATABASE_URL.`
  }
  if (code === '3D000') {
    return `${server} has no database ${quote(database)}. Create it, or correct the name in DATABASE_URL.`
  }
  if (error instanceof pg.DatabaseError) {
    return `${server} refused the connection: ${quote(error.message)}. Check DATABASE_URL and the server's settings.`
  }
  return `Cannot reach ${server} (${code ?? quote(messageOf(error))}). Check that it is running and that DATABASE_URL is right.`
}
