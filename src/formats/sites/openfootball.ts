import { orderShownBy, parseDate } from '../dates.js'
import type { FileTime, Finding } from '../format.js'
import { absenceIn } from '../players.js'
import { ambiguousDate, badDate } from '../record-dates.js'
import type { Entry } from '../records/outline.js'
import type { Shape } from '../records/shape.js'
import { ancestorsOf, listAt, numberAt, textAt, valueAt } from './fields.js'
import { Finishes } from './finishes.js'
import { Groups } from './groups.js'
import type { Export, Site } from './site.js'

type Pair = [number, number]

const FIXTURE_KEYS = ['num', 'stage', 'group', 'round', 'date', 'time', 'team1', 'team2', 'ground']

function pairOf(values: readonly unknown[]): Pair | undefined {
  const [one, other] = values.map((value) => numberAt(value))
  return one === undefined || other === undefined ? undefined : [one, other]
}

function goalsIn(match: unknown): { goals: Pair | undefined; shootOut: Pair | undefined } {
  const period = (name: string, suffix = name): Pair | undefined =>
    pairOf(listAt(match, 'score', name)) ??
    pairOf([valueAt(match, `score1${suffix}`), valueAt(match, `score2${suffix}`)])
  const [fullTime, extraTime] = [period('ft', '') ?? pairOf(listAt(match, 'score')), period('et')]
  // The older World Cup files leave score1p empty, and put the shoot-out in score1 and score2.
  const isOldShootOut = valueAt(match, 'score1et') != null && extraTime?.[0] === extraTime?.[1]
  return { goals: extraTime ?? fullTime, shootOut: period('p') ?? (isOldShootOut ? fullTime : undefined) }
}

/** From "20:00", "13:00 UTC-6", or a time and a `timezone`. */
function clockIn(match: unknown): string {
  const written = `${textAt(match, 'time') ?? ''} ${textAt(match, 'timezone') ?? ''}`
  const [, hours, minutes = ''] = /^(\d\d?)[:.](\d\d)/.exec(written) ?? []
  const [, sign, offset = '', rest = ''] = /UTC ?([+-])(\d\d?)(:\d\d)?/.exec(written) ?? []
  if (hours === undefined || +hours > 23) return ''
  return ` ${hours}:${minutes}${sign ? sign + offset.padStart(2, '0') + rest : ''}`
}

function timeIn(
  { value: match, line }: Entry,
  date: string,
  { file, options: { dateOrder } }: Export,
): FileTime | undefined {
  if (!dateOrder && orderShownBy(date) === 'either') throw ambiguousDate(file, date, line)
  return parseDate(date + clockIn(match), dateOrder) ?? parseDate(date, dateOrder)
}

function findingOf(entry: Entry, source: Export, groups: Groups, finishes: Finishes): Finding {
  const { value: match, line } = entry
  const status = textAt(match, 'status')?.toLowerCase()
  if (status === 'awarded') return { kind: 'skipped', line, reason: 'forfeits' }
  if (status === 'abandoned') return { kind: 'skipped', line, reason: 'unfinished' }
  const { goals, shootOut } = goalsIn(match)
  const isCalledOff = /^(?:cancel|postponed)/.test(status ?? '')
  if (!goals && !isCalledOff && listAt(match, 'score', 'ft').some((each) => each !== null)) {
    return { kind: 'bad', line, cause: 'The score is not two numbers: write it as in "ft": [2, 1].' }
  }
  if (!goals || isCalledOff) return { kind: 'skipped', line, reason: 'not yet played' }
  const teams = ['team1', 'team2'].map((team) => textAt(match, team, 'name') ?? textAt(match, team) ?? '')
  const reason = absenceIn(teams)
  if (reason) return { kind: 'skipped', line, reason }
  const date = textAt(match, 'date')
  const playedAt = date === undefined ? undefined : timeIn(entry, date, source)
  if (date !== undefined && !playedAt) return { kind: 'bad', line, cause: badDate(date) }

  // After a second leg that was won, a shoot-out decides the tie and not the game.
  const [one, other] = goals[0] === goals[1] ? (shootOut ?? goals) : goals
  const places = [one < other ? 2 : 1, other < one ? 2 : 1]
  const sides = finishes.sidesOf(
    teams.map((team, side) => ({ users: [team], score: goals[side], place: places[side] ?? 1 })),
    line,
  )
  const names = ancestorsOf(entry).flatMap(({ value }) => textAt(value, 'name') ?? [])
  const group = groups.groupOf({
    name: names.at(-1),
    stage: textAt(match, 'stage'),
    group: textAt(match, 'group'),
    round: textAt(match, 'round') ?? names.at(-2),
  })
  return { kind: 'game', line, game: { sides, playedAt, group } }
}

function holds(shape: Shape): boolean {
  if (
    !shape.has('team1', 'team2') ||
    shape.has('winner') ||
    shape.at('team1', '[]') ||
    shape.at('team1')?.rows
  )
    return false
  const score = shape.at('score')
  if (score?.has('ft') || shape.has('score1et')) return true
  if (shape.name !== 'matches' || !shape.has('date')) return false
  if (shape.has('round') && score && (score.rows > 0 || score.has('et'))) return true
  if (shape.has('score1')) return shape.at('team1')?.has('name', 'code') === true
  // A season that has not begun.
  if (!shape.has('round')) return false
  return score ? score.keys.size === 0 : [...shape.keys.keys()].every((key) => FIXTURE_KEYS.includes(key))
}

export const openfootball: Site = {
  name: 'openfootball',
  layout: 'first side: team1; second side: team2',
  holds,
  open(source) {
    const groups = new Groups(source, {
      name: undefined,
      stage: undefined,
      group: undefined,
      round: undefined,
    })
    const finishes = new Finishes()
    return { findingOf: (entry) => findingOf(entry, source, groups, finishes), notes: () => finishes.notes() }
  },
}
