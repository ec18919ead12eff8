import { indexBy } from '../collections.js'
import type { Reader, Writer } from '../db/database.js'
import { array, Columns, named, sql } from '../db/sql.js'
import { quote, RungsError } from '../errors.js'
import { limitLength } from '../input/page.js'
import { parse } from '../input/parse.js'
import { label } from '../input/text.js'

export interface User {
  key: number
  id: string
  name: string | null
  club: string | null
  country: string | null
  erased: boolean
}

export const USER_COLUMNS = sql`u.key, u.id, u.name, u.club, u.country, u.erased`

export function displayName(user: User): string {
  return user.name ?? user.id
}

export function usersByKey(reader: Reader, keys: readonly number[]): Promise<User[]> {
  const statement = sql`SELECT ${USER_COLUMNS} FROM "User" u WHERE key = ANY(${array('int', keys)})`
  return reader.rows(named('read users', statement))
}

/** The user that each id stands for: after a merge, that is someone else. Unknown ids are left out. */
export async function usersById(reader: Reader, ids: readonly string[]): Promise<Map<string, User>> {
  const rows = await reader.rows<User & { asked: string }>(
    named(
      'find users',
      sql`SELECT named.id AS asked, ${USER_COLUMNS}
          FROM "User" named JOIN "User" u ON u.key = coalesce(named."mergedIntoKey", named.key)
          WHERE named.id = ANY(${array('text', ids)})`,
    ),
  )
  return new Map(rows.map(({ asked, ...user }) => [asked, user]))
}

const MOST_NAMED_USERS = 5000

export function parseUserIds(ids: readonly string[], field: string): string[] {
  limitLength(ids, MOST_NAMED_USERS, field, 'name fewer users')
  return parse(label.array(), ids, field)
}

export async function findUser(reader: Reader, id: string, field: string): Promise<User | null> {
  const [user] = (await usersById(reader, [parse(label, id, field)])).values()
  return user ?? null
}

export async function requireUser(reader: Reader, id: string, field: string): Promise<User> {
  const user = await findUser(reader, id, field)
  if (user) return user
  throw new RungsError('NOT_FOUND', `There is no user ${quote(id)}. The query \`users(search:)\` finds ids.`)
}

const NEW_USER = new Columns<Pick<User, 'id'>>({ id: 'text' })

/** Creates those of `ids` that `known` lacks, and adds them to it. */
export async function addUsers(
  writer: Writer,
  ids: Iterable<string>,
  known: Map<string, User>,
): Promise<void> {
  // Sorted, so that two transactions which add the same users cannot deadlock.
  const missing = [...new Set(ids)].filter((id) => !known.has(id)).sort()
  if (missing.length === 0) return

  const statement = sql`INSERT INTO "User" AS u (id) ${NEW_USER.select(missing.map((id) => ({ id })))}
                        ON CONFLICT (id) DO NOTHING RETURNING ${USER_COLUMNS}`
  const added = indexBy(await writer.rows<User>(named('add users', statement)), (user) => user.id)
  const addedByOthers = missing.filter((id) => !added.has(id))
  for (const [id, user] of added) known.set(id, user)
  if (addedByOthers.length === 0) return
  for (const [id, user] of await usersById(writer, addedByOthers)) known.set(id, user)
}

export function refuseErased(user: User): User {
  if (!user.erased) return user
  throw new RungsError('CONFLICT', `${quote(user.id)} holds the games of an erased person: use another id.`)
}
