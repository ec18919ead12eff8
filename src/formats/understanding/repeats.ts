import { chunksOf, groupBy } from '../../collections.js'
import { isLongId, type Column } from '../table/cells.js'
import type { TwoSides } from '../table/layout.js'
import { plain } from './claims.js'
import type { Seating } from './seating.js'
import { shareOf, without, type Profile, type Sheet } from './sheet.js'
import type { Leads } from './witness.js'

/** A game of the sample, as one row tells it. */
interface Telling {
  row: number
  sides: string[]
  pair: string
  winner: string
}

function tellingsIn({ groups }: Seating, leads: Leads): Telling[] {
  return leads.flatMap((lead, row) => {
    const sides = groups.map((group) =>
      group
        .map(({ values }) => values[row])
        .sort()
        .join(),
    )
    return lead === undefined
      ? []
      : {
          row,
          sides,
          pair: sides.toSorted().join('\t'),
          winner: lead === 0 ? '' : (sides[lead > 0 ? 0 : 1] ?? ''),
        }
  })
}

function keyIn(columns: readonly Profile[], row: number): string {
  return columns.map(({ values }) => values[row]).join('\t')
}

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
    /^(?:game|match|fixture)(?:id)?$/.test(key)
  )
}

/** Where nearly every game has two rows with the same scores: the columns in which the two agree. */
function doubledIn(
  { free }: Sheet,
  tellings: readonly Telling[],
  scores: readonly Profile[],
): Profile[] | undefined {
  const agreeIn = ({ values }: Profile, [one, other]: Telling[]): boolean =>
    values[one?.row ?? 0] === values[other?.row ?? 0]
  const isCouple = (rows: Telling[]): boolean =>
    rows.length === 2 &&
    String(rows[0]?.sides) === String(rows[1]?.sides) &&
    scores.every((column) => agreeIn(column, rows))
  const ways = [
    // One after the other, as for each side's line-up.
    { groups: [...chunksOf(tellings, 2)].filter(({ length }) => length === 2), least: 0.98 },
    // Anywhere, as where the lists of all teams have been joined.
    { groups: [...groupBy(tellings, ({ row }) => keyIn(free, row)).values()], least: 0.9 },
  ]
  const { groups } =
    ways.find(({ groups, least }) => groups.length >= 10 && shareOf(groups, isCouple) >= least) ?? {}
  const agreeing = (column: Profile): boolean =>
    !!groups?.every((rows) => rows.length < 2 || agreeIn(column, rows))
  return groups && [...scores, ...without(free, scores).filter(agreeing)]
}

/** The columns in which the rows of one game agree, where a game may have several. */
export function findIdentity(
  sheet: Sheet,
  seating: Seating,
  layout: TwoSides,
  leads: Leads,
  date: Column | undefined,
): Column[] | undefined {
  const named = sheet.named.get('id')
  if (named) return named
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

  const scores = layout.clues.find(({ kind }) => kind === 'scores')?.columns.map(sheet.profileOf) ?? []
  const doubled = scores.length > 0 && doubledIn(sheet, tellings, scores)
  if (doubled) return doubled.map(plain)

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
    if (isTrusted) return [...scope, ...counters].map(plain)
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
  return isByPlayer &&
    shareOf(repeats, (group) => isAlike(group, 'winner') && isSameScore(group)) >=
      (scores.length > 0 ? 1 : 0.9)
    ? sitting.map(plain)
    : undefined
}

/** Whether it is worth a pass through the file to see if its games are listed from both sides. */
export function mayBeMirrored(
  sheet: Sheet,
  seating: Seating,
  { subject }: TwoSides,
  leads: Leads,
  date: Column | undefined,
): boolean {
  if (seating.family === 'opponent') return seating.groups[0].some(({ distinct }) => distinct.size > 1)
  if (subject) return true
  if (seating.family !== 'number') return false
  const day = date ? [sheet.profileOf(date)] : []
  const games = groupBy(tellingsIn(seating, leads), ({ row, pair, winner }) =>
    [keyIn(day, row), pair, winner].join(),
  )
  const turned = [...games.values()].filter((group) =>
    group.some(({ sides }) => sides[0] !== group[0]?.sides[0]),
  )
  return turned.length >= (date ? 3 : 10)
}
