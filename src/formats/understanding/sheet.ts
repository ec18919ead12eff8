import { mapWithPauses } from '../../work/pace.js'
import { parseDate, parseTimeOfDay } from '../dates.js'
import type { Choices } from '../format.js'
import { cell, Fault, folded, isBlank, keyOf, parseFlag, type Column, type Row } from '../table/cells.js'
import { didNotStart, parsePlace } from '../table/ranking.js'
import { isGoResult, parseScore, parseVerdict, reasonToSkip } from '../table/results.js'
import { parseScores } from '../table/score-text.js'
import { asWritten } from './as-written.js'
import { claimsOf, findColumns, type Claims } from './claims.js'
import { topicsOf, wordsIn, type Topic } from './vocabulary.js'

export const MOST_COLUMNS = 500
const VALUES_JUDGED = 60
const LONGEST_VALUE = 300

export type Kind = 'empty' | 'number' | 'date' | 'time' | 'scores' | 'word' | 'text'

/** A column, with what its header hints at and what its values are like. */
export interface Profile extends Column {
  key: string
  words: string[]
  topics: Set<Topic>
  kind: Kind
  /** One for each row, folded, and empty where the cell is blank. */
  values: string[]
  filled: string[]
  distinct: Set<string>
}

/** A sample of a table, under one guess at its header. */
export interface Sheet extends Claims {
  columns: Column[]
  /** Those that are not left out, nor taken by --columns. */
  free: Profile[]
  profileOf: (column: Column) => Profile
  rows: readonly Row[]
  hasHeader: boolean
  /** The titles and remarks that stand above the header. */
  above?: readonly Row[]
  /** The column of --split-by. */
  group: Column | undefined
  choices: Choices
}

export function shareOf<Item>(items: readonly Item[], test: (item: Item, index: number) => unknown): number {
  return items.length === 0 ? 0 : items.filter(test).length / items.length
}

export function isRising(positions: readonly number[]): boolean {
  return positions.every((position, at) => position > (positions[at - 1] ?? -1))
}

export function anyDate(text: string): boolean {
  return (parseDate(text, 'dmy') ?? parseDate(text, 'mdy')) !== undefined
}

export function kindOf(text: string): Kind {
  if (text === '') return 'empty'
  if (parseScore(text) || /^\d+(?:st|nd|rd|th)$/.test(text)) return 'number'
  if (/\d/.test(text)) {
    if (anyDate(text) || /^[12]\d{3} ?[-/–] ?\d+$/.test(text)) return 'date'
    if (/^\d\d?:[0-5]\d:\d\d|^0\d:|:0\d$|m\.?$/.test(text) && parseTimeOfDay(text) !== undefined)
      return 'time'
    if (parseScores(text.replace(/^[wldt][, ]+(?=\d)/, ''))) return 'scores'
  }
  const isWord =
    parseVerdict(text) ?? parseFlag(text) ?? /^(?:white|black|home|away|neutral|@)$/.exec(text) ?? undefined
  return isWord !== undefined || isGoResult(text) ? 'word' : 'text'
}

function commonestKind(filled: readonly string[], topics: ReadonlySet<Topic>): Kind {
  const step = Math.ceil(filled.length / VALUES_JUDGED)
  const spread = filled.filter((_, index) => index % step === 0)
  const kinds = spread
    .filter((text) => !reasonToSkip(text) && !didNotStart(text) && parsePlace(text) !== Infinity)
    .map(kindOf)
  const share = (kind: Kind): number => shareOf(kinds, (each) => each === kind)
  // 19:30 is a score as well as a time.
  const isClock =
    shareOf(spread, (text) => /^(?:[01]?\d|2[0-3]):[0-5][05]$/.test(text)) > 0.9 ||
    (shareOf(spread, (text) => /^\d\d?:[0-5]\d$/.test(text)) > 0.95 && share('time') > 0) ||
    topics.has('date')
  if (share('time') + share('scores') > 0.5 && (isClock || share('time') > 0.5) && !topics.has('score'))
    return 'time'
  if (share('time') + share('scores') > 0.5) return 'scores'
  const kind = (['number', 'date'] as const).find((each) => share(each) > 0.5)
  return kind ?? (filled.length === 0 ? 'empty' : share('word') > 0.8 ? 'word' : 'text')
}

function profile(column: Column, rows: readonly Row[]): Profile {
  const values = rows
    .map((row) => cell(row, column).slice(0, LONGEST_VALUE))
    .map((text) => (isBlank(text) ? '' : folded(text)))
  const filled = values.filter((text) => text !== '')
  const words = wordsIn(column.header)
  const topics = topicsOf(words)
  // map_winner names a team, where winner_map does not.
  const last = topicsOf(words.slice(-1))
  const isSomeone = last.has('winner') || last.has('loser') || /^playerref/.test(words.join(''))
  if (isSomeone && words.length > 1 && !topics.has('notTheWinner')) topics.delete('notAName')
  const kind = commonestKind(filled, topics)
  return {
    ...column,
    key: keyOf(column.header.slice(0, 200)),
    words,
    topics,
    kind,
    values,
    filled,
    distinct: new Set(filled),
  }
}

export function columnsUnder(header: readonly string[] | undefined, rows: readonly Row[]): Column[] {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), header?.length ?? 0)
  return Array.from({ length: Math.min(width, MOST_COLUMNS) }, (_, index) => ({
    index,
    header: header ? (header[index]?.trim() ?? '') : String(index + 1),
  }))
}

export async function sheetOf(
  header: readonly string[] | undefined,
  rows: readonly Row[],
  choices: Choices,
): Promise<Sheet | Fault> {
  const columns = await asWritten(columnsUnder(header, rows), rows)
  const ignored = (choices.ignore ?? []).map((wanted) => findColumns(columns, wanted, '--ignore'))
  const unknown = ignored.find((found) => found instanceof Fault)
  if (unknown) return unknown
  const leftOut = new Set((ignored as Column[][]).flat().map(({ index }) => index))
  for (const { surname } of columns) if (surname !== undefined) leftOut.add(surname)
  const found = claimsOf(columns, choices.columns ?? {}, leftOut)
  if (found instanceof Fault) return found

  const groups = choices.splitBy === undefined ? [] : findColumns(columns, choices.splitBy, '--split-by')
  if (groups instanceof Fault) return groups
  const given = [...found.claims.filter((claim) => claim.given), ...[...found.named.values()].flat()]
  const profiles = await mapWithPauses(columns, (column) => profile(column, rows))
  // WO and WD beside LO and LD are the winners and the losers.
  const short = profiles.filter(({ key, kind }) => kind === 'text' && /^[wl](?:\w|p\d)?$/.test(key))
  for (const { key, topics } of short)
    if (short.some((other) => other.key !== key && other.key.slice(1) === key.slice(1)))
      topics.add(key.startsWith('w') ? 'winner' : 'loser')
  // A column's number says nothing about it.
  if (!header) for (const each of profiles) Object.assign(each, { key: '', words: [] })
  return {
    ...found,
    columns,
    free: profiles.filter(
      ({ index }) => !leftOut.has(index) && !given.some((column) => column.index === index),
    ),
    profileOf: (column) => profiles[column.index] ?? profile(column, rows),
    rows,
    hasHeader: header !== undefined,
    group: groups[0],
    choices,
  }
}

export function without<Item extends Column>(
  columns: readonly Item[],
  taken: readonly (Column | undefined)[],
): Item[] {
  return columns.filter(({ index }) => !taken.some((column) => column?.index === index))
}
