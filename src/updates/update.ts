import type { RatingValue } from '../rating/scale.js'

export const UPDATES_PER_BATCH = 1000

/** The feed stores a reason by its place in this list, so only ever add to the end. */
const REASONS = ['GAME', 'STARTING_RATING', 'PERIOD', 'CORRECTION', 'MATCH'] as const

/** The id of the game that a MATCH tells of. It outlasts the key, which changes when the game gets its result. */
export function matchId(firstKey: number): string {
  return `queue:${String(firstKey)}`
}

export interface Update {
  reason: (typeof REASONS)[number]
  userKey: number
  gameKey: number | null
  before: RatingValue | null
  after: RatingValue | null
}

type PackedValue = [rating: number, deviation: number, volatility: number] | null

/** Without field names, which would double the size of the feed. */
export type PackedUpdate = [
  reason: 0 | 1 | 2 | 3 | 4,
  userKey: number,
  gameKey: number | null,
  PackedValue,
  PackedValue,
]

function packValue(value: RatingValue | null): PackedValue {
  return value && [value.rating, value.deviation, value.volatility]
}

function unpackValue(packed: PackedValue): RatingValue | null {
  return packed && { rating: packed[0], deviation: packed[1], volatility: packed[2] }
}

export function packUpdates(updates: readonly Update[]): string {
  return JSON.stringify(
    updates.map(({ reason, userKey, gameKey, before, after }) => [
      REASONS.indexOf(reason),
      userKey,
      gameKey,
      packValue(before),
      packValue(after),
    ]),
  )
}

export function unpackUpdate([reason, userKey, gameKey, before, after]: PackedUpdate): Update {
  return { reason: REASONS[reason], userKey, gameKey, before: unpackValue(before), after: unpackValue(after) }
}
