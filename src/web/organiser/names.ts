import type { Reader } from '../../db/database.js'
import { quote, RungsError } from '../../errors.js'
import { LARGEST_PAGE } from '../../input/page.js'
import { parse } from '../../input/parse.js'
import { label } from '../../input/text.js'
import { LARGEST_TEAM, MOST_SIDES } from '../../ledger/report/input.js'
import { searchUsers } from '../../users/search.js'
import { displayName, findUser, usersById } from '../../users/user.js'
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

/** Ids are looked up together, and only what is left of the names one by one. */
export async function idsOfNames(reader: Reader, typed: readonly string[]): Promise<string[]> {
  const names = typed.map((name) => parse(label, name, 'The name'))
  const known = await usersById(reader, names)
  const ids: string[] = []
  for (const name of names) ids.push(known.has(name) ? name : await idOfName(reader, name))
  return ids
}

/** Splits a list of names, and refuses one that is too long before any is looked up. */
export function namesIn(typed: string, between: string | RegExp, most: number): string[] {
  const names = typed.split(between, most + 1)
  if (names.length > most) throw new RungsError('LIMIT_EXCEEDED', words.organiser.tooManyNames(most))
  return names
}

/** Someone whose own name has a plus in it is not a team. */
export async function idsOfTeams(reader: Reader, typed: readonly string[]): Promise<string[][]> {
  if (typed.length > MOST_SIDES)
    throw new RungsError('LIMIT_EXCEEDED', words.organiser.tooManySides(MOST_SIDES))
  const teams = typed.map((team) => ({
    whole: label.safeParse(team).data,
    names: namesIn(team, ' + ', LARGEST_TEAM),
  }))
  const known = await usersById(
    reader,
    teams.flatMap(({ whole }) => whole ?? []),
  )
  const ids: string[][] = []
  for (const { whole, names } of teams)
    ids.push(whole && known.has(whole) ? [whole] : await idsOfNames(reader, names))
  return ids
}

export async function suggestNames(reader: Reader, search = ''): Promise<string> {
  const { items } = await searchUsers(reader, { search, first: SUGGESTIONS })
  return JSON.stringify(items.map((user) => ({ id: user.id, name: displayName(user) })))
}

/** names.js completes it. */
export function nameField(title: string, name: string, value = ''): Html {
  return html`<label
      >${title} <input name="${name}" value="${value}" list="names-${name}" autocomplete="off" required
    /></label>
    <datalist id="names-${name}"></datalist>`
}
