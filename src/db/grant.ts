import { randomBytes } from 'node:crypto'
import pg from 'pg'
import { quote, SetupError } from '../errors.js'
import { Prisma } from '../generated/prisma/client.js'
import { connect } from './connect.js'
import { ADMINISTERING, begin, SCHEMA } from './settings.js'

const { escapeIdentifier, escapeLiteral } = pg

const TABLES = Object.values(Prisma.ModelName)
const LONGEST_ROLE_BYTES = 63

function list(names: readonly string[]): string {
  return names.map(escapeIdentifier).join(', ')
}

/** What the role, or any role that it can become, may do beyond reading, by a way that REVOKE does not reach. */
async function remainingPower(client: pg.Client, role: string): Promise<string | undefined> {
  const { rows } = await client.query<{ power: string }>(
    `SELECT power FROM pg_roles other, unnest($2::text[]) AS name, pg_class class, LATERAL (SELECT CASE
         WHEN other.rolsuper THEN 'is a superuser'
         WHEN other.oid = class.relowner THEN 'owns the tables'
         WHEN other.rolcreaterole AND current_setting('server_version_num')::int < 160000 THEN 'can create roles'
         WHEN has_table_privilege(other.oid, class.oid, 'DELETE, TRUNCATE, TRIGGER')
           OR has_any_column_privilege(other.oid, class.oid, 'INSERT, UPDATE') THEN 'can write ' || name
         WHEN has_column_privilege(other.oid, '"ApiKey"', 'secretHash', 'SELECT') THEN 'can read key hashes'
       END) found (power)
     WHERE pg_has_role($1, other.oid, 'MEMBER') AND class.oid = quote_ident(name)::regclass
       AND power IS NOT NULL
     ORDER BY other.rolsuper DESC LIMIT 1`,
    [role, TABLES],
  )
  return rows[0]?.power
}

async function ensureRole(client: pg.Client, role: string, create: boolean): Promise<string | undefined> {
  const { rowCount } = await client.query('SELECT FROM pg_roles WHERE rolname = $1', [role])
  if (rowCount === 1) return undefined
  if (!create) throw new SetupError(`There is no PostgreSQL role ${quote(role)}. Add --create to make it.`)
  const password = randomBytes(24).toString('base64url')
  await client.query(`CREATE ROLE ${escapeIdentifier(role)} LOGIN PASSWORD ${escapeLiteral(password)}`)
  return password
}

/** Leaves a role able to read everything but key hashes, and nothing more. Answers its password if it was made. */
export async function grantReading(url: string, role: string, create: boolean): Promise<string | undefined> {
  if (role === '' || Buffer.byteLength(role) > LONGEST_ROLE_BYTES) {
    throw new SetupError(`A role's name must be 1 to ${String(LONGEST_ROLE_BYTES)} bytes long.`)
  }
  const client = await connect(url)
  try {
    await client.query(begin(ADMINISTERING))
    const password = await ensureRole(client, role, create)
    const { rows } = await client.query<{ name: string }>('SELECT current_database() AS name')
    const grantee = escapeIdentifier(role)
    const keyColumns = Object.values(Prisma.ApiKeyScalarFieldEnum).filter((column) => column !== 'secretHash')
    await client.query(`
      REVOKE ALL ON ${list(TABLES)} FROM ${grantee};
      GRANT CONNECT ON DATABASE ${list(rows.map(({ name }) => name))} TO ${grantee};
      GRANT USAGE ON SCHEMA ${escapeIdentifier(SCHEMA)} TO ${grantee};
      GRANT SELECT ON ${list([...TABLES.filter((table) => table !== 'ApiKey'), '_prisma_migrations'])} TO ${grantee};
      GRANT SELECT (${list(keyColumns)}) ON "ApiKey" TO ${grantee}`)

    const power = await remainingPower(client, role)
    if (power) {
      const cause = `${quote(role)} cannot be made read-only: it, or a role that it belongs to, ${power}`
      throw new SetupError(`${cause}. Nothing was changed. Use a role of its own, with --create.`)
    }
    await client.query('COMMIT')
    return password
  } catch (error) {
    if (!(error instanceof pg.DatabaseError)) throw error
    throw new SetupError(`PostgreSQL refused: ${quote(error.message)}. Nothing was changed.`, {
      cause: error,
    })
  } finally {
    await client.end()
  }
}
