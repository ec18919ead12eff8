import type { Caller } from '../access/caller.js'
import { chunksOf, distinct } from '../collections.js'
import type { Database } from '../db/database.js'
import { gamesSince } from '../ledger/rerate/affected-games.js'
import {
  loadEventEnds,
  loadStartingRatings,
  usersWithHistory,
  type StoredStart,
} from '../ledger/rerate/load.js'
import { Family } from '../rating/family.js'
import { BEGINNING, type Position } from '../rating/position.js'
import { Replay, type CountingGame } from '../rating/replay.js'
import type { Settings } from '../rating/settings.js'
import { familyNow } from '../variants/read.js'
import type { Variant } from '../variants/variant.js'

const USERS_PER_READ = 10_000

/** A variant's ledger in memory, to be replayed under other settings. */
export interface Archive {
  variant: Variant
  family: Family<Variant>
  /** In order. They include any that only bear on what the variant's newcomers inherit. */
  games: CountingGame[]
  starts: StoredStart[]
  eventEnds: [number, Position][]
  now: number
}

export function readArchive(db: Database, caller: Caller, variantId: string): Promise<Archive> {
  return db.snapshot(
    async (reader) => {
      const { variant, family, now } = await familyNow(reader, caller, variantId)
      const scope = [variant, ...family.inheritsFrom(variant.key)]

      const games: CountingGame[] = []
      for await (const chunk of gamesSince(
        reader,
        family.sourcesOf(scope).map((source) => source.key),
        BEGINNING,
      )) {
        for (const { key, variantKey, playedAt, sides, neutral, handicap, weight, eventKey } of chunk) {
          games.push({ key, variantKey, playedAt, sides, neutral, handicap, weight, eventKey })
        }
      }
      const starts: StoredStart[] = []
      const variantKeys = scope.map((each) => each.key)
      for (const userKeys of chunksOf(await usersWithHistory(reader, variantKeys), USERS_PER_READ)) {
        starts.push(...(await loadStartingRatings(reader, { userKeys, variantKeys })))
      }
      const eventEnds = await loadEventEnds(reader, distinct(games.flatMap((game) => game.eventKey ?? [])))
      return { variant, family, games, starts, eventEnds, now }
    },
    { byIndex: true },
  )
}

/** A replay at the beginning of the archive, in which its variant has other settings. */
export function replayOf({ variant, family, starts, eventEnds }: Archive, settings: Settings): Replay {
  const changed = new Family(
    family.members.map((member) => (member === variant ? { ...member, settings } : member)),
  )
  const replay = new Replay(changed, [changed.get(variant.key), ...changed.inheritsFrom(variant.key)])
  for (const [eventKey, end] of eventEnds) replay.eventEnds.set(eventKey, end)
  for (const start of starts) replay.career(start.variantKey, start.userKey).start(start)
  return replay
}

export function countsInVariant({ variant, family }: Archive): (game: CountingGame) => boolean {
  const sources = new Set(family.sourcesOf([variant]).map((source) => source.key))
  return (game) => sources.has(game.variantKey)
}
