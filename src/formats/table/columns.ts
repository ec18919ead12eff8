import { quote } from '../../errors.js'
import { Fault, folded, type Column } from './cells.js'
import { keyOf, meaningOfPart, meaningsOf, type Meaning, type PlainPart } from './headers.js'

/** A column with a part that it could play. `given` is true where --columns says so. */
export type Claim = Column & Meaning & { given: boolean }
export type SidedClaim = Extract<Claim, { family: unknown }>

const PARTS =
  'first, second, winner, loser, result, score1, score2, date, time, game, player, place, score, side, event, neutral, handicap, weight and rated'

export function checkParts(given: Record<string, string>): Fault | undefined {
  const unknown = Object.keys(given).find((part) => !meaningOfPart(part))
  if (unknown === undefined) return undefined
  return new Fault(`--columns has no part ${quote(unknown)}. The parts are ${PARTS}.`)
}

function findColumns(columns: readonly Column[], wanted: string): Column[] | Fault {
  const named = columns.filter(({ header }) => folded(header) === folded(wanted.trim()))
  const alike = columns.filter(({ header }) => keyOf(header) !== '' && keyOf(header) === keyOf(wanted))
  const numbered = columns.filter(({ index }) => String(index + 1) === wanted.trim())
  const found = [numbered, named, wanted.includes('+') ? [] : alike].find((list) => list.length > 0)
  if (found?.length === 1) return found
  if (found) return new Fault(`Several columns are named ${quote(wanted)}; give --columns the number of one.`)
  if (!wanted.includes('+'))
    return new Fault(`--columns names ${quote(wanted)}, but there is no such column.`)
  const partners = wanted.split('+').map((name) => findColumns(columns, name))
  return partners.find((list) => list instanceof Fault) ?? (partners as Column[][]).flat()
}

/** The best claims come first. A column that --columns names plays no other part. */
export function claimsOf(headers: readonly string[], given: Record<string, string>): Claim[] | Fault {
  const columns = headers.map((header, index) => ({ index, header: header.trim() }))
  const claims: Claim[] = []
  for (const [part, wanted] of Object.entries(given)) {
    const meaning = meaningOfPart(part)
    const found = findColumns(columns, wanted)
    if (found instanceof Fault) return found
    if (found.length > 1 && meaning?.part !== 'name') return new Fault(`${quote(part)} takes one column.`)
    for (const [position, column] of found.entries()) {
      const member = position > 0 && { member: String(position + 1) }
      if (meaning) claims.push({ ...column, ...meaning, ...member, rank: -100, given: true })
    }
  }
  const guessed = columns
    .filter(({ index, header }) => header.length < 100 && !claims.some((claim) => claim.index === index))
    .flatMap((column) =>
      meaningsOf(column.header).map((meaning) => ({ ...column, ...meaning, given: false })),
    )
  return [...claims, ...guessed.sort((one, other) => one.rank - other.rank)]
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

export function ambiguous(part: string, columns: readonly Column[]): Fault {
  return new Fault(
    `Cannot tell which of ${columns.map(({ header }) => quote(header)).join(', ')} give ${part}.`,
  )
}
