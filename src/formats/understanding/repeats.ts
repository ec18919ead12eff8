import { distinct, groupBy } from '../../collections.js'
import { isLongId, type Column } from '../table/cells.js'
import { MOSTLY_COPIED } from '../table/copies.js'
import type { Copies, TwoSides } from '../table/layout.js'
import { plain } from './claims.js'
import { arePartsOfGames } from './parts-of-games.js'
import type { Seating } from './seating.js'
import { shareOf, without, type Profile, type Sheet } from './sheet.js'
import { keyIn, scoresAmong, tellingsIn, type Telling } from './tellings.js'
import type { Leads } from './witness.js'

function isAlike(group: readonly Telling[], key: 'pair' | 'winner'): boolean {
  return group.every((telling) => telling[key] === group[0]?.[key])
}

function isId({ topics, key, words, filled, distinct }: Profile): boolean {
  const isSerial = distinct.size > filled.length * 0.95 && filled.every((text) => /^\d{5,}$/.test(text))
  return (
    (key === '' && isSerial && filled.length > 0) ||
    key === 'id' ||
    key === 'uuid' ||
    (topics.has('game') && topics.has('id') && words.length < 4) ||
    /^(?:game|match|fixture)id$/.test(key) ||
    // Without digits, these hold what was played or who met.
    (/^(?:game|match|fixture)$/.test(key) && filled.some((text) => /\d/.test(text)))
  )
}

/** Where nearly every game has just two rows with the same scores, or just one for each player. */
function copiesIn(
  { free }: Sheet,
  seating: Seating,
  tellings: readonly Telling[],
  scores: readonly Profile[],
): Copies | undefined {
  const gameOf = (telling: Telling | undefined): string | undefined =>
    telling && [...telling.sides, telling.winner, keyIn(scores, telling.row)].join('\t')
  let run = 0
  const ways = [
    // One after the other, as for each side's line-up.
    groupBy(tellings.entries(), ([at, telling]) =>
      gameOf(telling) === gameOf(tellings[at - 1]) ? run : ++run,
    ),
    // Anywhere, as where the lists of all teams have been joined.
    groupBy(tellings.entries(), ([, telling]) => [gameOf(telling), keyIn(free, telling.row)].join('\t')),
  ].map((groups) => [...groups.values()].map((group) => group.map(([, { row }]) => row)))
  // Two wins in a row are too common to go by without scores.
  const counts = distinct([2, seating.groups.flat().length]).filter(
    (times) => times > 2 || (times === 2 && scores.length > 0),
  )
  for (const times of counts) {
    const groups = ways.find(
      (each) => each.length * times >= 20 && shareOf(each, ({ length }) => length === times) >= MOSTLY_COPIED,
    )
    if (!groups) continue
    const copied = groups.filter(({ length }) => length === times)
    const agrees = ({ values }: Profile): boolean =>
      copied.every(([first = 0, ...others]) => others.every((row) => values[row] === values[first]))
    return { columns: [...scores, ...without(free, scores).filter(agrees)].map(plain), times }
  }
  return undefined
}

/** How the rows of one game are known, where a game may have several. */
export function findRepeats(
  sheet: Sheet,
  seating: Seating,
  layout: TwoSides,
  leads: Leads,
  date: Column | undefined,
): Pick<TwoSides, 'identity' | 'copies'> {
  const named = sheet.named.get('id')
  if (named !== undefined || sheet.choices.bothSides === false) return { identity: named }
  const tellings = tellingsIn(seating, leads)
  const spare = without(sheet.free, [
    ...seating.groups.flat(),
    ...layout.clues.flatMap(({ columns }) => columns),
  ])
  const day = date ? [sheet.profileOf(date)] : []
  const repeatsUnder = (columns: Profile[]): Telling[][] =>
    [...groupBy(tellings, ({ row, pair }) => keyIn(columns, row) + pair).values()].filter(
      (group) => group.length > 1,
    )

  const scores = scoresAmong(sheet, layout.clues)
  const inCells = layout.clues
    .flatMap(({ columns }) => columns.map(sheet.profileOf))
    .filter(({ kind, distinct }) => kind === 'scores' && distinct.size > 4)
  const copies = copiesIn(sheet, seating, tellings, scores.length > 0 ? scores : inCells)
  const hasOwnId = ({ columns }: Copies): boolean =>
    columns.map(sheet.profileOf).some((column) => isId(column) && column.filled.every(isLongId))
  if (copies) return hasOwnId(copies) ? { identity: copies.columns } : { copies }

  // The games of a match share its id, and differ in their number.
  const numbers = spare.filter(
    ({ topics, kind, words }) =>
      kind === 'number' &&
      (topics.has('game') || /^(?:set|leg|frame|round)$/.test(words[0] ?? '')) &&
      !topics.has('opponent'),
  )
  for (const id of spare.filter(isId)) {
    const byId = [...groupBy(tellings, ({ row }) => id.values[row]).values()]
    if (shareOf(byId, (group) => isAlike(group, 'pair')) < 0.8) continue
    const scope = id.filled.every(isLongId) ? [id] : [id, ...day]
    const twice = repeatsUnder(scope)
    const counters = numbers.filter(
      (column) =>
        column !== id &&
        twice.some((group) =>
          group.some(
            ({ row, sides }) =>
              sides[0] === group[0]?.sides[0] && column.values[row] !== column.values[group[0]?.row ?? 0],
          ),
        ),
    )
    const repeats = repeatsUnder([...scope, ...counters])
    const isTurned = shareOf(repeats, ([one, other]) => one?.sides[0] !== other?.sides[0]) > 0.9
    const conflicts = shareOf(repeats, (group) => !isAlike(group, 'winner'))
    const isTrusted =
      repeats.length === 0
        ? day.length > 0 && (id.topics.has('id') || id.key === '')
        : conflicts <= (isTurned && seating.family === 'opponent' ? 1 : 0.1)
    // A bare "Match" may number a series, whose games one side has swept.
    const mayBeSeries =
      /^(?:game|match|fixture)$/.test(id.key) &&
      !id.filled.every(isLongId) &&
      shareOf(repeats, ({ length }) => length > 2) > 0.5 &&
      !arePartsOfGames(repeats, spare, scores)
    if (isTrusted && !mayBeSeries) return { identity: [...scope, ...counters].map(plain) }
  }

  // A row for each scorer or player repeats the game's scores many times over.
  const sitting = [...day, ...numbers.filter(({ words }) => words.length === 1)]
  const repeats = day.length > 0 ? repeatsUnder(sitting) : []
  const isSameScore = (group: Telling[]): boolean =>
    new Set(
      group.map(({ row }) =>
        scores
          .map(({ values }) => values[row])
          .sort()
          .join(),
      ),
    ).size === 1
  const isByPlayer =
    repeats.length > 4 && repeats.flat().length > Math.max(repeats.length * 2.5, tellings.length * 0.8)
  const areAlike =
    shareOf(repeats, (group) => isAlike(group, 'winner') && isSameScore(group)) >=
    (scores.length > 0 ? 1 : 0.9)
  return isByPlayer && areAlike && arePartsOfGames(repeats, spare, scores)
    ? { identity: sitting.map(plain) }
    : {}
}

function isTurnedWithScores(groups: readonly Telling[][], scores: readonly Profile[]): boolean {
  const hasTwin = ([one, ...others]: Telling[]): boolean =>
    others.some(({ row }) => one && keyIn(scores, row) === keyIn(scores.toReversed(), one.row))
  return scores.length > 0 && shareOf(groups, hasTwin) >= 0.9
}

/** Whether it is worth a pass through the file to see if its games are listed from both sides. */
export function mayBeMirrored(
  sheet: Sheet,
  seating: Seating,
  { subject, clues }: TwoSides,
  leads: Leads,
  date: Column | undefined,
): boolean {
  if (seating.family === 'opponent') return seating.groups[0].some(({ distinct }) => distinct.size > 1)
  if (subject) return true
  if (seating.family !== 'number' && seating.family !== 'venue') return false
  const day = date ? [sheet.profileOf(date)] : []
  const games = groupBy(tellingsIn(seating, leads), ({ row, pair, winner }) =>
    [keyIn(day, row), pair, winner].join(),
  )
  const turned = [...games.values()].filter((group) =>
    group.some(({ sides }) => sides[0] !== group[0]?.sides[0]),
  )
  // A return match looks so too, unless it has the other's scores.
  if (seating.family === 'venue')
    return (
      turned.length >= Math.max(10, games.size / 4) && isTurnedWithScores(turned, scoresAmong(sheet, clues))
    )
  return turned.length >= (date ? 3 : 10)
}
