import { present } from '../../collections.js'
import type { Eventually } from '../../eventually.js'
import { eventsByKey } from '../../events/event.js'
import { asInputs, type ResultInput } from '../../games/as-input.js'
import type { Side } from '../../games/game.js'
import {
  arrangeSides,
  metadataOfGames,
  outlinesById,
  outlinesByKey,
  sidesOfGames,
  type GameOutline,
} from '../../games/outline.js'
import { previousVersions, revisionNotesOf, type RevisionNote } from '../../games/revisions.js'
import type { Budget } from '../../work/budget.js'
import type { JsonText } from '../json/write.js'
import { inOrderOf, listsFor, type Batches, type BatchRead } from './batches.js'
import type { Door } from './door.js'
import { CHARACTERS_PER_FIELD, countedJson, loadMetadata } from './metadata.js'

/** A side is one row, with a list of up to a hundred keys. */
const PLAYERS_PER_ROW = 10
const LARGE_GAMES_PER_READ = 100
const REVISIONS_PER_READ = 200

export type GameRevision = RevisionNote & { gameId: string }

function idOf({ key }: { key: number }): string {
  return String(key)
}

export class GameLoaders {
  constructor(
    private readonly batches: Batches,
    private readonly budget: Budget,
    private readonly door: Door,
  ) {}

  byKey(key: number): Eventually<GameOutline | null> {
    return this.door.one(this.batches.byKey('game', key, outlinesByKey))
  }

  byId(id: string): Eventually<GameOutline | null> {
    const read: BatchRead<string, GameOutline | null> = async (reader, ids) =>
      inOrderOf(ids, await outlinesById(reader, ids), (game) => game.id)
    return this.door.one(this.batches.load('game by id', id, read))
  }

  sides(game: GameOutline): Eventually<Side[]> {
    if (game.sides) return game.sides
    const read: BatchRead<GameOutline, Side[]> = async (reader, games) => {
      const keys = games.map(({ key }) => key)
      const sides = await sidesOfGames(reader, keys)
      const players = sides.reduce((sum, side) => sum + side.users.length, 0)
      this.budget.countWork((players - sides.length) / PLAYERS_PER_ROW)
      this.budget.countEntries(players)
      return listsFor(keys, sides, (side) => side.gameKey).map((own, index) =>
        arrangeSides(present(games[index]), own),
      )
    }
    return this.batches.load('sides', game, read, { idOf, keysPerRead: LARGE_GAMES_PER_READ })
  }

  metadata({ key, metadata }: GameOutline): Eventually<JsonText | null> {
    if (metadata === undefined)
      return loadMetadata(this.batches, this.budget, 'game metadata', key, metadataOfGames)
    return metadata === null ? null : countedJson(this.budget, JSON.stringify(metadata))
  }

  revisions(game: GameOutline): Promise<GameRevision[]> {
    const read: BatchRead<GameOutline, GameRevision[]> = async (reader, games) => {
      const keys = games.map(({ key }) => key)
      const lists = listsFor(keys, await revisionNotesOf(reader, keys), (note) => note.gameKey)
      return games.map(({ id }, index) => present(lists[index]).map((note) => ({ ...note, gameId: id })))
    }
    return this.batches.load('revisions', game, read, { idOf })
  }

  /** The game as it would have been reported before a revision. Null if it was then in a variant behind the door. */
  async previous({ key, gameId, size }: GameRevision): Promise<ResultInput | null> {
    // Counted first, since one may be as large as hundreds of others.
    this.budget.countFields(size / CHARACTERS_PER_FIELD)
    await this.budget.proceed()
    const { previous } = await this.batches.byKey('previous', key, previousVersions, {
      keysPerRead: REVISIONS_PER_READ,
    })
    if (!(await this.door.one(previous))) return null

    const { eventKey } = previous
    const event =
      eventKey === null ? null : await this.door.one(this.batches.byKey('event', eventKey, eventsByKey))
    const game = { ...previous, key, id: gameId, eventKey: event?.key ?? null }
    return this.batches.load<typeof game, ResultInput>('previous as input', game, asInputs, { idOf })
  }
}
