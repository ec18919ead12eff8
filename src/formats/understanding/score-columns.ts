import { groupBy } from '../../collections.js'
import { KICK_OFF, type Column } from '../table/cells.js'
import type { Clue, TwoSides } from '../table/layout.js'
import { parseVerdict } from '../table/results.js'
import { best, claimsTo, plain, sidedClaims, type Claim } from './claims.js'
import { byRow } from './finishes.js'
import { marksFor, type Seating } from './seating.js'
import { shareOf, without, type Profile, type Sheet } from './sheet.js'
import { scoreRank, twinsByHeader, twinsByPosition, type Twins } from './twins.js'
import { topicsOf } from './vocabulary.js'

export interface ScoreColumns {
  clue: Clue
  /** Below 1 for scores and goals, and from 2 on for points or for headers that say nothing. */
  rank: number
  isHeaded: boolean
  isGiven: boolean
  lowWins?: boolean
}

export function clueOf(kind: Clue['kind'], columns: readonly Column[], view: Clue['view'] = 'first'): Clue {
  return { kind, columns: columns.map(plain), view }
}

function headedScores(
  claims: readonly Claim[],
  { family, isBackwards }: Seating,
): [Claim, Claim] | undefined {
  const points = sidedClaims(claims, 'points')
  const bare = best(claimsTo(claims, 'score'))
  const [first, second] = [0, 1].map((wanted) =>
    points.find((claim) => claim.side === wanted && (claim.given || claim.family === family)),
  )
  if (first && second) return [first, second]
  if (second && bare[0] && family === 'opponent') return [bare[0], second]
  // score1 and score2, or two columns both named PTS, follow the order of the players' columns.
  const numbered = [0, 1].flatMap(
    (wanted) => points.find((claim) => claim.family === 'number' && claim.side === wanted) ?? [],
  )
  const [left, right, third] = numbered.length === 2 ? numbered : bare
  if (!left || !right || third) return undefined
  return isBackwards ? [right, left] : [left, right]
}

/** In gols_time1, "time" is the team, as the sides' own headers show. */
function withoutSideWord(twins: Twins, { groups }: Seating): Twins {
  const isTeam = twins.stem.includes('time') && groups.flat().every(({ words }) => words.includes('time'))
  return isTeam ? { ...twins, topics: topicsOf(twins.stem.filter((word) => word !== 'time')) } : twins
}

/** Columns such as player3_score, which each member of a team has: they tell of one player, and not of the side. */
function personalIn({ free }: Sheet, { groups }: Seating): Profile[] {
  const columns = free.filter(({ kind }) => kind === 'number')
  const byWords = new Map(columns.map((column) => [column.words.join(), column]))
  return groups.flatMap((group) => {
    const seats = group.map(({ words }) =>
      words.filter((word, at) => at === 0 || !/^(?:id|name)$/.test(word)).join(),
    )
    const [seat = '', ...mates] = seats
    const endings = [...byWords.keys()].flatMap((words) =>
      mates.length > 0 && words.startsWith(`${seat},`) ? words.slice(seat.length) : [],
    )
    return endings
      .map((ending) => seats.flatMap((each) => byWords.get(each + ending) ?? []))
      .filter(({ length }) => length === seats.length)
      .flat()
  })
}

/** Wins beside losses are each side's record so far, unless one side's wins are the other's losses. */
function withoutRecords(pairs: readonly Twins[]): Twins[] {
  const [wins, losses] = [/^(?:wins|won|w)$/, /^(?:losses|lost|l)$/].map((word) =>
    pairs.find(
      ({ stem, columns }) =>
        stem.some((each) => word.test(each)) && columns.every(({ kind }) => kind === 'number'),
    ),
  )
  const areMirrored = wins?.columns[0]?.values.join() === losses?.columns[1]?.values.join()
  const isRecord = ({ stem }: Twins): boolean =>
    stem.some((word) => /^(?:wins|won|losses|lost|draws|ties|[wld])$/.test(word))
  return pairs.filter((pair) => !(wins && losses && !areMirrored && isRecord(pair)))
}

/** Every pair of columns of which one is the first side's and one the second's. */
export function pairsIn(sheet: Sheet, seating: Seating): Twins[] {
  const others = without(sheet.free, [...seating.groups.flat(), ...personalIn(sheet, seating)])
  const numbers = others.filter(({ kind }) => kind === 'number')
  // home_q1 and home_q2 differ as 1 and 2 do, but both are the home side's.
  const byHeader = twinsByHeader(others, marksFor(seating, others))
    .map((each) => withoutSideWord(each, seating))
    .filter(
      ({ topics }) =>
        !(['home', 'away', 'white', 'black', 'opponent'] as const).some((topic) => topics.has(topic)),
    )
  const spare = without(
    numbers,
    byHeader.flatMap(({ columns }) => columns),
  )
  const byPosition = seating.groups[0].length > 0 ? twinsByPosition(sheet, spare, seating.groups) : []
  // Without a header, "win" beside "loss".
  const words = sheet.hasHeader
    ? []
    : others.filter(({ filled }) => shareOf(filled, (text) => text.length > 2 && parseVerdict(text)) > 0.9)
  const verdicts = twinsByPosition(sheet, words, seating.groups).map((each) => ({
    ...each,
    topics: topicsOf(['result']),
  }))
  return [...byHeader, ...verdicts, ...byPosition, ...(byPosition.length > 0 ? [] : lastTwo(spare, seating))]
}

/** Where all other numbers are accounted for, the two that remain are a pair. */
function lastTwo(numbers: readonly Profile[], { isBackwards, family }: Seating): Twins[] {
  const known = ['notAScore', 'date', 'id', 'place', 'rating'] as const
  const left = numbers.filter(({ topics }) => !known.some((topic) => topics.has(topic)))
  const hinted = left.filter(({ topics }) => topics.has('score') || topics.has('points'))
  const [one, other, third] = hinted.length === 2 ? hinted : left.filter(({ topics }) => !topics.has('game'))
  if (!one || !other || third) return []
  // Such as the goals with and without extra time.
  if (one.filled.length > 7 && shareOf(one.values, (text, row) => text === other.values[row]) > 0.8) return []
  // Two scores stand together, or each is sometimes the higher.
  const leads = new Set(one.values.map((text, row) => Math.sign(+text - Number(other.values[row]))))
  if (
    hinted.length !== 2 &&
    other.index - one.index > 1 &&
    one.filled.length > 7 &&
    !(leads.has(1) && leads.has(-1))
  )
    return []
  // In a log, headers that are not understood may as well put the goals against first.
  const isUnknown = ({ topics, key }: Profile): boolean => topics.size === 0 && /^\p{L}{4,}$/u.test(key)
  if (family === 'opponent' && isUnknown(one) && isUnknown(other)) return []
  const isTurned =
    one.topics.has('opponent') || (isBackwards && family !== 'opponent' && !other.topics.has('opponent'))
  // The scores of the winner and the loser say nothing of which side is which.
  if ([one, other].some(({ topics }) => topics.has('winner') || topics.has('loser')) && family !== 'outcome')
    return []
  const topics = new Set([...one.topics].filter((topic) => other.topics.has(topic) && topic !== 'shootOut'))
  return [{ columns: isTurned ? [other, one] : [one, other], stem: ['unknown'], topics }]
}

/** set1_a, set1_b, set2_a, set2_b, or the same for quarters. */
function inParts(pairs: readonly Twins[]): ScoreColumns[] {
  const numbered = pairs.filter(
    ({ stem, columns }) =>
      stem.some((word) => /^\d+$/.test(word)) &&
      columns.every(({ kind }) => kind === 'number' || kind === 'empty'),
  )
  const series = groupBy(numbered, ({ stem }) => stem.filter((word) => !/^\d+$/.test(word)).join(' '))
  return [...series].flatMap(([stem, all]) => {
    // In scores.1.1 to scores.3.2, either number could be the side's.
    const [adjacent = [], apart = []] = [true, false].map((isAdjacent) =>
      all.filter(
        ({ columns: [one, other] }) =>
          (Math.abs((one?.index ?? 0) - (other?.index ?? 0)) === 1) === isAdjacent,
      ),
    )
    const isTangled = new Set(all.flatMap(({ columns }) => columns)).size < all.length * 2
    const parts = !isTangled ? all : adjacent.length >= apart.length ? adjacent : apart
    const topics = parts[0]?.topics
    const kind = topics?.has('period')
      ? 'periods'
      : topics?.has('sets') || topics?.has('score') || stem === ''
        ? 'set scores'
        : undefined
    const columns = parts.flatMap((part) => part.columns)
    const isApart = new Set(columns).size === columns.length
    if (
      !kind ||
      parts.length < 2 ||
      !isApart ||
      /tb|tiebreak/.test(stem) ||
      (kind !== 'periods' && topics?.has('notAScore'))
    )
      return []
    return {
      clue: clueOf(kind, columns),
      rank: kind === 'periods' ? 2.8 : 1.2,
      isHeaded: false,
      isGiven: false,
    }
  })
}

/** 20 and 30 are a fixture's time of day, split at its colon, where games hardly ever reach ten. */
function hasKickOffs({ profileOf }: Sheet, { columns }: Clue): boolean {
  const played = byRow(columns.map(profileOf)).filter(
    (texts) => texts.every((text) => /^\d+$/.test(text)) && !KICK_OFF.test(texts.join(':')),
  )
  return (
    played.length > 2 &&
    played.every((texts) => texts.some((text) => +text < 10) && !texts.some((text) => /^0\d/.test(text))) &&
    shareOf(played, (texts) => texts.every((text) => +text < 10)) > 0.97
  )
}

/** Pairs of columns that may be the scores, the likeliest first. */
export function findScoreColumns(
  sheet: Sheet,
  seating: Seating,
  layout: TwoSides,
  pairs: readonly Twins[],
): ScoreColumns[] {
  const found: ScoreColumns[] = []
  const headed = headedScores(without(sheet.claims, personalIn(sheet, seating)), seating)
  if (headed) {
    const [{ header, given }] = headed
    const { filled, kind } = sheet.profileOf(headed[0])
    const rank = /score|goal|hg|^gf$|tore/i.test(header) ? -0.5 : /sets|frames/i.test(header) ? 0.9 : 1.9
    if (
      given ||
      kind === 'number' ||
      // Beside its own side's name, 180-7 is that side's score, and no set.
      (kind === 'scores' &&
        seating.groups.every((group, side) => (group.at(-1)?.index ?? NaN) + 1 === headed[side]?.index)) ||
      shareOf(filled, (text) => !/^\d/.test(text) || /\d[-/:]\d/.test(text)) < 0.5
    )
      found.push({ clue: clueOf('scores', headed), rank: given ? -1 : rank, isHeaded: true, isGiven: given })
  }
  const byVenue = layout.host
    ? twinsByHeader(sheet.free, layout.host.kind === 'venue' ? [['home', 'away']] : [['white', 'black']])
    : []
  for (const twins of [...withoutRecords(pairs), ...byVenue]) {
    const rank = scoreRank(twins)
    if (rank === undefined || (headed && without(twins.columns, headed).length < 2)) continue
    const clue = clueOf('scores', twins.columns, byVenue.includes(twins) ? 'host' : 'first')
    found.push({ clue, rank, isHeaded: false, isGiven: false, lowWins: twins.topics.has('lowScore') })
  }
  for (const { clue } of found) if (hasKickOffs(sheet, clue)) clue.hasKickOffs = true
  return [...found, ...inParts(pairs)].sort((one, other) => one.rank - other.rank)
}
