import type { KeyHolder } from '../../access/caller.js'
import type { Reader } from '../../db/database.js'
import { named, sql } from '../../db/sql.js'
import { badInput, quote } from '../../errors.js'
import { parse } from '../../input/parse.js'
import { label } from '../../input/text.js'
import { refuseErased, usersById, type User } from '../../users/user.js'
import { fold, tidy, type Names, type StoredUser } from './names.js'
import { refuseNamesakes } from './namesakes.js'
import type { Summary } from './summary.js'
import type { NamedUser } from './user-option.js'

const USERS_PER_READ = 5000

/** Every user, merged ones too, without holding them all at once. */
async function* storedUsers(reader: Reader, caller: KeyHolder): AsyncGenerator<StoredUser[]> {
  for (let after: string | undefined = ''; after !== undefined;) {
    const users: StoredUser[] = await reader.rows<StoredUser>(
      named(
        'read user ids and names',
        sql`SELECT id, name, (SELECT id FROM "User" WHERE key = u."mergedIntoKey") AS "mergedInto"
            FROM "User" u WHERE id > ${after} AND NOT erased ORDER BY id LIMIT ${USERS_PER_READ}`,
      ),
    )
    // The API does not tell what a merged user was called, so a limited key cannot find that out here.
    if (caller.variants) for (const user of users) if (user.mergedInto !== null) user.name = null
    yield users
    after = users[USERS_PER_READ - 1]?.id
  }
}

/** By folded name. */
function idsFrom(told: readonly NamedUser[]): Map<string, string> {
  const ids = new Map<string, string>()
  for (const user of told) {
    const [key, id] = [fold(tidy(user.name)), parse(label, user.id, 'The id in --user')]
    if ((ids.get(key) ?? id) !== id) throw badInput('--user', `gives ${quote(user.name)} two ids: keep one.`)
    ids.set(key, id)
  }
  return ids
}

/** Settles who each name in the files is, and throws WhichUser where that takes an answer. */
export async function findUsers(
  reader: Reader | null,
  caller: KeyHolder,
  names: Names,
  told: readonly NamedUser[],
  summary: Summary,
): Promise<void> {
  const ids = idsFrom(told)
  const known = reader && ids.size > 0 ? await usersById(reader, [...ids.values()]) : new Map<string, User>()
  for (const [key, id] of ids) {
    const user = known.get(id)
    if (user) ids.set(key, refuseErased(user).id)
  }

  const { found, shared } = await names.settle(reader ? storedUsers(reader, caller) : [], ids)
  if (reader) await refuseNamesakes(reader, shared)
  summary.foundUsers = found

  const used = new Set(ids.size > 0 ? found.map(({ name }) => fold(name)) : [])
  for (const { name, id } of told) {
    if (!used.has(fold(tidy(name))))
      summary.notes.push(`--user names ${quote(name)}, who is not in the files.`)
    else if (!known.has(parse(label, id)))
      summary.notes.push(`--user gives ${quote(name)} the new id ${quote(id)}.`)
  }
}
