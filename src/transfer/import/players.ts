import { groupBy } from '../../collections.js'
import type { Reader } from '../../db/database.js'
import { sql } from '../../db/sql.js'
import { usersIn } from '../../games/game.js'
import { findNearMisses, MOST_COMPARED } from './near-misses.js'
import type { Staging } from './staging.js'
import type { Summary } from './summary.js'

/** Every game's players, as user ids. */
async function* lineUps(staging: Staging): AsyncGenerator<string[]> {
  for await (const chunk of staging.chunks()) for (const { report } of chunk) yield usersIn(report)
}

async function storedPlayers(
  reader: Reader,
  variantId: string,
): Promise<{ players: string[]; aliases: Set<string> }> {
  const players = await reader.rows<{ id: string }>(sql`
    SELECT "userId" AS id FROM "Rating" JOIN "Variant" ON key = "variantKey"
    WHERE "Variant".id = ${variantId} AND section <> 'HIDDEN' LIMIT ${MOST_COMPARED}`)
  const aliases = await reader.rows<{ id: string }>(
    sql`SELECT id FROM "User" WHERE "mergedIntoKey" IS NOT NULL`,
  )
  return { players: players.map(({ id }) => id), aliases: new Set(aliases.map(({ id }) => id)) }
}

/** Counts the players in the files, and points out names that may be one person. */
export async function describePlayers(
  reader: Reader | null,
  staging: Staging,
  summary: Summary,
): Promise<void> {
  const names = staging.names.takeEveryone()
  summary.players = names.size
  summary.joinedNames = staging.names.joined()
  if (names.size > MOST_COMPARED) return

  const stored = reader ? await storedPlayers(reader, summary.variant) : { players: [], aliases: [] }
  for (const alias of stored.aliases) names.delete(alias)
  const pairs = await findNearMisses(names, stored.players)
  const suspects = groupBy(pairs, ([, [first]]) => first)

  // Two who have played each other are two people.
  for await (const players of suspects.size > 0 ? lineUps(staging) : []) {
    const present = new Set(players)
    for (const name of players)
      for (const [id, [, other]] of suspects.get(name) ?? []) if (present.has(other)) pairs.delete(id)
  }
  summary.nearMisses = [...pairs.values()]
}
