import { present } from '../../collections.js'
import type { Reader } from '../../db/database.js'
import { quote, RungsError } from '../../errors.js'
import { usersById, type User } from '../../users/user.js'
import { count, shellWord } from '../../wording.js'
import { abridged, MOST_LISTED } from './summary.js'
import { writeUserOption } from './user-option.js'

/** Only the profile, which every key may read. Games and ratings belong to variants. */
export type Candidate = Pick<User, 'id' | 'name' | 'club' | 'country'>

export interface Namesakes {
  /** As the files write it. */
  name: string
  /** The first few of `total`. */
  users: Candidate[]
  total: number
}

export interface UserQuestion {
  kind: 'users'
  names: Namesakes[]
}

export function describeCandidate({ id, name, club, country }: Candidate): string {
  const known = [name, club, country].flatMap((text) => (text ? quote(text) : []))
  return known.length === 0 ? quote(id) : `${quote(id)} (${known.join(', ')})`
}

function flagFor(name: string, { id }: Candidate): string {
  return `--user ${shellWord(writeUserOption({ name, id }))}`
}

/** Several users have a name that the files use. `ImportRequest.users` answers it. */
export class WhichUser extends RungsError {
  constructor(readonly question: UserQuestion) {
    const { names } = question
    const { name, users, total } = present(names[0])
    const shown = users.map(({ id }) => quote(id)).join(', ') + (total > users.length ? ', …' : '')
    const others = names.length > 1 ? `, and several share ${count(names.length - 1, 'other name')}` : ''
    const cause = `${count(total, 'user')} have the name ${quote(name)} (${shown})${others}`
    const remedy = `Say who is meant, as in ${flagFor(name, present(users[0]))}, or write the id in the file.`
    const choices = names.flatMap((each) =>
      each.users.map((user) => `${flagFor(each.name, user)} for ${describeCandidate(user)}`),
    )
    super('CONFLICT', `${cause}, so nothing was imported. ${remedy}`, { details: abridged(choices) })
  }
}

/** `shared` holds the ids of the users who have each name. */
export async function refuseNamesakes(
  reader: Reader,
  shared: ReadonlyMap<string, readonly string[]>,
): Promise<void> {
  if (shared.size === 0) return
  const listed = (ids: readonly string[]): string[] => ids.toSorted().slice(0, MOST_LISTED)
  const known = await usersById(reader, [...shared.values()].flatMap(listed))
  const candidate = (id: string): Candidate => {
    const { name = null, club = null, country = null } = known.get(id) ?? {}
    return { id, name, club, country }
  }
  const names = [...shared].map(([name, ids]) => ({
    name,
    users: listed(ids).map(candidate),
    total: ids.length,
  }))
  throw new WhichUser({ kind: 'users', names })
}
