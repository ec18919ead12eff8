import { distinct, groupBy, indexBy, present } from '../../collections.js'
import { refusalOf, type RungsError } from '../../errors.js'
import { gamesById, type Game } from '../../games/game.js'
import { positionOf } from '../../rating/position.js'
import type { Snapshot } from '../../rating/standing.js'
import type { User } from '../../users/user.js'
import type { Variant } from '../../variants/variant.js'
import { rateNewGames } from '../rerate/rerate.js'
import { addGames, numberGames } from '../store-games.js'
import type { LedgerTransaction } from '../transaction.js'
import { Drafts } from './drafts.js'
import type { Report } from './input.js'
import { checkRetry, earlierVersions } from './retries.js'

export interface Accepted {
  status: 'CREATED' | 'DUPLICATE'
  game: Game
  /** What the transaction had at hand anyway, so that answering needs no further reads. */
  known: { variant: Variant; users: User[]; snapshots: Snapshot[] }
}

export interface Rejected {
  status: 'REJECTED'
  error: RungsError
}

export type Receipt = Accepted | Rejected

/** Records and rates reports in list order. Each is accepted or rejected by itself. */
export async function recordResults(tx: LedgerTransaction, reports: readonly Report[]): Promise<Receipt[]> {
  const [stored, drafts, keys] = await Promise.all([
    gamesById(tx.writer, distinct(reports.map((report) => report.id))),
    Drafts.of(tx, reports),
    numberGames(tx, reports.length),
  ])
  const earlier = await earlierVersions(tx.writer, stored)
  const games = indexBy(stored, (game) => game.id)

  const firsts = new Map<string, Report>()
  const refusals = reports.map((report) =>
    refusalOf(() => {
      if (games.has(report.id) || firsts.has(report.id)) return
      drafts.accept(report)
      firsts.set(report.id, report)
    }),
  )

  let snapshots: Snapshot[] = []
  if (firsts.size > 0) {
    await drafts.createMissing()
    const contents = [...firsts.values()].map((report) => ({ id: report.id, ...drafts.contentOf(report) }))
    const added = addGames(tx, contents, keys)
    for (const game of added) games.set(game.id, game)
    snapshots = await rateNewGames(tx, added, [...drafts.events.values()])
  }
  const snapshotsByTurn = groupBy(snapshots, (snapshot) => snapshot.turn)

  return reports.map((report, index): Receipt => {
    const isFirst = firsts.get(report.id) === report
    const error =
      refusals[index] ??
      refusalOf(() => {
        if (isFirst) return
        const game = present(games.get(report.id))
        checkRetry(game, earlier.get(game.key) ?? [], drafts.contentOf(report), report.playedAt != null)
      })
    if (error) return { status: 'REJECTED', error }

    const game = present(games.get(report.id))
    const users = report.sides.flatMap((side) => side.users.flatMap((id) => drafts.users.get(id) ?? []))
    const known = {
      variant: drafts.variantOf(report),
      users,
      snapshots: snapshotsByTurn.get(positionOf(game).turn) ?? [],
    }
    return { status: isFirst ? 'CREATED' : 'DUPLICATE', game, known }
  })
}
