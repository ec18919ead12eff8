import { Fault } from '../table/cells.js'
import { asCrosstable, asGameColumns } from './as-grid.js'
import { asGivenSeats, asInOrder, asManySides } from './as-many-sides.js'
import { asOneCell } from './as-one-cell.js'
import { asPairedRows, takesScoreForResult } from './as-paired-rows.js'
import { asParticipants, hasRowPerSide, isHeadedByParticipant } from './as-participants.js'
import { asPeople, hasPeoplesScores } from './as-people.js'
import { asRatings } from './as-ratings.js'
import { asTeamLog } from './as-team-log.js'
import { asTwoSides } from './as-two-sides.js'
import { claimsTo } from './claims.js'
import { headedSeating } from './headed-seating.js'
import { findHeadedSides, type HeadedSides } from './headed-sides.js'
import { arePlayers, asLoosePair } from './loose-pair.js'
import { findPools, isNamed, isSided } from './pools.js'
import { Doubt, type Attempt } from './proposal.js'
import { groupsIn, seatingOf } from './seating.js'
import { shareOf, without, type Profile, type Sheet } from './sheet.js'
import { findSplits } from './splits.js'
import { standingOf } from './standing.js'
import { asTeamsOfStars } from './star-players.js'

const MOST_POOLS = 3

/** The shape that --columns asks for by a part that only it has. */
function asked(sheet: Sheet): Attempt[] {
  const { named, claims } = sheet
  if (named.has('rating')) return [asRatings(sheet)]
  if (named.has('people')) return [asPeople(sheet)]
  if (named.has('lineup') || named.get('order')?.length === 1) return [...asOneCell(sheet)]
  const isByParticipant =
    named.has('won') || claims.some(({ part, given }) => given && (part === 'player' || part === 'place'))
  const hasOpponent = claims.some((claim) => claim.given && claim.part === 'name' && claim.side === 1)
  if (hasOpponent && isByParticipant) return [asPairedRows(sheet)]
  return [asGivenSeats(sheet) ?? (isByParticipant && !hasOpponent ? asParticipants(sheet) : undefined)]
}

function inPool(sheet: Sheet, pool: Profile[]): Attempt {
  const inOrder = asInOrder(sheet, pool)
  if (inOrder) return inOrder
  const groups = groupsIn(sheet, pool)
  const [one, other, third] = groups
  return one && other && !third ? asTwoSides(sheet, seatingOf(one, other)) : asManySides(sheet, groups)
}

function faintly(attempt: Attempt): Attempt {
  return attempt instanceof Doubt ? new Doubt(attempt.cause, attempt.choices, true) : attempt
}

/** Headers may name two sides where the values show more, or name columns that hold no names. */
function isBorneOut(sheet: Sheet, { columns, family }: HeadedSides, pools: readonly Profile[][]): boolean {
  const own = columns.flat()
  if (own.some(({ given }) => given)) return true
  const pool = pools.find((each) => own.every(({ index }) => each.some((column) => column.index === index)))
  if (pool && pool.length > own.length) {
    const stems = new Set(own.map((column) => sheet.profileOf(column).words[0]))
    const hasMore = pool.some(
      (column) =>
        !own.some(({ index }) => index === column.index) &&
        (stems.has(column.words[0]) || /^(?:third|partner|teammate)/.test(column.key)),
    )
    if (hasMore) return false
  }
  const areNumbers = own.every((column) => sheet.profileOf(column).kind !== 'text')
  return !(
    areNumbers &&
    family !== 'outcome' &&
    pools.some(
      ([first]) =>
        first?.kind === 'text' &&
        first.topics.has('team') &&
        own.every(({ header }) => !/id|team/i.test(header)),
    )
  )
}

/** Every way to read a sheet, the likeliest first. Later ones are worked out only if they are asked for. */
export async function* attemptsAt(sheet: Sheet): AsyncIterable<Attempt> {
  yield* asked(sheet)
  const { likely, unlikely } = await findPools(sheet)
  const pools = likely.slice(0, MOST_POOLS)
  const headed = findHeadedSides(sheet.claims, sheet.rows)
  const sides = headed instanceof Fault ? undefined : headed
  const isHeaded = (column: Profile): boolean => without([column], sides?.columns.flat() ?? []).length === 0
  const isSound = sides && isBorneOut(sheet, sides, pools)
  const asHeaded = isSound ? asTwoSides(sheet, headedSeating(sheet, sides)) : undefined
  if (takesScoreForResult(sheet, asHeaded)) yield asPairedRows(sheet)
  yield asHeaded
  if (isSound && sides.columns.flat().every(({ given }) => given)) return

  yield* asCrosstable(sheet)
  const isByParticipant =
    isHeadedByParticipant(sheet.claims) &&
    (!pools[0]?.some(({ topics }) => topics.has('player') || topics.has('team')) || hasRowPerSide(sheet))
  if (isByParticipant) yield asParticipants(sheet)
  // AnnDeck beside AnnScore is what Ann played with, and Ann is the player.
  const isGear =
    shareOf(
      pools[0] ?? [],
      (column) =>
        !isNamed(column) &&
        !isSided(column) &&
        /^\p{L}{2,},\p{L}{2,}$/u.test(column.words.join()) &&
        sheet.free.some(
          (other) =>
            other !== column &&
            column.words.some((word) => other.words.includes(word)) &&
            other.kind === 'number',
        ),
    ) > 0.5
  if (isGear && hasPeoplesScores(sheet)) yield asPeople(sheet)
  yield asTeamsOfStars(sheet, [...pools, ...unlikely], (teams) => inPool(sheet, teams))
  // A schedule has two sides and no results, and its officials or ranks are no game.
  const isOfTwo = isSound && sides.family !== 'opponent'
  for (const pool of pools)
    if (!isOfTwo || pool.some((column) => isNamed(column) || isSided(column) || isHeaded(column)))
      yield inPool(sheet, pool)
  if (sides && !isSound) yield asTwoSides(sheet, headedSeating(sheet, sides))
  // Where the headers name home and away, no other column holds the players.
  if (isSound && (sides.family === 'venue' || sides.family === 'colour')) return
  yield asPairedRows(sheet)
  yield asTeamLog(sheet)
  const mayBeByParticipant = !isByParticipant && !(isOfTwo && pools[0]?.every(isHeaded))
  // A race and a place in each row say more than a cell that could be a list.
  const isOfRaces =
    mayBeByParticipant && claimsTo(sheet.claims, 'game').length > 0 && standingOf(sheet).place !== undefined
  if (isOfRaces) yield asParticipants(sheet)
  yield* asOneCell(sheet)
  yield asRatings(sheet)
  if (mayBeByParticipant && !isOfRaces) yield asParticipants(sheet)
  if (pools.length === 0) yield faintly(asLoosePair(sheet, (pair) => inPool(sheet, pair)))
  // Decks or countries may be what is rated, where nothing else is.
  const things = unlikely.find(({ length }) => length === 2)
  if (things) yield arePlayers(things)
  if (!pools[0]?.every((column) => isNamed(column) || isSided(column)) && findSplits(sheet).length === 0) {
    yield asGameColumns(sheet)
    yield asPeople(sheet)
  }
  if (headed instanceof Fault) yield headed
}
