import type { KeyHolder } from '../../access/caller.js'
import { distinct, flatMap, present } from '../../collections.js'
import { array, sql } from '../../db/sql.js'
import { refusalOf } from '../../errors.js'
import { eventsById } from '../../events/event.js'
import { gamesById, readGames, usersIn, type Game } from '../../games/game.js'
import { parse } from '../../input/parse.js'
import { label } from '../../input/text.js'
import { restoreVoidedFor, reviseGames, voiding } from '../../ledger/correct/revise.js'
import { Drafts } from '../../ledger/report/drafts.js'
import type { Report } from '../../ledger/report/input.js'
import { addGames, numberGames } from '../../ledger/store-games.js'
import type { LedgerTransaction } from '../../ledger/transaction.js'
import { BYE, type Bye } from '../../play/tournament/records.js'
import { addUsers, usersById } from '../../users/user.js'
import type { FileBye, FileGame } from '../../formats/format.js'
import { checkGame, checkTime, type Target } from './check-game.js'
import { GameIds, idIn } from './identity.js'
import { tidy, type Names } from './names.js'
import { oneUserTwice } from './staged-game.js'

const GONE = 'No longer a forfeit in the imported file'

/** The byes and forfeits of imported events. They score there and bear on no rating, so they simply follow the file. */
export class Unplayed {
  readonly #byes: (Omit<FileBye, 'event'> & { event: string })[] = []
  readonly #forfeits = new Map<string, Report>()

  constructor(
    private readonly target: Target,
    private readonly names: Names,
  ) {}

  /** One that the API would refuse stays skipped, as the summary says. */
  add({ bye, forfeit }: { bye?: FileBye | undefined; forfeit?: FileGame | undefined }): void {
    const { variantId } = this.target
    refusalOf(() => {
      if (bye) {
        const users = parse(label.array(), bye.users.map(tidy))
        this.#byes.push({ ...bye, event: idIn(variantId, tidy(bye.event.id)), users })
        for (const name of users) this.names.mention(name)
      }
      if (!forfeit) return
      const report = {
        ...checkGame(forfeit, this.target),
        playedAt: checkTime(forfeit.playedAt, this.target),
      }
      // The round is in the fingerprint and nobody plays twice in one, so there are no repeats to count.
      const id = new GameIds(`${variantId}:forfeit`, report.event ?? '').idFor(forfeit, report.sides)
      this.#forfeits.set(id, { ...report, id })
      for (const name of usersIn(report)) this.names.mention(name)
    })
  }

  /** `eventIds` are the events that the files tell of. */
  async store(tx: LedgerTransaction, eventIds: readonly string[], caller: KeyHolder): Promise<void> {
    const open = (await eventsById(tx.writer, eventIds)).filter((event) => tx.isOpenTo(caller, event))
    const events = new Map(open.map(({ id, key }) => [id, key]))
    if (events.size === 0) return
    await tx.flush()
    await this.#storeByes(tx, events)
    await this.#storeForfeits(tx, events, caller)
  }

  async #storeByes(tx: LedgerTransaction, events: ReadonlyMap<string, number>): Promise<void> {
    const { names } = this
    const byes = this.#byes
      .filter(({ event }) => events.has(event))
      .map((bye) => ({ ...bye, users: bye.users.map((name) => names.userId(name)) }))
    const ids = distinct(byes.flatMap((bye) => bye.users))
    const users = await usersById(tx.writer, ids)
    // Only for those who are known, or else importing a file again would bring back someone who was erased.
    const rows = byes.flatMap(({ event, round, points, users: own }, team) =>
      own.flatMap((id): Bye[] => {
        const user = users.get(id)
        return user ? [{ eventKey: present(events.get(event)), round, userKey: user.key, team, points }] : []
      }),
    )
    await tx.writer
      .run(sql`DELETE FROM "Bye" USING "User" u WHERE "eventKey" = ANY(${array('int', [...events.values()])})
                            AND u.key = "userKey" AND NOT u.erased`)
    await tx.writer.run(sql`${BYE.insert('Bye', rows)} ON CONFLICT DO NOTHING`)
  }

  async #storeForfeits(
    tx: LedgerTransaction,
    events: ReadonlyMap<string, number>,
    caller: KeyHolder,
  ): Promise<void> {
    const { names } = this
    const known = await gamesById(tx.writer, [...this.#forfeits.keys()])
    const fresh = [...this.#forfeits.values()]
      .filter(({ id, event }) => events.has(event ?? '') && !known.some((game) => game.id === id))
      .filter((report) => oneUserTwice(report, names) === undefined)
      .map((report) => ({
        ...report,
        sides: report.sides.map((side) => ({ ...side, users: side.users.map((name) => names.userId(name)) })),
      }))
    const drafts = await Drafts.of(tx, fresh)
    await addUsers(tx.writer, flatMap(fresh, usersIn), drafts.users)
    await addGames(
      tx,
      fresh.map((report) => drafts.draftOf(report)),
      await numberGames(tx, fresh.length),
    )

    const stored = await readGames(
      tx.writer,
      'read imported forfeits',
      sql`"Game" g WHERE "eventKey" = ANY(${array('int', [...events.values()])}) AND status = 'FORFEITED'`,
    )
    const gone = stored.filter(
      ({ id }) => id.startsWith(`${this.target.variantId}:forfeit:`) && !this.#forfeits.has(id),
    )
    const isOpen = (game: Game): boolean => tx.isOpenTo(caller, game)
    const by = caller.keyId
    await reviseGames(tx, gone.filter(isOpen).map(voiding), { action: 'VOID', reason: GONE, by })
    await reviseGames(tx, await restoreVoidedFor(tx, known.filter(isOpen), GONE), {
      action: 'RESTORE',
      reason: null,
      by,
    })
  }
}
