import { chunksOf, groupBy } from '../../collections.js'
import type { Participants } from '../table/layout.js'
import { listed, plain } from './claims.js'
import { findDetails } from './details.js'
import { CALENDAR } from './game-keys.js'
import { findPartners } from './partners.js'
import { isNamed, mayHoldNames, overlapOf } from './pools.js'
import { Doubt, numbered, type Attempt } from './proposal.js'
import { without, type Profile, type Sheet } from './sheet.js'
import { standingOf } from './standing.js'
import { keyIn } from './tellings.js'

const MOST_TRIED = 12
const MOSTLY_PAIRED = 0.8
const NO_SCORES = ['notAScore', 'id', 'date', 'place', 'rating', 'result'] as const

/** The share of rows that the opponent's own row answers, among those that agree in the keys. */
function pairedShare(
  player: Profile,
  opponent: Profile,
  keys: readonly Profile[],
  isByOrder = false,
): number {
  const meetings = groupBy(player.values.keys(), (row) =>
    [keyIn(keys, row), ...[player.values[row], opponent.values[row]].sort()].join('\t'),
  )
  const isEven = (rows: number[]): boolean =>
    rows.filter((row) => player.values[row] === player.values[rows[0] ?? 0]).length * 2 === rows.length
  const isPair = ([one = 0, other = one]: number[]): boolean => player.values[one] !== player.values[other]
  const whole = [...meetings.values()].filter((rows) =>
    isByOrder ? isEven(rows) : [...chunksOf(rows, 2)].every(isPair),
  )
  return whole.flat().length / player.values.length
}

/** A side's own goals may pass for the codes of results, as 0, 1 and 3 do, but there are more of them. */
export function takesScoreForResult({ profileOf, choices }: Sheet, attempt: Attempt): boolean {
  if (choices.columns || !attempt || !('games' in attempt) || attempt.games.shape !== 'two sides')
    return false
  return attempt.games.clues.every(({ kind, columns }) =>
    columns
      .map(profileOf)
      .every((column) => kind === 'result' && column.kind === 'number' && column.distinct.size > 3),
  )
}

function namesIn({ free, claims, profileOf }: Sheet): Record<'player' | 'opponent', Profile | undefined> {
  const texts = free.filter(mayHoldNames)
  const given = claims.filter((claim) => claim.given)
  const opponent =
    given.filter((claim) => claim.part === 'name' && claim.side === 1).map(profileOf)[0] ??
    texts.find(({ topics }) => topics.has('opponent'))
  const player =
    given.filter(({ part }) => part === 'player').map(profileOf)[0] ??
    without(texts, [opponent]).find(
      (column) => opponent && isNamed(column) && overlapOf(column, opponent) > 0.8,
    )
  return { player, opponent }
}

/** A row for each side, which names the opponent but has only its own score: `Week, Name, Score, Opponent`. */
export function asPairedRows(sheet: Sheet): Attempt {
  const { player, opponent } = namesIn(sheet)
  const numbers = sheet.free.filter(({ kind }) => kind === 'number')
  const [shootOut] =
    sheet.named.get('shootout') ??
    numbers.filter(
      ({ topics, filled, values }) => topics.has('shootOut') && filled.length < values.length / 2,
    )
  const [lone, another] = without(numbers, [shootOut]).filter(
    ({ topics, key }) => !CALENDAR.test(key) && NO_SCORES.every((topic) => !topics.has(topic)),
  )
  const score = player && (standingOf(sheet).score ?? (another ? undefined : lone))
  if (!opponent || !player || score?.kind !== 'number') return undefined
  const isConceded = score.topics.has('opponent')
  if (isConceded && another) return undefined

  const share = (keys: readonly Profile[]): number => pairedShare(player, opponent, keys)
  const fixed = [findDetails(sheet, false).details.date, sheet.group].flatMap((column) =>
    column ? sheet.profileOf(column) : [],
  )
  const spare = without(sheet.free, [player, opponent, score, shootOut, ...fixed])
  const occasions = spare
    .filter(({ topics, key }) => topics.has('game') || CALENDAR.test(key))
    .slice(0, MOST_TRIED)
  const withOccasions = (start: Profile[]): Profile[] =>
    occasions.reduce(
      (keys, column) => (share([...keys, column]) >= share(keys) ? [...keys, column] : keys),
      start,
    )
  const keys = withOccasions(fixed)
  const isDoubleHeader =
    spare.length === 0 && fixed.length > 0 && pairedShare(player, opponent, keys, true) >= MOSTLY_PAIRED
  if (share(keys) < MOSTLY_PAIRED && !isDoubleHeader) {
    // Each side may have several rows, of which one has its points and the others its statistics.
    const kind = spare
      .filter(({ kind, distinct }) => kind === 'text' && distinct.size > 1 && distinct.size < 6)
      .slice(0, MOST_TRIED)
      .find((column) => share(withOccasions([...fixed, column])) >= MOSTLY_PAIRED)
    const cause = `Each side of a game has several rows, which differ in column ${listed(kind ? [kind] : [])}.`
    if (!kind || sheet.group) return undefined
    const column = kind.header.includes('=') ? numbered(kind) : kind.header
    const eachKind = [...kind.distinct].map((value) => ({ only: [{ column, value }] }))
    return new Doubt(cause, [...eachKind, { splitBy: kind.header }])
  }
  const games: Participants = {
    shape: 'participants',
    keys: keys.map(plain),
    player: [plain(player)],
    opponent: plain(opponent),
    score: plain(score),
    ...(shootOut && { shootOut: plain(shootOut) }),
  }
  return {
    games,
    ...(isConceded && { lowWins: true }),
    partners: findPartners(sheet, [player, opponent]),
    notes: [
      `Column ${listed([score])} was taken for a side's own score, and set against that in its opponent's row.`,
    ],
    ...(score.topics.has('lowScore') && { lowWins: true }),
  }
}
