import { DAY } from '../../rating/ageing.js'
import { orderAfterYear, orderShownBy, parseDate, parseTimeOfDay, type DateOrder } from '../dates.js'
import type { FileGame, FileTime, Finding } from '../format.js'
import { cell, Fault, folded, isBlank, misread, parseFlag, parseNumber, type Row } from './cells.js'
import type { Details, Layout } from './layout.js'
import type { Remarks } from './remarks.js'

export interface Calendar {
  order: DateOrder | undefined
  from1904: boolean
  /** A date that cannot be read counts as none. */
  isLenient?: boolean
}

/** What the reader of any shape needs besides its columns. */
export interface Context extends Omit<Layout, 'games'> {
  /** The rows below the header. It may be called more than once. */
  rows: () => AsyncIterable<Row[]>
  calendar: Calendar
  remarks: Remarks
}

/** 17.00, 17h00 or 17:00 Uhr. Outside a column of times, these may be anything. */
const LOOSE_CLOCK = /^([1-9]|[012]\d)[.:h](\d\d)(?: ?(?:h|hr?s\.?|uhr|uur))?$/i

/** What programs write for a date that they lack. */
const NO_DATE = /^(?:\?{4}\.\?\?\.\?\?|NaT|None|undefined|Invalid Date|0000-00-00(?: 00:00:00)?)$/

const EXTRAS = [
  { part: 'neutral', read: parseFlag, wanted: 'true or false' },
  { part: 'rated', read: parseFlag, wanted: 'true or false' },
  { part: 'handicap', read: parseNumber, wanted: 'a number' },
  { part: 'weight', read: parseNumber, wanted: 'a number' },
] as const

export function dateText(row: Row, { date, dayParts = [] }: Details): string {
  const parts = dayParts.map((part) => cell(row, part))
  if (date) return parts[0] && cell(row, date) ? `${cell(row, date)} ${parts[0]}` : cell(row, date)
  return /^\d*$/.test(parts[1] ?? '') ? parts.join('-') : parts.toReversed().join(' ')
}

function playedAt(
  row: Row,
  details: Details,
  { order, from1904, isLenient }: Calendar,
): FileTime | Fault | undefined {
  const { date, dayParts = [], time } = details
  const column = date ?? dayParts[2]
  const text = dateText(row, details)
  if (!column || isBlank(text) || NO_DATE.test(text)) return undefined
  const day = parseDate(text, order, from1904)
  if (!day) {
    if (isLenient) return undefined
    const hint =
      (orderShownBy(text) ?? orderAfterYear(text) === 'ydm')
        ? 'check --date-order'
        : 'leave the column out with --ignore'
    return misread(row, column, `is not a date. Write it like 2024-01-31, or ${hint}.`)
  }
  if (!time || 'instant' in day || day.wallClock % DAY !== 0 || !/\d/.test(cell(row, time))) return day
  const sinceMidnight = parseTimeOfDay(cell(row, time).replace(LOOSE_CLOCK, '$1:$2'))
  if (sinceMidnight === undefined) return misread(row, time, 'is not a time of day. Write it like 19:30.')
  const clock = day.wallClock + sinceMidnight
  return /utc|gmt/i.test(time.header) ? { instant: clock } : { wallClock: clock }
}

export function isLowWins(row: Row, { lowWins, details }: Context): boolean {
  if (typeof lowWins !== 'object') return lowWins === true
  return lowWins.some((group) => folded(group) === folded(cell(row, details.group)))
}

/** Completes a game with the details of its row. */
export function withDetails(game: FileGame | Finding, row: Row, { details, calendar }: Context): Finding {
  if ('kind' in game) return game
  const { line } = row
  const when = playedAt(row, details, calendar)
  if (when instanceof Fault) return when.at(line)
  if (when) game.playedAt = when
  if (when && game.knownAs) game.knownAs.playedAt = when
  const name = cell(row, details.event)
  if (name !== '') game.event = { id: name, name, finished: true }
  if (details.group) game.group = cell(row, details.group)
  for (const { part, read, wanted } of EXTRAS) {
    const column = details[part]
    if (!column) continue
    const value = read(cell(row, column))
    if (value !== undefined) Object.assign(game, { [part]: value })
    else if (!isBlank(cell(row, column))) return misread(row, column, `must be ${wanted}, or empty.`).at(line)
  }
  return { kind: 'game', line, game }
}

/** For the shapes in which a row is a game. A row that gives nothing is an aside. */
export async function* eachRow(
  { rows, remarks }: Context,
  findingOf: (row: Row) => Finding | undefined,
): AsyncIterable<Finding[]> {
  for await (const batch of rows()) {
    const findings: Finding[] = []
    for (const row of batch) {
      const finding = row.fault ? new Fault(row.fault).at(row.line) : findingOf(row)
      if (finding) findings.push(finding)
      else remarks.add('aside', row.line)
    }
    yield findings
  }
}
