import { KICK_OFF, parseNumber } from '../table/cells.js'
import type { Clue, TwoSides } from '../table/layout.js'
import { PREFIX } from '../table/result-column.js'
import { bracketedScores, parseScores, signedSets } from '../table/score-text.js'
import { winnerByPrefix } from '../table/spelling.js'
import { best, claimsTo, sidedClaims, type Claim } from './claims.js'
import { clueOf } from './score-columns.js'
import type { Seating } from './seating.js'
import { shareOf, without, type Profile, type Sheet } from './sheet.js'

/** A single column that may tell the result. */
export interface ResultColumn {
  clue: Clue
  column: Profile
  isHeaded: boolean
  isGiven: boolean
  /** Its header, or the table's kind, says whose result it is. */
  hasOwner: boolean
}

/** The letters for a win, a draw and a loss in other languages. D is a draw in English, and a defeat in French. */
const ALPHABETS = ['ved', 'vnd', 'sun', 'gep', 'gnp', 'vpd', 'vnp', 'vps', 'wgv', 'vof', 'zrp', 'внп']

export function lettersIn({ distinct }: Profile): Record<string, number> | undefined {
  const letters = ALPHABETS.find((each) =>
    [...distinct].every((text) => text.length === 1 && each.includes(text)),
  )
  return letters && distinct.size > 1
    ? Object.fromEntries(Array.from(letters, (letter, at) => [letter, 1 - at]))
    : undefined
}

function codesFor(
  column: Profile,
  namesWinner: boolean,
  { family, groups }: Seating,
): Record<string, number> {
  const { distinct } = column
  const letters = lettersIn(column)
  if (letters && !(family === 'venue' && namesWinner)) return letters
  if (family === 'number' && distinct.has('a') && distinct.has('b') && !distinct.has('c'))
    return { a: 1, b: -1 }
  // Among the ids of winners, these stand for nobody.
  if (namesWinner && column.kind === 'number' && distinct.size > 4) return { 0: 0, '-1': 0 }
  const areFromNought = groups.every((group, side) => group[0]?.words.includes(String(side)))
  if (namesWinner && areFromNought && !distinct.has('2')) return { 0: 1, 1: -1 }
  const numbers = new Set([...distinct].map(parseNumber))
  // Beside L, a W is a win and not White.
  const win: Record<string, number> = distinct.has('l') ? { w: 1 } : {}
  if (numbers.has(3) && !numbers.has(2) && !namesWinner) return { ...win, 3: 1, 1: 0, 0: -1 }
  if (numbers.has(2)) return { ...win, 1: 1, 2: -1, 0: 0 }
  if (numbers.has(-1)) return { ...win, 1: 1, 0.5: 0, 0: 0, '-1': -1 }
  return { ...win, 1: 1, 0.5: 0, ...(!namesWinner && { 0: -1 }) }
}

/** Brackets hold shoot-outs if they stand only beside level scores, and the score at half time if they stand beside any. */
function hasShootOuts({ filled }: Profile): boolean {
  const bracketed = filled.filter((text) => bracketedScores(text))
  const isLevel = (text: string): boolean => parseScores(text)?.lead === 0
  const exceeds = (text: string): boolean =>
    Math.max(...(bracketedScores(text) ?? [])) > (parseScores(text)?.scores?.[0] ?? 0)
  return (
    shareOf(bracketed, isLevel) >= 0.8 && (bracketed.some(exceeds) || filled.some((text) => !isLevel(text)))
  )
}

/** 15:30 is no score among games in which one side always stays below ten. */
function hasKickOffs({ filled, isClock }: Profile): boolean {
  if (isClock) return shareOf(filled, (text) => /^\d:/.test(text)) > 0.3
  const played = filled
    .filter((text) => !KICK_OFF.test(text))
    .map((text) => parseScores(text)?.scores)
    .filter((scores) => scores !== undefined)
  if (played.length === 0) return filled.length > 3 && filled.every((text) => KICK_OFF.test(text))
  return (
    played.length > 2 &&
    played.every((each) => Math.min(...each) < 10) &&
    shareOf(played, (each) => Math.max(...each) < 10) > 0.8
  )
}

function holdsPrefixes({ values }: Profile, { groups }: Seating): boolean {
  const namesIn = (row: number): string[][] =>
    groups.map((group) => group.map((side) => side.values[row] ?? ''))
  const rows = [...values.keys()].filter((row) => PREFIX.test(values[row] ?? ''))
  const isWholeName = (row: number): boolean =>
    namesIn(row)
      .flat()
      .includes(values[row] ?? '')
  return (
    rows.length > values.filter(Boolean).length / 2 &&
    shareOf(rows, (row) => !isWholeName(row) && winnerByPrefix(values[row] ?? '', namesIn(row))) >= 0.9
  )
}

export function holdsMargins({ kind, filled }: Profile): boolean {
  return kind === 'number' && filled.some((text) => +text < -1) && filled.some((text) => +text > 1)
}

function isChess({ filled }: Profile): boolean {
  const sums = filled.flatMap((text) => parseScores(text)?.scores?.reduce((one, other) => one + other) ?? [])
  return sums.length > 0 && sums.every((sum) => sum <= 1)
}

function resultOf(
  column: Profile,
  claim: Claim | undefined,
  seating: Seating,
  layout: TwoSides,
): ResultColumn {
  const { family, isBackwards } = seating
  const { topics, kind, distinct, key } = column
  const owner = layout.sides.findIndex(({ words }) =>
    // Uitslag is not the result of Uit, the away side.
    words.some(
      (word) =>
        word.length > 1 &&
        key !== word &&
        claim?.part !== 'result' &&
        (word.length > 3 ? key : column.words).includes(word),
    ),
  )
  const side = claim?.part === 'verdict' ? claim.side : owner < 0 ? undefined : owner
  const isYesOrNo =
    distinct.size > 0 && [...distinct].every((text) => /^(?:true|false|yes|no|y|n|[01](?:\.0)?)$/.test(text))
  const isNamed =
    topics.has('winner') !== topics.has('loser') && side === undefined && claim?.part !== 'result'
  const namesOne =
    claim?.part === 'name' || (isNamed && kind !== 'scores' && !(isYesOrNo && family === 'opponent'))
  const isTurned = isBackwards && (family === 'venue' || family === 'number' || family === 'team colour')
  const clue = clueOf(
    namesOne ? (topics.has('loser') && claim?.part !== 'name' ? 'loser' : 'winner') : 'result',
    [column],
  )

  clue.codes = codesFor(column, namesOne, seating)
  if (isYesOrNo) Object.assign(clue, { isYesOrNo, codes: { ...clue.codes, y: 1, n: -1 } })
  if (side === 1 || (side === undefined && isTurned && !namesOne)) clue.view = 'second'
  else if ((layout.team ?? layout.subject) !== undefined && side === undefined && !namesOne)
    clue.view = 'team'
  // In chess 1-0 is a win for White, whichever column comes first.
  if (layout.host?.kind === 'colour' && isChess(column)) clue.scoreView = 'host'
  else if (family === 'colour') clue.scoreView = isBackwards && !isChess(column) ? 'second' : 'first'
  else if (clue.view === 'team' && family !== 'opponent') clue.scoreView = isTurned ? 'second' : 'first'
  if (claim?.given && holdsMargins(column)) clue.isMargin = true
  if (hasShootOuts(column)) clue.hasShootOuts = true
  if (hasKickOffs(column)) clue.hasKickOffs = true
  if (namesOne && holdsPrefixes(column, seating)) clue.isByPrefix = true
  else if (namesOne && kind === 'text') {
    const names = new Set(seating.groups.flat().flatMap(({ filled }) => filled))
    clue.knownNames = [...names]
    clue.isByName = shareOf(column.filled, (text) => names.has(text)) >= 0.5
  }
  const hasOwner = side !== undefined || family === 'opponent' || clue.view === 'team'
  return { clue, column, isHeaded: !!claim, isGiven: claim?.given ?? false, hasOwner }
}

function mayTell({ kind, topics, distinct }: Profile): boolean {
  // As on a football coupon.
  if (distinct.has('x') && distinct.size > 1 && [...distinct].every((text) => /^[1x2]$/.test(text)))
    return true
  if (kind === 'text' && topics.has('sets') && [...distinct].every(signedSets)) return true
  const isHinted = topics.has('winner') || topics.has('loser') || topics.has('result')
  if (kind === 'scores') return !topics.has('notAScore') && !topics.has('tally')
  if (
    topics.has('notTheWinner') ||
    topics.has('colour') ||
    kind === 'date' ||
    kind === 'time' ||
    kind === 'empty'
  )
    return false
  if (kind === 'number')
    return (
      (isHinted && !topics.has('notAScore') && (distinct.size <= 3 || topics.has('id'))) ||
      (topics.has('winner') &&
        (topics.has('id') || topics.has('team') || topics.has('player')) &&
        !topics.has('score'))
    )
  return (
    isHinted ||
    kind === 'text' ||
    ![...distinct].some((text) => /^(?:true|false|yes|no|[tfynx]|white|black|home|away)$/.test(text))
  )
}

/** Columns of results, winners or sets: first those whose headers say so. */
export function findResultColumns(
  sheet: Sheet,
  seating: Seating,
  layout: TwoSides,
  taken: readonly Profile[],
): ResultColumn[] {
  const { claims } = sheet
  const winners = sidedClaims(claims, 'name').filter(({ family, side }) => family === 'outcome' && side === 0)
  const headed = without(
    [
      ...(seating.family === 'outcome' ? [] : best(winners).slice(0, 1)),
      ...claimsTo(claims, 'result'),
      ...sidedClaims(claims, 'verdict')
        .filter(({ family, given }) => given || family === seating.family)
        .slice(0, 1),
      ...claimsTo(claims, 'score').filter(({ given }) => given),
    ],
    [...taken, ...seating.groups.flat()],
  )
  const areNumbered = seating.groups.flat().every(({ kind }) => kind === 'number')
  const aliases = layout.sides.flatMap((side) => side.aliases)
  const others = without(sheet.free, [
    ...headed,
    ...taken,
    ...aliases,
    layout.host?.column,
    layout.status,
    layout.subject,
  ]).filter(
    (column) =>
      mayTell(column) ||
      (areNumbered &&
        column.kind === 'number' &&
        column.topics.has('winner') &&
        !column.topics.has('score') &&
        !column.topics.has('notTheWinner')),
  )
  return [
    ...headed.map((claim) => resultOf(sheet.profileOf(claim), claim, seating, layout)),
    ...others.slice(0, 40).map((column) => resultOf(column, undefined, seating, layout)),
  ]
}
