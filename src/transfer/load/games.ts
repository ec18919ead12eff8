import type { KeyHolder } from '../../access/caller.js'
import { distinct, indexBy } from '../../collections.js'
import { quote } from '../../errors.js'
import { gamesById } from '../../games/game.js'
import { hasResult } from '../../games/status.js'
import { parse } from '../../input/parse.js'
import { amended, restoreVoidedFor, reviseGames, voiding } from '../../ledger/correct/revise.js'
import { Intake } from '../../ledger/intake.js'
import type { Ledger } from '../../ledger/ledger.js'
import { Drafts } from '../../ledger/report/drafts.js'
import { resultInput, type Report } from '../../ledger/report/input.js'
import { differences } from '../../ledger/report/retries.js'
import { listVariants, unknownVariant } from '../../variants/read.js'
import type { Declarations } from './document.js'
import { Outcomes, within } from './outcomes.js'

/** Also how a later load knows the games that it may bring back. */
const UNDONE = 'Undone by rungs load'

function where({ id }: { id: string }): string {
  return `The game ${quote(id)}`
}

async function check(ledger: Ledger, caller: KeyHolder, records: Declarations['games']): Promise<Report[]> {
  const variants = await listVariants(ledger.db, caller)
  const reports = []
  for (const record of records) {
    reports.push(
      await within(where(record), () => {
        const report = parse(resultInput, record)
        if (!variants.some(({ id }) => id === report.variant)) throw unknownVariant(report.variant, variants)
        return report
      }),
    )
  }
  return reports
}

/** Adds the games that are new, and amends those that differ. One with no time keeps the time that it has. */
export async function declareGames(
  ledger: Ledger,
  caller: KeyHolder,
  records: Declarations['games'],
  outcomes: Outcomes,
): Promise<void> {
  if (records.length === 0) return
  const declared = await check(ledger, caller, records)

  await ledger.restructure('all', async (tx) => {
    const stored = indexBy(
      await gamesById(
        tx.writer,
        declared.map(({ id }) => id),
      ),
      (game) => game.id,
    )
    // Declaring the game of an erased person again would bring them back.
    const reports = declared
      .filter(({ id }) => !stored.get(id)?.scrubbed)
      .map((report) => ({ ...report, playedAt: report.playedAt ?? stored.get(report.id)?.playedAt }))
    const drafts = await Drafts.of(tx, reports)
    for (const report of reports) {
      await within(where(report), () => {
        drafts.accept(report, caller)
      })
    }
    await drafts.createMissing()
    const contents = reports.map((report) => drafts.draftOf(report))

    const fresh = contents.filter(({ id }) => !stored.has(id))
    const intake = new Intake(tx)
    await intake.add(fresh)
    for (const event of drafts.events.values()) intake.describe(event, event)
    await intake.rate()

    const amendments = contents.flatMap((content) => {
      const before = stored.get(content.id)
      return before && differences(before, content).length > 0
        ? { before, after: amended(before, content) }
        : []
    })
    await reviseGames(tx, amendments, {
      action: 'AMEND',
      reason: 'Changed in the loaded file',
      by: caller.keyId,
    })
    for (const { after } of amendments) stored.set(after.id, after)
    const restorations = await restoreVoidedFor(tx, [...stored.values()], UNDONE)
    await reviseGames(tx, restorations, { action: 'RESTORE', reason: 'Loaded again', by: caller.keyId })

    outcomes.add('games', 'created', fresh.length)
    outcomes.add('games', 'updated', amendments.length)
    outcomes.add('games', 'restored', restorations.length)
    outcomes.add(
      'games',
      'unchanged',
      stored.size - distinct([...amendments, ...restorations].map(({ after }) => after.id)).length,
    )
  })
}

export function undoGames(
  ledger: Ledger,
  caller: KeyHolder,
  records: Declarations['games'],
): Promise<Outcomes> {
  return ledger.restructure('all', async (tx) => {
    const ids = distinct(records.map(({ id }) => id))
    const games = await gamesById(tx.writer, ids)
    const standing = games.filter((game) => hasResult(game) && game.status !== 'VOID')
    await reviseGames(tx, standing.map(voiding), { action: 'VOID', reason: UNDONE, by: caller.keyId })

    const outcomes = new Outcomes()
    outcomes.add('games', 'voided', standing.length)
    outcomes.add('games', 'unchanged', games.length - standing.length)
    outcomes.add('games', 'unknown', ids.length - games.length)
    return outcomes
  })
}
