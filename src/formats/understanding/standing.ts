import { quote } from '../../errors.js'
import { parseFlag, type Column } from '../table/cells.js'
import { parseWon } from '../table/clues.js'
import { didNotStart, parseDuration, parsePlace } from '../table/ranking.js'
import { parseVerdict } from '../table/results.js'
import { claimsTo, type Claim } from './claims.js'
import { holdsWins, leadersOf } from './finishes.js'
import { Doubt, numbered } from './proposal.js'
import { lettersIn } from './result-columns.js'
import { shareOf, without, type Profile, type Sheet } from './sheet.js'

/** The columns that say how each participant finished, in a table with a row for each. */
interface Standing {
  place?: Profile | undefined
  score?: Profile | undefined
  won?: Profile | undefined
}

function holdsPlaces({ filled }: Profile): boolean {
  // A program writes 0 where nobody gave a place.
  return (
    shareOf(filled, (text) => text === '0') < 0.6 &&
    shareOf(filled, (text) => parsePlace(text) !== undefined || didNotStart(text) || parseVerdict(text)) > 0.6
  )
}

/** "Win" and "Loss" need no header, where "yes" and "no" may answer anything. */
function spellsOutWins({ key, distinct }: Profile): boolean {
  return (
    key === '' &&
    distinct.size > 1 &&
    [...distinct].every((text) => text.length > 2 && parseFlag(text) === undefined)
  )
}

export function standingOf(sheet: Sheet): Standing {
  const { claims, free, profileOf, named } = sheet
  const [places, scores, results] = (['place', 'score', 'result'] as const).map((part) =>
    claimsTo(claims, part),
  )
  const given = (list: Claim[] = []): Profile | undefined =>
    list.filter((claim) => claim.given).map(profileOf)[0]
  const isWorded = ({ filled }: Profile): boolean => filled.some((text) => parseVerdict(text))
  const flags = free.filter(
    (column) =>
      (column.topics.has('winner') || column.topics.has('result') || spellsOutWins(column)) &&
      !column.topics.has('notTheWinner') &&
      column.key !== 'wins' &&
      (holdsWins(column) || lettersIn(column)),
  )
  // A player's own result changes from row to row more often than that of the home team.
  const changes = ({ values }: Profile): number => shareOf(values, (text, row) => text !== values[row + 1])
  const isOwn = (column: Profile): boolean => flags.every((other) => changes(column) > changes(other) / 2)
  const won = named.get('won')?.map(profileOf)[0] ?? flags.find(isOwn)
  const told = given(results)
  if (given(places) ?? given(scores))
    return { place: given(places), score: given(scores), won: named.get('won')?.map(profileOf)[0] }
  if (told) return isWorded(told) || !holdsPlaces(told) ? { score: told } : { place: told }

  const isStart = ({ words }: Profile): boolean =>
    words.some((word) => /^(?:start\w*|grid|qual\w*|seed\w*|seat|turn|pre|before|overall)$/.test(word))
  const place =
    places?.map(profileOf).find((column) => column.kind === 'empty' || holdsPlaces(column)) ??
    free.find(
      (column) =>
        (column.topics.has('place') || (column.topics.has('result') && column !== won)) &&
        !isStart(column) &&
        column.kind === 'number' &&
        column.filled.some((text) => parsePlace(text) === 1) &&
        !column.distinct.has('0') &&
        column.distinct.has('2'),
    )
  const hinted = free.filter(
    ({ topics, kind }) =>
      kind === 'number' &&
      (topics.has('score') || topics.has('points') || topics.has('lowScore')) &&
      !topics.has('notAScore'),
  )
  const score =
    scores?.map(profileOf).find(({ kind }) => kind !== 'scores') ??
    results?.map(profileOf).find(isWorded) ??
    without(hinted, [place, won]).sort((one, other) => one.words.length - other.words.length)[0]
  const time = free.find(
    ({ key, filled }) =>
      /time|zeit|temps|tiempo/.test(key) &&
      shareOf(filled, parseDuration) > 0.8 &&
      new Set(filled).size > filled.length * 0.8,
  )
  return { place, score: score ?? ((place ?? won) ? undefined : time), won: won === score ? undefined : won }
}

/** "Position" may be the seat, and then the scores or the winners go against it. */
export function checkPlaces(games: readonly number[][], { place, score, won }: Standing): Standing | Doubt {
  if (!place) return { score, won }
  const played = games.filter((rows) => rows.length > 1)
  const firsts = (column: Profile, sign: 1 | -1, rows: number[]): number[] =>
    leadersOf(
      rows.map((row) => column.values[row] ?? ''),
      sign,
    )
  const agreement = (others: (rows: number[]) => number[]): number =>
    shareOf(played, (rows) => {
      const leaders = others(rows)
      return leaders.length === 0 || firsts(place, -1, rows).some((at) => leaders.includes(at))
    })
  if (won)
    return agreement((rows) =>
      rows.flatMap((row, at) => (parseWon(won.values[row] ?? '') === 1 ? at : [])),
    ) >= 0.7
      ? { place, won }
      : { score, won }
  const isSure =
    !score || played.length < 4 || !/^(?:pos|position|rank)$/.test(place.key) || !score.topics.has('score')
  if (
    isSure ||
    (shareOf(played, (rows) =>
      [1, -1].some((sign) =>
        firsts(score, sign > 0 ? 1 : -1, rows).some((at) => firsts(place, -1, rows).includes(at)),
      ),
    ) >= 0.9 &&
      agreement((rows) => firsts(score, 1, rows)) + agreement((rows) => firsts(score, -1, rows)) >= 0.9)
  )
    return { place }
  return new Doubt(`Columns ${quote(place.header)} and ${quote(score.header)} give different winners.`, [
    { columns: { place: numbered(place) } },
    { columns: { score: numbered(score) } },
  ])
}

/** Set 1, Set 2 and so on, where each game has two rows. */
export function setColumns({ named, free }: Sheet, games: readonly unknown[][]): Column[] {
  const sets = free.filter(
    ({ key, kind }) => /^(?:set|satz|manche)\d$/.test(key) && (kind === 'number' || kind === 'empty'),
  )
  return (
    named.get('sets') ?? (sets.length > 1 && shareOf(games, ({ length }) => length === 2) > 0.9 ? sets : [])
  )
}
