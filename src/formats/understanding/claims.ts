import { quote } from '../../errors.js'
import type { Choices } from '../format.js'
import { Fault, folded, keyOf, type Column } from '../table/cells.js'
import type { Condition } from '../table/layout.js'
import { meaningOfPart, meaningsOf, type Meaning, type PlainPart } from './headers.js'

/** A column with a part that it could play. `given` is true where --columns says so. */
export type Claim = Column & Meaning & { given: boolean }
export type SidedClaim = Extract<Claim, { family: unknown }>

/** Parts that no header claims by itself. */
const OTHER_PARTS =
  /^(?:order|people|lineup|sets|shootout|hostview|ownview|draw|colour|venue|id|won|rating|deviation|place\d+)$/
const SPELLINGS: Record<string, string> = { color: 'colour' }
const PARTS =
  'first, second, player3 and so on, winner, loser, opponent, result, result1, result2, score1, score2, place1, place2, ' +
  'sets, shootout, draw, hostview, ownview, colour, venue, id, order, lineup, people, game, player, place, score, won, side, rating, deviation, ' +
  'date, time, event, status, neutral, handicap, weight and rated'

export interface Claims {
  /** The best come first. */
  claims: Claim[]
  /** The columns that --columns gives for each of the other parts. */
  named: Map<string, Column[]>
}

export function plain({ index, header, surname, dropped, isGaelic, isClock }: Column): Column {
  return {
    index,
    header,
    ...(surname !== undefined && { surname }),
    ...(dropped && { dropped }),
    ...(isGaelic && { isGaelic }),
    ...(isClock && { isClock }),
  }
}

export function findColumns(columns: readonly Column[], wanted: string, flag: string): Column[] | Fault {
  const named = columns.filter(({ header }) => folded(header) === folded(wanted.trim()))
  const alike = columns.filter(({ header }) => keyOf(header) !== '' && keyOf(header) === keyOf(wanted))
  const numbered = columns.filter(({ index }) => String(index + 1) === wanted.trim())
  const found = [numbered, named, wanted.includes('+') ? [] : alike].find((list) => list.length > 0)
  if (found?.length === 1) return found
  if (found) return new Fault(`Several columns are named ${quote(wanted)}; give ${flag} the number of one.`)
  if (!wanted.includes('+')) return new Fault(`${flag} names ${quote(wanted)}, but there is no such column.`)
  const partners = wanted.split('+').map((name) => findColumns(columns, name, flag))
  return partners.find((list) => list instanceof Fault) ?? (partners as Column[][]).flat()
}

export function conditionsOf(columns: readonly Column[], only: Choices['only'] = []): Condition[] | Fault {
  const conditions = new Map<Column, Condition>()
  for (const { column: wanted, value } of only) {
    const found = findColumns(columns, wanted, '--only')
    if (found instanceof Fault) return found
    const [column, another] = found
    if (!column || another) return new Fault('--only takes one column at a time.')
    conditions.set(column, { column, values: [...(conditions.get(column)?.values ?? []), folded(value)] })
  }
  return [...conditions.values()]
}

/** A column that --columns names plays no other part, and one that is left out plays none. */
export function claimsOf(
  columns: readonly Column[],
  given: Record<string, string>,
  leftOut: ReadonlySet<number>,
): Claims | Fault {
  const claims: Claim[] = []
  const named = new Map<string, Column[]>()
  for (const [part, wanted] of Object.entries(given)) {
    const key = SPELLINGS[keyOf(part)] ?? keyOf(part)
    const meaning = meaningOfPart(part)
    if (!meaning && !OTHER_PARTS.test(key))
      return new Fault(`--columns has no part ${quote(part)}. The parts are ${PARTS}.`)
    const found = findColumns(columns, wanted, '--columns')
    if (found instanceof Fault) return found
    if (!meaning || (key === 'sets' && found.length > 1)) {
      named.set(key, found)
      continue
    }
    if (found.length > 1 && meaning.part !== 'name' && meaning.part !== 'player')
      return new Fault(`${quote(part)} takes one column.`)
    for (const [position, column] of found.entries()) {
      const member = position > 0 && { member: String(position + 1) }
      claims.push({ ...column, ...meaning, ...member, rank: -100, given: true })
    }
  }
  const taken = new Set([...leftOut, ...[...claims, ...[...named.values()].flat()].map(({ index }) => index)])
  const guessed = columns
    .filter(({ index, header }) => header.length < 100 && !taken.has(index))
    .flatMap((column) =>
      meaningsOf(column.header).map((meaning) => ({ ...column, ...meaning, given: false })),
    )
  return { claims: [...claims, ...guessed.sort((one, other) => one.rank - other.rank)], named }
}

export function claimsTo(claims: readonly Claim[], part: PlainPart): Claim[] {
  return claims.filter((claim) => claim.part === part)
}

export function sidedClaims(claims: readonly Claim[], part: SidedClaim['part']): SidedClaim[] {
  return claims.filter((claim): claim is SidedClaim => claim.part === part)
}

/** Those that share the best rank. */
export function best<T extends { rank: number }>(claims: readonly T[]): T[] {
  const rank = Math.min(...claims.map((claim) => claim.rank))
  return claims.filter((claim) => claim.rank === rank)
}

export function listed(columns: readonly Column[]): string {
  return columns.map(({ header }) => quote(header)).join(', ')
}

export function ambiguous(part: string, columns: readonly Column[]): Fault {
  return new Fault(`Cannot tell which of ${listed(columns)} give ${part}.`)
}
