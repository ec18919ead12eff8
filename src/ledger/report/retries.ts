import { isDeepStrictEqual } from 'node:util'
import { distinct, groupBy } from '../../collections.js'
import type { Reader } from '../../db/database.js'
import { array, named, sql } from '../../db/sql.js'
import { quote, RungsError } from '../../errors.js'
import { usersIn, type Game, type GameContent } from '../../games/game.js'
import { revisionsOf } from '../../games/revisions.js'

/** The versions that games had before they were revised, with merged users under their present keys. */
export async function earlierVersions(
  reader: Reader,
  games: readonly Game[],
): Promise<Map<number, GameContent[]>> {
  const revisions =
    games.length === 0
      ? []
      : await revisionsOf(
          reader,
          games.map((game) => game.key),
        )
  if (revisions.length === 0) return new Map()

  const userKeys = distinct(revisions.flatMap((revision) => usersIn(revision.previous)))
  const merges = await reader.rows<{ key: number; into: number }>(
    named(
      'read merges',
      sql`SELECT key, "mergedIntoKey" AS "into" FROM "User"
          WHERE key = ANY(${array('int', userKeys)}) AND "mergedIntoKey" IS NOT NULL`,
    ),
  )
  const mergedInto = new Map(merges.map(({ key, into }) => [key, into]))
  for (const side of revisions.flatMap((revision) => revision.previous.sides)) {
    side.users = side.users.map((key) => mergedInto.get(key) ?? key)
  }
  const byGame = groupBy(revisions, (revision) => revision.gameKey)
  return new Map([...byGame].map(([key, own]) => [key, own.map((revision) => revision.previous)]))
}

/** Under the names that the caller knows. Adding 0 turns −0, which the database does not keep, into 0. */
function comparable(game: GameContent): Record<string, unknown> {
  const { variantKey, playedAt, rated, neutral, handicap, weight, eventKey, metadata } = game
  const sides = game.sides.map(({ users, score, place, forfeit }) => [
    users.toSorted((a, b) => a - b),
    score === null ? null : score + 0,
    place,
    forfeit,
  ])
  return {
    variant: variantKey,
    sides,
    playedAt,
    rated,
    neutral,
    handicap: handicap + 0,
    weight,
    event: eventKey,
    metadata,
  }
}

export function differences(a: GameContent, b: GameContent): string[] {
  const [first, second] = [comparable(a), comparable(b)]
  return Object.keys(first).filter((field) => !isDeepStrictEqual(first[field], second[field]))
}

function idIsTaken({ id }: Game): RungsError {
  return new RungsError(
    'CONFLICT',
    `A game in another variant has the id ${quote(id)}: name that variant, or give this game a new id.`,
  )
}

/** Throws unless a report under a known id repeats what that game is, or once was. */
export function checkRetry(
  game: Game,
  earlier: readonly GameContent[],
  retry: GameContent,
  timeWasGiven: boolean,
): void {
  // Erasure has changed who a scrubbed game names, so only its variant is left to compare.
  const matters = (field: string): boolean =>
    game.scrubbed ? field === 'variant' : timeWasGiven || field !== 'playedAt'
  const changesFrom = (version: GameContent): string[] => differences(version, retry).filter(matters)
  if ([game, ...earlier].some((version) => changesFrom(version).length === 0)) return
  // Saying what else differs would let a key for one variant feel out the games of another.
  if (game.variantKey !== retry.variantKey) throw idIsTaken(game)

  const cause = `The game ${quote(game.id)} was already reported, and differs in ${changesFrom(game).join(' and ')}`
  throw new RungsError('CONFLICT', `${cause}. Give a new game a new id; to correct this one, use amendGame.`)
}
