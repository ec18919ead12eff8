import { quote, RungsError } from '../../errors.js'
import type { Choices, FileGame, InputFile } from '../format.js'
import type { Row } from '../table/cells.js'
import { byHeaders, commandFor, merged } from './choices.js'
import type { Trial } from './trial.js'
import { understand, type Puzzle } from './understand.js'

const MOST_HEADERS_SHOWN = 60
const ROWS_SHOWN = 5
const MOST_READINGS = 4
const MOST_TRIED = 8

/** One way to read the table, which has been tried on its first rows. */
export interface Reading {
  choices: Choices
  /** A game that it gives, in words: where there are several readings, one on which they differ. */
  example: string
}

/** What to ask a person who has the file before them. Plain data, for a terminal or a page. */
export interface TableQuestion {
  kind: 'table'
  path: string
  cause: string
  /** Absent in a table that has none. */
  headers?: string[]
  rows: string[][]
  readings: Reading[]
  /** The readings are all there is to choose from. */
  isClosed?: boolean
}

function messageOf(
  { path, cause, headers, rows, readings, isClosed }: TableQuestion,
  remedy: string,
): string {
  const shown = (headers ?? rows[0] ?? [])
    .slice(0, MOST_HEADERS_SHOWN)
    .map((text, index) => `${String(index + 1)} ${quote(text.trim())}`)
  const ways = readings.map(({ choices, example }) => `With ${commandFor(choices)}, ${example}.`)
  const columns =
    shown.length === 0
      ? []
      : [`The ${headers ? 'columns are' : 'table has no header, and its first row is'} ${shown.join(', ')}.`]
  const open =
    ways.length > 0
      ? []
      : [
          'If it holds games, name the columns of the players and the result with --columns, by header or number.',
        ]
  return [
    `${path}: ${cause}`,
    ...(isClosed ? [] : [...columns, ...ways, ...(shown.length > 0 ? open : [])]),
    remedy,
  ]
    .join(' ')
    .trim()
}

/** A table that can be read in more than one way, or in none that Rungs can find. `Choices` answer it. */
export class WhichReading extends RungsError {
  readonly question: TableQuestion

  constructor(question: TableQuestion, remedy = '') {
    super('BAD_USER_INPUT', messageOf(question, remedy))
    this.question = question
  }
}

function tell({ sides }: FileGame): string {
  const merit = ({ place, score = 0 }: FileGame['sides'][number]): number =>
    place === undefined ? score : -place
  const most = Math.max(...sides.map(merit))
  const [ahead = [], behind = []] = [true, false].map((isAhead) =>
    sides
      .filter((side) => (merit(side) === most) === isAhead)
      .slice(0, 4)
      .map(({ users }) => users.slice(0, 4).map(quote).join(' & ')),
  )
  return behind.length === 0
    ? `${ahead.join(' and ')} drew`
    : `${ahead.join(' and ')} beat ${behind.join(', ')}`
}

function tellings({ games, ratings }: Trial): string[] {
  return [
    ...games.map(tell),
    ...ratings.map(({ user, rating }) => `${quote(user)} starts at ${String(rating)}`),
  ]
}

/** Keeps only the choices that work, and of those that come to the same, the first. */
async function readingsOf(
  sample: readonly Row[],
  given: Choices,
  offered: readonly Choices[],
  headers: string[] | undefined,
): Promise<Reading[]> {
  const working = new Map<string, { choices: Choices; told: string[] }>()
  const waiting = offered.map((choices) => ({ choices, depth: 0 }))
  for (const [tried, { choices: numbered, depth }] of waiting.entries()) {
    if (tried >= MOST_TRIED || working.size >= MOST_READINGS) break
    const found = await understand(sample, merged(given, numbered))
    if ('doubt' in found) {
      if (depth === 0)
        waiting.push(...found.doubt.choices.map((more) => ({ choices: merged(numbered, more), depth: 1 })))
      continue
    }
    const told = tellings(found.trial)
    // A second --columns would replace the first.
    const choices = merged({ columns: numbered.columns && given.columns }, byHeaders(numbered, headers))
    if (found.trial.isSound && !working.has(told.join())) working.set(told.join(), { choices, told })
  }
  const all = [...working.values()]
  const differing = all[0]?.told.findIndex((text, at) => all.some(({ told }) => told[at] !== text)) ?? 0
  return all.map(({ choices, told }) => ({ choices, example: told[differing] ?? told[0] ?? '' }))
}

export async function questionOn(
  { path }: Pick<InputFile, 'path'>,
  sample: readonly Row[],
  given: Choices,
  { doubt, start }: Puzzle,
): Promise<TableQuestion> {
  const shown = start
    ? sample.slice(start.at, start.at + ROWS_SHOWN + 1).map(({ cells }) => cells.slice(0, MOST_HEADERS_SHOWN))
    : []
  const headers = start?.isHeader ? shown.shift() : undefined
  const readings = await readingsOf(
    sample,
    given,
    doubt.choices,
    start?.isHeader ? sample[start.at]?.cells : undefined,
  )
  return { kind: 'table', path, cause: doubt.cause, headers, rows: shown, readings }
}
