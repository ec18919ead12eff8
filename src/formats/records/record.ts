import { z } from 'zod'
import { badInput, quote, RungsError } from '../../errors.js'
import { parse } from '../../input/parse.js'
import { label } from '../../input/text.js'
import type { Moment } from '../../input/time.js'
import { resultInput } from '../../ledger/report/input.js'
import type { FileGame, FileTime, Finding } from '../format.js'
import { isList, isObject } from './values.js'

/** The keys under which an object may hold the list. */
export const LIST_KEYS = ['games', 'results', 'inputs', 'matches', 'records', 'items', 'data']

const record = resultInput.extend({
  id: label.nullish(),
  variant: label.nullish(),
  eventName: label.nullish(),
  eventFinished: z.boolean().nullish(),
})

export const NOT_JSON =
  'The record is not valid JSON: check its quotes, commas and brackets, and remove comments and other text around it.'

export const TEXT_FIELDS = ['id', 'variant', 'event', 'eventName']

/** So many records show what kind a file holds. */
export const RECORDS_PROBED = 200

/** Whether it is meant as the API's ResultInput, however well. Other programs have `sides` too, but name them otherwise. */
export function isResultInput(given: unknown): boolean {
  if (!isObject(given)) return false
  const has = (list: unknown, fields: string[]): boolean =>
    isList(list) && list.some((side) => isObject(side) && fields.some((field) => field in side))
  if ([given.sides, given.side, given.Sides].some((list) => has(list, ['users']))) return true
  const { sides } = given
  if (!isList(sides)) return 'sides' in given && Object.keys(given).every((field) => field in record.shape)
  return sides.every(isObject) && !has(sides, ['name', 'player', 'players', 'team'])
}

function asText(value: unknown, field: string): unknown {
  if (typeof value !== 'number') return value
  if (Number.isSafeInteger(value)) return String(value)
  throw badInput(field, 'holds a number whose digits may not survive reading: put it in quotes.')
}

function turnIdsToText(given: Record<string, unknown>): void {
  for (const field of TEXT_FIELDS) if (field in given) given[field] = asText(given[field], field)
  if (!Array.isArray(given.sides)) return
  for (const side of given.sides) {
    if (isObject(side) && Array.isArray(side.users)) side.users = side.users.map((id) => asText(id, 'users'))
  }
}

function timeOf(moment: Moment): FileTime {
  if (typeof moment === 'number') return { instant: moment }
  return { wallClock: Date.UTC(moment.year, moment.month - 1, moment.day) }
}

function gameOf(given: unknown): FileGame {
  if (!isObject(given)) throw badInput('The record', 'is not an object: write each game as one with sides.')
  // A misspelt field is the cause, and the field that is then missing only the symptom.
  const unknown = Object.keys(given).find((field) => !Object.hasOwn(record.shape, field))
  if (unknown !== undefined) {
    const fields = Object.keys(record.shape).join(', ')
    throw badInput(quote(unknown), `is not a field of a game: remove it, or use one of ${fields}.`)
  }
  turnIdsToText(given)

  const read = parse(record, given)
  const game: FileGame = {
    native: { variant: read.variant ?? undefined },
    sides: read.sides.map(({ users, score, place }) => ({
      users,
      ...(score != null && { score }),
      ...(place != null && { place }),
    })),
  }
  if (read.id != null) game.id = read.id
  if (read.playedAt != null) game.playedAt = timeOf(read.playedAt)
  if (read.rated != null) game.rated = read.rated
  if (read.neutral != null) game.neutral = read.neutral
  if (read.handicap != null) game.handicap = read.handicap
  if (read.weight != null) game.weight = read.weight
  if (read.metadata != null) game.metadata = read.metadata
  if (read.event != null) {
    game.event = { id: read.event, name: read.eventName ?? read.event, finished: read.eventFinished ?? false }
  } else if (read.eventName != null || read.eventFinished) {
    throw badInput('event', 'is missing, though the event is described: give its id.')
  }
  return game
}

export function findingOf(given: unknown, line: number): Finding {
  if (given === undefined) return { kind: 'bad', line, cause: NOT_JSON }
  try {
    return { kind: 'game', line, game: gameOf(given) }
  } catch (error) {
    if (error instanceof RungsError) return { kind: 'bad', line, cause: error.message }
    throw error
  }
}

/** Says which keys of an object that holds the list went unused. */
export function notesOnWrapper(keys: readonly string[]): Finding[] {
  const unused = keys.filter((key) => !LIST_KEYS.includes(key))
  if (unused.length === 0) return []
  const named = unused.slice(0, 10).map(quote).join(', ')
  return [{ kind: 'note', text: `Only the list of games was read, and not what is beside it: ${named}.` }]
}
