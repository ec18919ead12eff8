import { DAY } from '../../rating/ageing.js'
import { orderShownBy, parseDate, parseTimeOfDay, type DateOrder } from '../dates.js'
import type { FileGame, FileTime, Finding } from '../format.js'
import {
  cell,
  described,
  Fault,
  filledIn,
  isBlank,
  misread,
  mostly,
  parseFlag,
  parseNumber,
} from './cells.js'
import type { Column, Row } from './cells.js'
import { claimsTo, type Claim } from './columns.js'
import type { PlainPart } from './headers.js'

export interface Calendar {
  order: DateOrder | undefined
  from1904: boolean
}

/** All that a row says of its game besides the players and the result. */
export interface Details {
  date: Column | undefined
  findings: Finding[]
  addTo(game: FileGame, row: Row, calendar: Calendar): Fault | undefined
}

export function findDetails(claims: readonly Claim[], sample: readonly Row[], hasTimes: boolean): Details {
  const holding = (part: PlainPart, reads: (text: string) => unknown): Claim | undefined =>
    claimsTo(claims, part).find(
      (claim) => claim.given || mostly(filledIn(sample, claim), (text) => reads(text) !== undefined),
    )
  const anyDate = (text: string): unknown => parseDate(text, 'dmy') ?? parseDate(text, 'mdy')
  // A column that is plainly meant for dates is used even if they cannot be read, so that this is reported.
  const date =
    holding('date', anyDate) ??
    claimsTo(claims, 'date').find(({ header }) => /dat[eu]|played.?at/i.test(header))
  const split = date
    ? []
    : (['year', 'month', 'day'] as const).flatMap((part) => holding(part, parseNumber) ?? [])
  const dayParts = split.length === 3 ? split : []
  const clock = date || dayParts.length > 0 ? holding('time', parseTimeOfDay) : undefined
  const time = hasTimes || clock?.given ? clock : undefined
  const isUtc = /utc|gmt/i.test(time?.header ?? '')
  const [event] = claimsTo(claims, 'event')
  const extras = [
    { part: 'neutral', column: holding('neutral', parseFlag), read: parseFlag, wanted: 'true or false' },
    { part: 'rated', column: holding('rated', parseFlag), read: parseFlag, wanted: 'true or false' },
    { part: 'handicap', column: holding('handicap', parseNumber), read: parseNumber, wanted: 'a number' },
    { part: 'weight', column: holding('weight', parseNumber), read: parseNumber, wanted: 'a number' },
  ].flatMap(({ column, ...extra }) => (column ? { ...extra, column } : []))

  function playedAt(row: Row, { order, from1904 }: Calendar): FileTime | Fault | undefined {
    const column = date ?? dayParts[2]
    const text = date ? cell(row, date) : dayParts.map((part) => cell(row, part)).join('-')
    if (!column || isBlank(text) || text === '????.??.??') return undefined
    const day = parseDate(text, order, from1904)
    if (!day) {
      const hint = orderShownBy(text) ? ', or check --date-order' : ''
      return misread(row, column, `is not a date. Write it like 2024-01-31${hint}.`)
    }
    if (!time || 'instant' in day || day.wallClock % DAY !== 0 || isBlank(cell(row, time))) return day
    const sinceMidnight = parseTimeOfDay(cell(row, time))
    if (sinceMidnight === undefined) return misread(row, time, 'is not a time of day. Write it like 19:30.')
    return isUtc ? { instant: day.wallClock + sinceMidnight } : { wallClock: day.wallClock + sinceMidnight }
  }

  return {
    date,
    findings: [
      ...described('date', [date, ...dayParts]),
      ...described('time of day', [time]),
      ...described('event', [event]),
      ...extras.flatMap(({ part, column }) => described(part, [column])),
    ],
    addTo(game, row, calendar): Fault | undefined {
      const when = playedAt(row, calendar)
      if (when instanceof Fault) return when
      if (when) game.playedAt = when
      const name = cell(row, event)
      if (name !== '') game.event = { id: name, name, finished: true }
      for (const { part, column, read, wanted } of extras) {
        const value = read(cell(row, column))
        if (value !== undefined) Object.assign(game, { [part]: value })
        else if (!isBlank(cell(row, column))) return misread(row, column, `must be ${wanted}, or empty.`)
      }
      return undefined
    },
  }
}
