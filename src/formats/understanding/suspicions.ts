// A reading of two sides may fit every row and still be wrong. These signs are in its games and in the columns it left.
import type { FileGame } from '../format.js'
import { folded } from '../table/cells.js'
import { columnsOf } from '../table/describe.js'
import type { TwoSides } from '../table/layout.js'
import { listed } from './claims.js'
import { choiceOf } from './counted-clues.js'
import { findPools, isNamed, isResultLike, isSided } from './pools.js'
import { Doubt, numbered, type Proposal } from './proposal.js'
import { shareOf, without, type Profile, type Sheet } from './sheet.js'
import type { Trial } from './trial.js'

const FEWEST_GAMES = 6

interface Played {
  row: number
  sides: FileGame['sides']
  /** The side that won. Undefined in a draw. */
  winner: number | undefined
}

interface Case {
  played: Played[]
  players: Profile[]
  outcome: Profile[]
  unused: Profile[]
  /** Other pairs of columns that draw on one pool of names. */
  pairs: Profile[][]
  layout: TwoSides
}

interface Suspicion {
  cause: string
  /** Parts for --columns that would read the table otherwise. */
  instead?: Record<string, string>
  isOfPlayers?: boolean
}

function winnerOf({ sides }: FileGame): number | undefined {
  const [first = 0, second = 0] = sides.map(({ place, score = 0 }) => (place === undefined ? score : -place))
  return first === second ? undefined : Number(first < second)
}

function otherWinner({ played, unused, players, outcome }: Case): Suspicion | undefined {
  if ([...players, ...outcome].some(({ key }) => key === 'winner')) return undefined
  const decided = played.filter(({ winner }) => winner !== undefined)
  const rival = unused.find(({ values, kind, topics }) => {
    if (kind !== 'text' || topics.has('notTheWinner') || topics.has('notAName')) return false
    const named = decided.map(({ row, sides }) =>
      sides.findIndex(({ users }) => users.some((user) => folded(user) === values[row])),
    )
    const against = shareOf(named, (side, at) => side === 1 - (decided[at]?.winner ?? 0))
    // A column that always goes against the winner names the loser.
    return (
      shareOf(named, (side) => side >= 0) >= 0.8 &&
      named.includes(0) &&
      named.includes(1) &&
      against > 0.1 &&
      against < 0.9
    )
  })
  return (
    rival && {
      cause: `Column ${listed([rival])} also names a side of each game, and often the one that was taken to lose.`,
      instead: { winner: numbered(rival) },
    }
  )
}

function unreadDecider({ played, unused }: Case): Suspicion | undefined {
  const draws = played.filter(({ winner }) => winner === undefined)
  const decider = unused.find(
    ({ kind, values }) =>
      (kind === 'scores' || kind === 'number') &&
      played.every(({ row, winner }) => (values[row] === '') === (winner !== undefined)),
  )
  return decider && draws.length > 2 && draws.length < played.length
    ? {
        cause: `Column ${listed([decider])} is filled in just where a game was read as a draw, and may decide it.`,
      }
    : undefined
}

/** Many lists have the winner first. That is suspect only beside an unread column of two or three codes. */
function oneSideAlwaysWins({ played, players, unused, layout }: Case): Suspicion | undefined {
  const [winner, other] = new Set(played.map((game) => game.winner))
  const isExplained =
    layout.family === 'outcome' || layout.family === 'opponent' || players.some(isResultLike)
  const isAlways =
    winner !== undefined && other === undefined && played.every((game) => game.winner === winner)
  const hasCodes = unused.some(
    ({ distinct, kind }) => distinct.size > 1 && distinct.size < 4 && (kind === 'number' || kind === 'word'),
  )
  return isAlways && (hasCodes || winner === 1) && !isExplained && played.length >= 12
    ? {
        cause: `The ${winner === 0 ? 'first' : 'second'} side wins each of the first ${String(played.length)} games, though no header calls it the winner.`,
      }
    : undefined
}

function unevenSides({ played, players }: Case): Suspicion | undefined {
  const areUneven = played.every(({ sides: [one, other] }) => one?.users.length !== other?.users.length)
  return areUneven && players.length > 2
    ? {
        cause: `With the players in ${listed(players)}, one side is larger than the other in every game.`,
        isOfPlayers: true,
      }
    : undefined
}

function richerPair({ players, pairs }: Case): Suspicion | undefined {
  const sizeOf = (pool: readonly Profile[]): number => new Set(pool.flatMap(({ filled }) => filled)).size
  const size = sizeOf(players)
  const isNameless = players.every((column) => !isNamed(column) && !isSided(column))
  const [first, second] =
    pairs.find((pair) => (size <= 4 || isNameless) && sizeOf(pair) >= size * (size <= 4 ? 3 : 1.5)) ?? []
  return (
    first &&
    second && {
      cause: `Columns ${listed([first, second])} may hold the players, and have more names than ${listed(players)}.`,
      instead: { first: numbered(first), second: numbered(second) },
      isOfPlayers: true,
    }
  )
}

const SIGNS = [richerPair, unevenSides, otherWinner, unreadDecider, oneSideAlwaysWins]

async function caseOf(sheet: Sheet, layout: TwoSides, { byLine }: Trial): Promise<Case> {
  const unused = without(sheet.free, [
    ...columnsOf(layout),
    ...layout.sides.flatMap(({ aliases }) => aliases),
  ])
  const { likely } = await findPools({ ...sheet, free: unused })
  return {
    played: sheet.rows.flatMap(({ line }, row) => {
      const game = byLine?.get(line)
      return game ? { row, sides: game.sides, winner: winnerOf(game) } : []
    }),
    players: layout.sides.flatMap(({ players }) => players.map(sheet.profileOf)),
    outcome: layout.clues.flatMap(({ columns }) => columns.map(sheet.profileOf)),
    unused,
    pairs: likely.filter((pool) => pool.length === 2 && !pool.some(({ topics }) => topics.has('notAName'))),
    layout,
  }
}

/** A question where the suspected columns were chosen by their values alone, and a note where a header speaks for them. */
export async function suspicionsOf(
  sheet: Sheet,
  { games: layout, isVouched }: Proposal,
  trial: Trial,
): Promise<Doubt | string[]> {
  if (layout.shape !== 'two sides' || sheet.choices.columns || trial.games.length < FEWEST_GAMES) return []
  const found = await caseOf(sheet, layout, trial)
  const suspicions = SIGNS.flatMap((sign) => sign(found) ?? [])
  const grave = suspicions.find(({ isOfPlayers }) => {
    const suspected = isOfPlayers ? found.players : found.outcome
    return !isVouched && suspected.length > 0 && suspected.every(({ topics }) => topics.size === 0)
  })
  if (!grave)
    return suspicions.map(({ cause }) => `${cause} Check the games, and give --columns if they are wrong.`)
  const [first = '', second = ''] = layout.sides.map(({ players }) => numbered(...players))
  const sides: Record<string, string> = first === '' ? { opponent: second } : { first, second }
  const [clue] = layout.clues
  const others = grave.instead ? [{ ...sides, ...grave.instead }] : []
  const asRead = [{ ...sides, ...(clue && choiceOf(clue)) }, sides]
  return new Doubt(
    grave.cause,
    [...others, ...asRead].map((columns) => ({ columns })),
  )
}
