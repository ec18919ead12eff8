import type { Json } from '../../input/metadata.js'
import { parseDate } from '../dates.js'
import type { FileGame, Finding } from '../format.js'
import { Fault, misread, parseFlag, type Row } from './cells.js'
import type { Calendar, Context } from './details.js'

const HEADER =
  'game_id,variant,played_at,side,user_id,score,place,rated,neutral,handicap,weight,event_id,event_name,event_finished,metadata'.split(
    ',',
  )

export function isExportHeader(cells: readonly string[]): boolean {
  return HEADER.every((header, index) => cells[index]?.trim().toLowerCase() === header)
}

function text(row: Row, header: string): string {
  const written = row.cells[HEADER.indexOf(header)] ?? ''
  return written.startsWith("'") ? written.slice(1) : written
}

function toNumber(written: string): number | undefined {
  const value = Number(written.replace(',', '.'))
  return Number.isFinite(value) ? value : undefined
}

function toJson(written: string): Json | undefined {
  try {
    return JSON.parse(written) as Json
  } catch {
    return undefined
  }
}

function findingOf(first: Row, rows: readonly Row[], { order }: Calendar): Finding {
  const faults = rows.flatMap(({ fault, line }) => (fault ? new Fault(fault).at(line) : []))
  function refuse(row: Row, header: string, wanted: string): void {
    faults.push(misread(row, { header, index: HEADER.indexOf(header) }, `must be ${wanted}.`).at(row.line))
  }
  function value<T>(row: Row, header: string, parse: (text: string) => T, wanted: string): T | undefined {
    if (text(row, header) === '') return undefined
    const parsed = parse(text(row, header))
    if (parsed === undefined) refuse(row, header, wanted)
    return parsed
  }

  const sides = new Map<number, FileGame['sides'][number]>()
  for (const row of rows) {
    const number = toNumber(text(row, 'side')) ?? 0
    if (!Number.isInteger(number) || number < 1) refuse(row, 'side', 'a number from 1')
    const score = value(row, 'score', toNumber, 'a number')
    const place = value(row, 'place', toNumber, 'a number')
    const side = sides.get(number) ?? {
      users: [],
      ...(score !== undefined && { score }),
      ...(place !== undefined && { place }),
    }
    if (side.score !== score || side.place !== place)
      refuse(row, side.score === score ? 'place' : 'score', 'the same for a whole side')
    side.users.push(text(row, 'user_id'))
    sides.set(number, side)
  }
  const [id, eventId] = [text(first, 'game_id'), text(first, 'event_id')]
  if (id === '') refuse(first, 'game_id', 'filled in')
  const game: FileGame = {
    id,
    native: { variant: text(first, 'variant') || undefined },
    sides: [...sides].sort(([one], [other]) => one - other).map(([, side]) => side),
  }
  const optional = {
    playedAt: value(first, 'played_at', (written) => parseDate(written, order), 'a date like 2024-01-31'),
    rated: value(first, 'rated', parseFlag, 'true or false'),
    neutral: value(first, 'neutral', parseFlag, 'true or false'),
    handicap: value(first, 'handicap', toNumber, 'a number'),
    weight: value(first, 'weight', toNumber, 'a number'),
    metadata: value(first, 'metadata', toJson, 'JSON'),
  }
  for (const [key, given] of Object.entries(optional))
    if (given !== undefined) Object.assign(game, { [key]: given })
  if (eventId !== '') {
    const finished = value(first, 'event_finished', parseFlag, 'true or false') ?? false
    game.event = { id: eventId, name: text(first, 'event_name') || eventId, finished }
  }
  return faults[0] ?? { kind: 'game', line: first.line, game }
}

export const EXPORTED_DATE = { header: 'played_at', index: HEADER.indexOf('played_at') }

/** What `rungs export` writes: a game's rows follow one another. */
export async function* exportedRows({ rows, calendar }: Context): AsyncIterable<Finding[]> {
  let group: Row[] = []
  for await (const batch of rows()) {
    const findings: Finding[] = []
    for (const row of batch) {
      if (group[0] && group[0].cells[0] !== row.cells[0]) {
        findings.push(findingOf(group[0], group, calendar))
        group = []
      }
      group.push(row)
    }
    yield findings
  }
  if (group[0]) yield [findingOf(group[0], group, calendar)]
}
