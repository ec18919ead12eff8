// Whether rows with the same sides and result tell of the parts of one game, such as its scorers, or are rematches.
import { distinct, groupBy } from '../../collections.js'
import { shareOf, type Profile } from './sheet.js'
import { keyIn, type Telling } from './tellings.js'

type Groups = readonly (readonly Telling[])[]

/** Whether the values of a column each stay with a side, as its players do, over games against several others. */
function keepsToSides({ values, kind }: Profile, tellings: readonly Telling[]): boolean {
  const careers = [...groupBy(tellings, ({ row }) => values[row]).values()].filter((games) =>
    games.some(({ pair }) => pair !== games[0]?.pair),
  )
  const teams = careers.flatMap(
    (games) => games[0]?.sides.find((side) => games.every(({ sides }) => sides.includes(side))) ?? [],
  )
  return kind === 'text' && distinct(teams).length > 2 && teams.length >= careers.length * 0.8
}

function namesMembers(column: Profile, tellings: readonly Telling[]): boolean {
  const { topics, key, values } = column
  const namesSides = shareOf(tellings, ({ row, sides }) => sides.includes(values[row] ?? '')) > 0.5
  const isHeaded = (topics.has('player') && !topics.has('notAName')) || key.includes('scorer')
  return !namesSides && (isHeaded || keepsToSides(column, tellings))
}

/** Each group is rows of the same sides. A time or a serial number sets rematches apart too, so it shows nothing. */
export function arePartsOfGames(
  groups: Groups,
  spare: readonly Profile[],
  scores: readonly Profile[],
): boolean {
  const varying = spare.filter(
    ({ values }) =>
      shareOf(groups, (rows) => rows.some(({ row }) => values[row] !== values[rows[0]?.row ?? 0])) > 0.5,
  )
  const tellings = groups.flat()
  if (varying.some((column) => namesMembers(column, tellings))) return true
  // Where scores differ widely from game to game, rematches do not keep to one.
  const scoresOf = (rows: readonly Telling[]): string[] => distinct(rows.map(({ row }) => keyIn(scores, row)))
  return (
    scoresOf(tellings).length > 4 &&
    groups.every((rows) => scoresOf(rows).length === 1) &&
    varying.some(
      ({ kind, distinct, filled }) => kind !== 'time' && kind !== 'date' && distinct.size < filled.length,
    )
  )
}
