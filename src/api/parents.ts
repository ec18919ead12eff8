// What stands behind each GraphQL type while a query runs. codegen.ts maps the types to these.
import type { Game, Side } from '../games/game.js'
import type { Revision } from '../games/revisions.js'
import type { Page } from '../input/page.js'
import type { BoardEntry } from '../leaderboard/board.js'
import type { Entry } from '../leaderboard/entries.js'
import type { Snapshot } from '../rating/standing.js'
import type { User } from '../users/user.js'

export type { Event as EventParent } from '../events/event.js'
export type { Ticket as TicketParent } from '../play/queue/tickets.js'
export type { Round as RoundParent } from '../play/tournament/records.js'
export type { Standing as StandingParent } from '../play/tournament/standings.js'
export type { PendingResult as PendingResultParent } from '../rating/career.js'
export type { SideForecast as SideForecastParent } from '../forecast/predict.js'
export type { Board as LeaderboardParent } from '../leaderboard/board.js'
export type { RatingUpdate as RatingUpdateParent } from '../updates/read.js'
export type { Variant as VariantParent } from '../variants/variant.js'
export type { Game as GameParent, Snapshot as RatingSnapshotParent, User as UserParent }

/** A leaderboard's entries come with their users and ranks. */
export type RatingParent = Entry & Partial<BoardEntry>
export type RevisionParent = Revision & Pick<Game, 'id'>
export type SideParent = Side & { game: Game }

export interface ParticipantParent {
  game: Game
  userKey: number
}

export type GameConnectionParent = Page<Game>
export type RatingSnapshotConnectionParent = Page<Snapshot>
export type UserConnectionParent = Page<User>
