import { indexBy, present } from '../collections.js'
import type { Reader } from '../db/database.js'
import { sql } from '../db/sql.js'
import type { Settings } from '../rating/settings.js'
import { statusAt } from '../rating/status.js'
import { displayName, usersByKey } from '../users/user.js'
import type { Archive } from './archive.js'
import { foresee } from './forecasts.js'

const TOP_PLAYERS = 10

export interface BoardPreview {
  rankedPlayers: number
  top: { user: string; name: string; rating: number; isRanked: boolean }[]
}

/** The leaderboard as it would stand now under some settings. Nothing is stored. */
export async function previewBoard(
  reader: Reader,
  archive: Archive,
  settings: Settings,
): Promise<BoardPreview> {
  const { replay } = foresee(archive, archive.games, settings)
  replay.closePeriods(archive.now)
  const erased = new Set(
    (await reader.rows<{ key: number }>(sql`SELECT key FROM "User" WHERE erased`)).map(({ key }) => key),
  )

  const players = [...replay.careers()].flatMap(({ ladder, userKey, standing }) => {
    if (!standing || ladder.key !== archive.variant.key || erased.has(userKey)) return []
    return {
      userKey,
      rating: standing.rating,
      isRanked: statusAt(standing, archive.now, settings) === 'RANKED',
    }
  })
  const top = players
    .sort((a, b) => Number(b.isRanked) - Number(a.isRanked) || b.rating - a.rating)
    .slice(0, TOP_PLAYERS)
  const users = indexBy(
    await usersByKey(
      reader,
      top.map(({ userKey }) => userKey),
    ),
    (user) => user.key,
  )
  return {
    rankedPlayers: players.filter(({ isRanked }) => isRanked).length,
    top: top.map(({ userKey, rating, isRanked }) => {
      const user = present(users.get(userKey))
      return { user: user.id, name: displayName(user), rating, isRanked }
    }),
  }
}
