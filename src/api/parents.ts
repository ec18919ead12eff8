// What stands behind each GraphQL type while a query runs. codegen.ts maps the types to these.
import type { Side } from '../games/game.js'
import type { GameOutline as Game } from '../games/outline.js'
import type { Page } from '../input/page.js'
import type { BoardEntry } from '../leaderboard/board.js'
import type { Entry } from '../leaderboard/entries.js'
import type { Round } from '../play/tournament/rounds.js'
import type { Snapshot } from '../rating/standing.js'
import type { User } from '../users/user.js'

export type { Event as EventParent } from '../events/event.js'
export type { Ticket as TicketParent } from '../play/queue/tickets.js'
export type { GameRevision as RevisionParent } from '../http/loaders/games.js'
export type { Standing as StandingParent } from '../play/tournament/standings.js'
export type { PendingResult as PendingResultParent } from '../rating/career.js'
export type { SideForecast as SideForecastParent } from '../forecast/predict.js'
export type { Board as LeaderboardParent } from '../leaderboard/board.js'
export type { RatingUpdate as RatingUpdateParent } from '../updates/read.js'
export type { Variant as VariantParent } from '../variants/variant.js'
export type { Game as GameParent, Snapshot as RatingSnapshotParent, User as UserParent }

/** A leaderboard's entries come with their users and ranks. */
export type RatingParent = Entry & Partial<BoardEntry>
/** A round that has just been paired comes with its games. */
export type RoundParent = Round & { games?: Game[] }
export type SideParent = Side & { game: Game }

export interface ParticipantParent {
  game: Game
  userKey: number
}

export type GameConnectionParent = Page<Game>
export type RatingSnapshotConnectionParent = Page<Snapshot>
export type UserConnectionParent = Page<User>
