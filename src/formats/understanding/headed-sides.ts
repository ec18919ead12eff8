import { Fault, filledIn, mostly, parseNumber, type Row } from '../table/cells.js'
import { ambiguous, best, sidedClaims, type Claim, type SidedClaim } from './claims.js'
import type { Family } from '../table/layout.js'

/** The two sides, as the headers alone tell them. */
export interface HeadedSides {
  family: Family
  columns: [SidedClaim[], SidedClaim[]]
  /** Every column that names each side, its ids too, since a winner column may use any of them. */
  aliases: [SidedClaim[], SidedClaim[]]
  rank: number
}

function sidesOf(family: Family, names: readonly SidedClaim[]): HeadedSides | undefined {
  const first = names.filter(({ side }) => side === 0)
  const second = names.filter(({ side }) => side === 1)
  if (!first[0] || !second[0]) return undefined
  const chosen = (side: SidedClaim[]): SidedClaim[] => {
    const leaders = best(side)
    if (leaders[0]?.given) return leaders
    // A partner's header may rank lower than the player's, as with team1 and team1_partner.
    const taken = new Set(leaders.map(({ member }) => member))
    const others = side.filter(({ member, rank }) => !taken.has(member) && rank < 4)
    return [...leaders, ...best(others)].sort((one, other) => one.index - other.index)
  }
  const rank = Math.min(...first.map(({ rank }) => rank)) + Math.min(...second.map(({ rank }) => rank))
  return { family, columns: [chosen(first), chosen(second)], aliases: [first, second], rank }
}

/** Undefined where the table has no two sides. */
export function findHeadedSides(
  claims: readonly Claim[],
  sample: readonly Row[],
): HeadedSides | Fault | undefined {
  const names = sidedClaims(claims, 'name').map((claim) => {
    const isNumeric = mostly(filledIn(sample, claim), (text) => parseNumber(text) !== undefined)
    return isNumeric && !claim.given ? { ...claim, rank: claim.rank + 4 } : claim
  })
  const given = names.filter((claim) => claim.given && claim.family !== 'outcome')
  const candidates = [...new Set(names.map(({ family }) => family))].flatMap(
    (family) =>
      sidesOf(
        family,
        names.filter((claim) => claim.family === family),
      ) ?? [],
  )
  const mixed = new Set(given.map(({ family }) => family)).size > 1 ? sidesOf('number', given) : undefined
  // Home and away say more than winner and loser, who then only give the result.
  const ordered = candidates.filter(({ family }) => family !== 'outcome')
  const isGiven = candidates.some(({ columns }) => columns.every(([claim]) => claim?.given))
  const [sides, rival] = mixed ? [mixed] : best(isGiven || ordered.length === 0 ? candidates : ordered)
  if (!sides) return undefined
  const used = sides.columns.flat()
  if (rival) return ambiguous('the two sides', [...used, ...rival.columns.flat()])

  const unused = given.filter(({ index }) => !used.some((claim) => claim.index === index))
  const further = names.filter(({ family, side }) => family === sides.family && side > 1 && sides.rank >= 0)
  const isRepeated =
    new Set(used.map(({ index }) => index)).size < used.length ||
    sides.columns.some((side) => new Set(side.map(({ member }) => member)).size < side.length)
  if (unused.length + further.length > 0 || isRepeated) {
    return ambiguous('the two sides', [...used, ...unused, ...further])
  }
  return sides
}
