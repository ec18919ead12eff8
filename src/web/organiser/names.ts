import type { Reader } from '../../db/database.js'
import { quote, RungsError } from '../../errors.js'
import { LARGEST_PAGE } from '../../input/page.js'
import { searchUsers } from '../../users/search.js'
import { displayName, findUser } from '../../users/user.js'
import { html, type Html } from '../html.js'
import { words } from '../words.js'

const SUGGESTIONS = 10

/** People type names. One that is nobody's id, and nobody's name in any letter case, is a new id. */
export async function idOfName(reader: Reader, typed: string): Promise<string> {
  if (await findUser(reader, typed, 'The name')) return typed
  const wanted = typed.trim().normalize('NFC').toLowerCase()
  const { items } = await searchUsers(reader, { search: typed, first: LARGEST_PAGE })
  const [only, another] = items.filter((user) =>
    [user.id, displayName(user)].some((name) => name.toLowerCase() === wanted),
  )
  if (another) throw new RungsError('BAD_USER_INPUT', words.organiser.ambiguous(quote(typed)))
  return only?.id ?? typed
}

/** Someone whose own name has a plus in it is not a team. */
export async function idsOfTeam(reader: Reader, typed: string): Promise<string[]> {
  const names = (await findUser(reader, typed.slice(0, 200), 'The name')) ? [typed] : typed.split(' + ')
  return Promise.all(names.map((name) => idOfName(reader, name)))
}

export async function suggestNames(reader: Reader, search = ''): Promise<string> {
  const { items } = await searchUsers(reader, { search, first: SUGGESTIONS })
  return JSON.stringify(items.map((user) => ({ id: user.id, name: displayName(user) })))
}

/** names.js completes it. */
export function nameField(label: string, name: string, value = ''): Html {
  return html`<label
      >${label} <input name="${name}" value="${value}" list="names-${name}" autocomplete="off" required
    /></label>
    <datalist id="names-${name}"></datalist>`
}
