import type { Caller } from '../../access/caller.js'
import { distinct, groupBy, indexBy, present } from '../../collections.js'
import { refusalOf, type RungsError } from '../../errors.js'
import { usersIn, type Game } from '../../games/game.js'
import { hasResult } from '../../games/status.js'
import { positionOf } from '../../rating/position.js'
import type { Snapshot } from '../../rating/standing.js'
import type { User } from '../../users/user.js'
import type { Variant } from '../../variants/variant.js'
import { mapGames } from '../chunks.js'
import { rateNewGames } from '../rerate/rerate.js'
import { addGames, numberGames } from '../store-games.js'
import type { LedgerTransaction } from '../transaction.js'
import { Drafts } from './drafts.js'
import type { Report } from './input.js'
import { checkRetry, earlierVersions } from './retries.js'
import { removeUnfinished, Seated } from './seated.js'
import { storedGames } from './stored.js'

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

export interface Submission {
  report: Report
  caller: Caller
}

/** Records and rates reports in list order. Each is accepted or rejected by itself. */
export async function recordResults(
  tx: LedgerTransaction,
  submissions: readonly Submission[],
): Promise<Receipt[]> {
  const given = submissions.map(({ report }) => report)
  const [stored, drafts, keys] = await Promise.all([
    storedGames(tx.writer, distinct(given.map((report) => report.id))),
    Drafts.of(tx, given),
    numberGames(tx, given.length),
  ])
  const earlier = await earlierVersions(tx.writer, stored)
  const seated = await Seated.of(tx, stored, drafts)
  const games = indexBy(stored, (game) => game.id)

  const reports = [...given]
  const firsts = new Map<string, { report: Report; index: number }>()
  const refusals = await mapGames(given, (each, index) =>
    refusalOf(() => {
      const known = games.get(each.id)
      const report = (reports[index] = seated.complete(each, known))
      if ((known && hasResult(known)) || firsts.has(report.id)) return
      drafts.accept(report, present(submissions[index]).caller, known)
      firsts.set(report.id, { report, index })
    }),
  )

  let snapshots: Snapshot[] = []
  if (firsts.size > 0) {
    await drafts.createMissing()
    removeUnfinished(
      tx,
      stored.filter((game) => firsts.has(game.id)),
    )
    const contents = await mapGames(
      [...firsts.values()].map(({ report }) => report),
      (report) => drafts.draftOf(report, games.get(report.id)),
    )
    const added = await addGames(tx, contents, keys)
    for (const game of added) games.set(game.id, game)
    snapshots = await rateNewGames(tx, added, [...drafts.events.values()])
  }
  const snapshotsByTurn = groupBy(snapshots, (snapshot) => snapshot.turn)

  return mapGames(reports, (report, index): Receipt => {
    const refusal = refusals[index]
    if (refusal) return { status: 'REJECTED', error: refusal }
    const game = present(games.get(report.id))
    const isFirst = firsts.get(report.id)?.index === index
    const error = refusalOf(() => {
      if (!isFirst)
        checkRetry(game, earlier.get(game.key) ?? [], drafts.contentOf(report), report.playedAt != null)
    })
    if (error) return { status: 'REJECTED', error }

    const users = usersIn(report)
      .map((id) => drafts.users.get(id))
      .filter((user) => user !== undefined)
    const known = {
      variant: drafts.variantOf(report),
      users,
      snapshots: snapshotsByTurn.get(positionOf(game).turn) ?? [],
    }
    return { status: isFirst ? 'CREATED' : 'DUPLICATE', game, known }
  })
}
