import { counts, type Side } from '../../games/game.js'
import { findOutline, listGames } from '../../games/list.js'
import { hasResult } from '../../games/status.js'
import type { Resolvers } from '../../generated/resolvers.js'
import { positionOf } from '../../rating/position.js'
import { valueBefore, type Snapshot } from '../../rating/standing.js'
import type { Context } from '../../http/context.js'
import type { GameParent, ParticipantParent, SideParent } from '../parents.js'
import { connection } from '../shared/connection.js'
import { when, type Eventually } from '../../eventually.js'

function snapshotOf({ game, userKey }: ParticipantParent, { load }: Context): Eventually<Snapshot | null> {
  return counts(game)
    ? load.ratings.snapshot({ userKey, variantKey: game.variantKey, ...positionOf(game) })
    : null
}

function sidesOf(game: GameParent, sides: readonly Side[]): SideParent[] {
  return sides.map(({ users, score, place, forfeit }) => ({ users, score, place, forfeit, game }))
}

/** A request reads a large game's sides once, and may come to them thousands of times. */
const madeOnce = new WeakMap<readonly Side[], SideParent[]>()

function manySidesOf(game: GameParent, sides: readonly Side[]): SideParent[] {
  const parents = madeOnce.get(sides) ?? sidesOf(game, sides)
  madeOnce.set(sides, parents)
  return parents
}

export const games: Resolvers = {
  Query: {
    game: (_, { id }, { db, caller }) => findOutline(db, caller, id),
    games: (_, request, { db, caller }) => listGames(db, caller, request),
  },
  Game: {
    status: ({ status }) => (status === 'FORFEITED' ? 'FINISHED' : status),
    playedAt: (game) => (hasResult(game) ? game.playedAt : null),
    variant: ({ variantKey }, _, { load }) => load.variant(variantKey),
    sides: (game, _, { load }) =>
      game.sides
        ? sidesOf(game, game.sides)
        : when(load.games.sides(game), (sides) => manySidesOf(game, sides)),
    metadata: (game, _, { caller, load }) => caller && load.games.metadata(game),
  },
  Side: {
    forfeit: ({ forfeit }) => forfeit ?? false,
    participants: ({ game, users }) => users.map((userKey) => ({ game, userKey })),
  },
  Participant: {
    user: ({ userKey }, _, { load }) => load.user(userKey),
    before: (participant, _, context) =>
      when(snapshotOf(participant, context), (step) => step && valueBefore(step)),
    after: (participant, _, context) => snapshotOf(participant, context),
    change: (participant, _, context) =>
      when(snapshotOf(participant, context), (step) => step && step.rating - step.ratingBefore),
  },
  GameConnection: connection,
}
