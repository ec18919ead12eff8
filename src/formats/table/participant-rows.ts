import type { FileGame, Finding } from '../format.js'
import { cell, described, Fault, isBlank, misread, parseNumber, type Column, type Row } from './cells.js'
import { claimsTo, type Claim } from './columns.js'
import { findDetails, type Calendar } from './details.js'
import { keyOf } from './headers.js'
import type { Layout } from './layout.js'
import { parseVerdict } from './results.js'

type Group = [Row, ...Row[]]

const DID_NOT_FINISH = /^(?:dnf|dsq|dq|disq|disqualified|ret|retired|nc|otl|ocs|ex|r|d|e|n)\.?$/i
const DID_NOT_START = /^(?:dns|dnq|dnpq|dnp|dnc|wd|withdrawn|withdrew|scr|scratched)$/i
const PLACE = /^[t=]?-?(\d{1,6})(?:st|nd|rd|th|\.0?|=)?$/i

/** Gathers each game's rows, wherever they stand. A first pass finds where each game ends. */
async function* grouped(
  rows: () => AsyncIterable<Row[]>,
  gameOf: (row: Row) => string,
): AsyncIterable<Group[]> {
  const lastLines = new Map<string, number>()
  for await (const batch of rows()) for (const row of batch) lastLines.set(gameOf(row), row.line)
  const open = new Map<string, Group>()
  for await (const batch of rows()) {
    for (const row of batch) {
      const key = gameOf(row)
      if (!open.get(key)?.push(row)) open.set(key, [row])
    }
    const complete: Group[] = []
    for (const [key, group] of open) {
      if (group.at(-1)?.line !== lastLines.get(key)) break
      complete.push(group)
      open.delete(key)
      lastLines.delete(key)
    }
    yield complete
  }
  yield [...open.values()]
}

/** Infinity for someone who started and has no place. */
function standingIn(row: Row, column: Column, isPlace: boolean): number | Fault {
  const text = cell(row, column)
  const value = isPlace ? Number(PLACE.exec(text)?.[1]) : (parseNumber(text) ?? NaN)
  if (!Number.isNaN(value)) return value
  if (isPlace && (isBlank(text) || DID_NOT_FINISH.test(text))) return Infinity
  const verdict = parseVerdict(text.toLowerCase())
  if (verdict) return isPlace ? (verdict.lead < 0 ? 2 : 1) : (verdict.lead + 1) / 2
  return misread(
    row,
    column,
    isPlace ? 'is not a place. Write a number, DNF or DNS.' : 'is not a score. Write a number.',
  )
}

/** A table with one row for each participant. Undefined where the columns for that are missing. */
export function participantRows(claims: readonly Claim[], sample: readonly Row[]): Layout | undefined {
  const [game] = claimsTo(claims, 'game')
  const [team] = claimsTo(claims, 'side')
  const player = claimsTo(claims, 'player')[0] ?? team
  const points = claimsTo(claims, 'score')[0] ?? claimsTo(claims, 'result')[0]
  const [ranking] = claimsTo(claims, 'place')
  // A bare "result" may hold places or scores, so only words such as win and loss are trusted there.
  const isUsable =
    points?.part === 'score' || sample.some((row) => parseVerdict(cell(row, points).toLowerCase()))
  const place = points?.given && isUsable && !ranking?.given ? undefined : ranking
  const standing = place ?? (isUsable ? points : undefined)
  if (!game || !player || !standing) return undefined

  const details = findDetails(claims, sample, false)
  const rounds = game.given ? [] : claimsTo(claims, 'round').filter(({ index }) => index !== game.index)
  const keys = [game, details.date ?? claimsTo(claims, 'year')[0], ...rounds]
  const gameOf = (row: Row): string =>
    cell(row, game) === '' ? String(row.line) : keys.map((column) => cell(row, column)).join('\n')
  // Team-mates are one side only if they share their result, which a racing team's drivers do not.
  const teams = new Set(sample.map((row) => `${gameOf(row)}\n${cell(row, team)}`))
  const results = new Set(sample.map((row) => `${gameOf(row)}\n${cell(row, team)}\n${cell(row, standing)}`))
  const isSide =
    team && team !== player && (team.given || keyOf(team.header) === 'side' || teams.size === results.size)
  const side = isSide ? team : undefined

  const findingOf = (group: Group, calendar: Calendar): Finding => {
    const { line } = group[0]
    const broken = group.find((row) => row.fault)
    if (broken?.fault) return { kind: 'bad', line: broken.line, cause: broken.fault }
    if (group.every((row) => isBlank(cell(row, standing))))
      return { kind: 'skipped', line, reason: 'not yet played' }
    const sides = new Map<string | number, { users: string[]; value: number }>()
    for (const row of group.filter((entry) => !DID_NOT_START.test(cell(entry, standing)))) {
      const empty = [game, player].find((column) => cell(row, column) === '')
      const value = empty ? misread(row, empty, 'is empty. Fill it in.') : standingIn(row, standing, !!place)
      if (value instanceof Fault) return value.at(row.line)
      const key = cell(row, side) || row.line
      const mates = sides.get(key) ?? { users: [], value }
      if (mates.value !== value)
        return misread(row, standing, "differs from a team-mate's. Make them equal.").at(row.line)
      mates.users.push(cell(row, player))
      sides.set(key, mates)
    }
    const entries = [...sides.values()]
    const last = entries.reduce((most, { value }) => (value < Infinity ? Math.max(most, value) : most), 0) + 1
    const result: FileGame = {
      sides: entries.map(({ users, value }) =>
        place ? { users, place: Math.min(value, last) } : { users, score: value },
      ),
      fingerprint: cell(group[0], game),
    }
    return details.addTo(result, group[0], calendar)?.at(line) ?? { kind: 'game', line, game: result }
  }

  return {
    date: details.date,
    findings: [
      ...described('one row for each participant; game', keys),
      ...described('player', [player]),
      ...described('side', [side]),
      ...described(place ? 'place' : 'score', [standing]),
      ...details.findings,
    ],
    async *read(rows, calendar): AsyncIterable<Finding[]> {
      for await (const groups of grouped(rows, gameOf))
        yield groups.map((group) => findingOf(group, calendar))
    },
  }
}
