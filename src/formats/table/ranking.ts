import { quote } from '../../errors.js'
import type { FileGame, Finding } from '../format.js'
import { cell, Fault, isBlank, misread, parseNumber, type Row } from './cells.js'
import type { Finish } from './layout.js'
import { sidesNamedBy } from './names.js'
import type { Remarks } from './remarks.js'
import { parseVerdict, reasonToSkip } from './results.js'

const DID_NOT_FINISH =
  /^(?:did(?: not|n['’]t) finish|dnf|dsq|dq|disq|disqualified|ret|retired|nc|otl|ocs|ex|r|d|e|n|中止?|失格?)\.?$/i
const DID_NOT_START =
  /^(?:did(?: not|n['’]t) (?:play|start)|absent|sat out|dns|dnq|dnpq|dnp|dnc|wd|withdrawn|withdrew|scr|scratched|除外?|取消?)$/i
const PLACE = /^[t=#]?-?(\d{1,6})(?:st|nd|rd|th|er|ère|e|º|°|位|\.0?|[.,]5|=)?$/i

/** One side of a game of any number. A place of Infinity is that of someone who started and has none. */
export interface Entry {
  users: string[]
  score?: number | undefined
  place?: number | undefined
  won?: boolean | undefined
}

export function parsePlace(text: string): number | undefined {
  // Two who share second and third place may each have 2.5.
  const digits = PLACE.exec(text)?.[1]
  return digits === undefined ? (DID_NOT_FINISH.test(text) ? Infinity : undefined) : +digits
}

/** Seconds, from 1:23.45, 1:23:450 or 1:02:03. */
export function parseDuration(written: string): number | undefined {
  const text = written.replace(/:(?=\d{3}$)/, '.')
  if (!/^\d{1,3}(?::[0-5]\d){1,2}(?:[.,]\d+)?$/.test(text)) return undefined
  return text
    .replace(',', '.')
    .split(':')
    .reduce((seconds, part) => seconds * 60 + +part, 0)
}

export function didNotStart(text: string): boolean {
  return DID_NOT_START.test(text)
}

/** A place or a score, either of which may be written as win or loss. */
export function standingIn(row: Row, { place, score }: Finish): Pick<Entry, 'place' | 'score'> | Fault {
  const column = place ?? score
  if (!column) return {}
  const text = cell(row, column)
  const lead = parseVerdict(text.toLowerCase())?.lead
  if (place) {
    const value = isBlank(text)
      ? Infinity
      : (parsePlace(text) ?? (lead === undefined ? lead : lead < 0 ? 2 : 1))
    return value === undefined
      ? misread(row, place, 'is not a place. Write a number, DNF or DNS.')
      : { place: value }
  }
  if (isBlank(text)) return {}
  if (DID_NOT_FINISH.test(text) && lead === undefined) return { place: Infinity }
  const value =
    parseNumber(text.replace(/\*$/, '')) ??
    parseDuration(text) ??
    (lead === undefined ? lead : (lead + 1) / 2)
  return value === undefined ? misread(row, column, 'is not a score. Write a number.') : { score: value }
}

/** Marks those whom a winner's cell names. */
export function markWinners(entries: readonly Entry[], text: string): boolean {
  const named = sidesNamedBy(
    text,
    entries.map(({ users }) => users),
  )
  for (const [side, entry] of entries.entries()) if (named.length > 0) entry.won = named.includes(side)
  return named.length > 0 || parseVerdict(text.toLowerCase())?.lead === 0 || reasonToSkip(text) !== undefined
}

/** Lists of numbers, compared from the left, where less is better. */
function placesBy(keys: readonly (readonly number[])[]): number[] {
  const isAhead = (one: readonly number[], other: readonly number[]): boolean => {
    const at = one.findIndex((value, index) => value !== other[index])
    return at >= 0 && (one[at] ?? 0) < (other[at] ?? 0)
  }
  return keys.map((key) => 1 + keys.filter((other) => isAhead(other, key)).length)
}

/** Whether the winners alone have the lowest score. */
function isWonByLowest(entries: readonly Entry[]): boolean {
  const scores = (won: boolean): number[] =>
    entries.flatMap((entry) => (!!entry.won === won ? (entry.score ?? []) : []))
  const [winners, rest] = [scores(true), scores(false)]
  return winners.length > 0 && rest.length > 0 && Math.max(...winners) < Math.min(...rest)
}

function tellEntries(entries: readonly Entry[]): string {
  return entries
    .slice(0, 6)
    .map(
      ({ users, score, won }) =>
        `${users.map(quote).join(' & ')}${score === undefined ? '' : ` ${String(score)}`}${won ? ' (winner)' : ''}`,
    )
    .join(', ')
}

const MOST_RANKED = 1000

/** Flagged winners come first, and then places or else scores decide. */
export function rank(
  entries: readonly Entry[],
  line: number,
  lowWins: boolean,
  remarks: Remarks,
): FileGame | Finding {
  const hasPlaces = entries.some(({ place }) => place !== undefined && place < Infinity)
  const hasWinner = entries.some(({ won }) => won)
  const unscored = entries.filter(({ score }) => score === undefined)
  if (!hasPlaces && !hasWinner && unscored.length === entries.length)
    return { kind: 'skipped', line, reason: 'not yet played' }
  if (entries.length < 2) return { kind: 'skipped', line, reason: 'without an opponent' }
  const missing = hasPlaces || hasWinner ? undefined : unscored.find(({ place }) => place === undefined)
  if (missing)
    return {
      kind: 'bad',
      line,
      cause: `${quote(missing.users.join(' & '))} has no score. Write a number, DNF or DNS.`,
    }
  if (entries.length > MOST_RANKED)
    return {
      kind: 'bad',
      line,
      cause: 'This game has too many sides. Name the column that tells games apart.',
    }

  const last =
    entries.reduce((most, { place = 0 }) => (place < Infinity ? Math.max(most, place) : most), 0) + 1
  const asWritten = entries.map(({ users, score = 0, place = last }) =>
    hasPlaces ? { users, place: Math.min(place, last) } : { users, score },
  )
  if (!hasWinner && (hasPlaces || (!lowWins && unscored.length === 0))) return { sides: asWritten }

  const sign = lowWins || isWonByLowest(entries) ? 1 : -1
  const merits = entries.map(({ score, place = last }) =>
    hasPlaces ? place : score === undefined ? Infinity : sign * score,
  )
  const places = placesBy(entries.map(({ won }, side) => (won ? [0, 0] : [1, merits[side] ?? 0])))
  const byMerit = placesBy(merits.map((merit) => [merit]))
  const isWhole = hasPlaces || (unscored.length === 0 && sign < 0)
  const agrees = places.every((place, side) => place === byMerit[side])
  if (isWhole && agrees) return { sides: asWritten }
  if (hasWinner && (hasPlaces || unscored.length === 0))
    remarks.add('overruled', line, () => tellEntries(entries))
  return {
    sides: entries.map(({ users }, side) => ({ users, place: places[side] ?? last })),
    ...(unscored.length === 0 && { metadata: { scores: entries.map(({ score = 0 }) => score) } }),
  }
}
