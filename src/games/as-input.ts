import { distinct, indexBy, present } from '../collections.js'
import type { Reader } from '../db/database.js'
import { eventsByKey } from '../events/event.js'
import type { Json } from '../input/metadata.js'
import { isoTime } from '../input/time.js'
import { usersByKey } from '../users/user.js'
import { variantsByKey } from '../variants/read.js'
import { usersIn, type GameContent } from './game.js'

/** A game as a caller would report it. */
export interface ResultInput {
  id: string
  variant: string
  sides: { users: string[]; score?: number; place?: number; forfeit?: true }[]
  playedAt: string
  rated: boolean
  neutral: boolean
  handicap: number
  weight: number
  event?: string
  metadata?: Json
}

function idFinder(rows: readonly { key: number; id: string }[]): (key: number) => string {
  const byKey = indexBy(rows, (row) => row.key)
  return (key) => present(byKey.get(key)).id
}

/** Puts callers' ids back in the place of keys. What a game does not have is left out. */
export async function asInputs(
  reader: Reader,
  games: readonly (GameContent & { id: string })[],
): Promise<ResultInput[]> {
  const userId = idFinder(await usersByKey(reader, distinct(games.flatMap(usersIn))))
  const variantId = idFinder(await variantsByKey(reader, distinct(games.map((game) => game.variantKey))))
  const eventId = idFinder(await eventsByKey(reader, distinct(games.flatMap((game) => game.eventKey ?? []))))

  return games.map(
    ({ id, variantKey, sides, playedAt, rated, neutral, handicap, weight, eventKey, metadata }) => ({
      id,
      variant: variantId(variantKey),
      sides: sides.map(({ users, score, place, forfeit }) => ({
        users: users.map(userId),
        ...(score !== null && { score }),
        ...(place !== null && { place }),
        ...(forfeit && { forfeit }),
      })),
      playedAt: isoTime(playedAt),
      rated,
      neutral,
      handicap,
      weight,
      ...(eventKey !== null && { event: eventId(eventKey) }),
      ...(metadata !== null && { metadata }),
    }),
  )
}

export async function asInput(reader: Reader, game: GameContent & { id: string }): Promise<ResultInput> {
  return present((await asInputs(reader, [game]))[0])
}
