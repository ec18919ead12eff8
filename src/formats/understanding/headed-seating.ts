// Headers may offer several columns for a side. The values choose among them.
import { distinct, groupBy } from '../../collections.js'
import type { Column } from '../table/cells.js'
import { claimsTo, sidedClaims, type SidedClaim } from './claims.js'
import type { HeadedSides } from './headed-sides.js'
import { neverEqual, overlapOf } from './pools.js'
import type { Seating } from './seating.js'
import { without, type Profile, type Sheet } from './sheet.js'
import { keyIn } from './tellings.js'

/** Whose opponents these are, where the column that the headers offer has hardly any of them. */
function subjectOf(
  { free }: Sheet,
  own: Profile,
  opponent: Profile,
  aliases: Profile[],
): Profile | undefined {
  const meets = (column: Profile): boolean =>
    overlapOf(column, opponent) > 0.5 && neverEqual(column, opponent)
  // In a player's log, the opponent is that of the player's team.
  const team = aliases.find(meets)
  if (team) return team
  const isOpponentsTeam = (column: Profile): boolean =>
    column !== own &&
    column !== opponent &&
    column.kind === 'text' &&
    column.topics.has('team') &&
    (column.topics.has('opponent') ||
      column.words.includes('o') ||
      (overlapOf(column, own) > 0 && neverEqual(column, own)))
  const person = free.find(
    ({ words, kind, topics }) =>
      kind === 'text' && words.length === 1 && topics.has('player') && !topics.has('team'),
  )
  // Where the opponent's team has a column too, the opponent is that of a person.
  return person &&
    own.topics.has('team') &&
    !opponent.topics.has('team') &&
    (meets(person) || free.some(isOpponentsTeam))
    ? person
    : undefined
}

/** "Host" beside "home_team" and "away_team" is the host of the tournament. Two sides' headers are alike. */
function likePair(
  sheet: Sheet,
  { columns: [[first, mate], [second]], aliases }: HeadedSides,
): Profile[] | undefined {
  if (!first || !second || mate || first.given || second.given || first.rank === second.rank) return undefined
  const twinOf = ({ rank, member }: SidedClaim, side: SidedClaim[]): Column | undefined =>
    side.find((claim) => claim.rank === rank && claim.member === member)
  const pair =
    first.rank < second.rank ? [twinOf(second, aliases[0]), second] : [first, twinOf(first, aliases[1])]
  const [one, other] = pair.map((column) => column && sheet.profileOf(column))
  const shared = (a: Profile, b: Profile): number =>
    overlapOf(a, b) * Math.min(a.distinct.size, b.distinct.size)
  return one && other && shared(one, other) > shared(sheet.profileOf(first), sheet.profileOf(second))
    ? [one, other]
    : undefined
}

/** The teams, where the rows of one meeting name various players but all have the same, telling scores. */
function teamsOfPlayers(sheet: Sheet, { family, columns, aliases }: HeadedSides): Profile[] | undefined {
  const { claims, profileOf, rows } = sheet
  const teams = aliases.flatMap(
    (side) =>
      without(side, columns.flat())
        .map(profileOf)
        .find(({ topics, kind }) => topics.has('team') && !topics.has('player') && kind === 'text') ?? [],
  )
  const scores = sidedClaims(claims, 'points')
    .filter((claim) => claim.family === family)
    .map(profileOf)
  const [occasion] = [...claimsTo(claims, 'game'), ...claimsTo(claims, 'date')].map(profileOf)
  if (teams.length < 2 || scores.length < 2 || !occasion || columns.flat().some(({ given }) => given))
    return undefined
  const meetings = [...groupBy(rows.keys(), (row) => keyIn([occasion, ...teams], row)).values()]
  const results = meetings.map((meeting) => distinct(meeting.map((row) => keyIn(scores, row))))
  const areOfTeams =
    rows.length >= meetings.length * 3 &&
    results.every(({ length }) => length === 1) &&
    distinct(results.flat()).length > 3
  return areOfTeams ? teams : undefined
}

export function headedSeating(sheet: Sheet, sides: HeadedSides): Seating {
  const { family, columns, aliases } = sides
  const pair = family === 'opponent' ? undefined : (likePair(sheet, sides) ?? teamsOfPlayers(sheet, sides))
  let groups = pair?.map((column) => [column]) ?? columns.map((side) => side.map(sheet.profileOf))
  const [[first], [second]] = columns
  const [own, other] = groups.map(([column]) => column)
  if (family === 'opponent' && !first?.given && own && other && overlapOf(own, other) < 0.2) {
    const subject = subjectOf(sheet, own, other, aliases[0].map(sheet.profileOf))
    if (subject) groups = [[subject], [other]]
  }
  const [left = first, right = second] = pair ?? []
  const isBackwards = !!left && !!right && !first?.given && right.index < left.index
  return { family, groups: [groups[0] ?? [], groups[1] ?? []], aliases, isHeaded: true, isBackwards }
}
