import type { Caller } from '../../access/caller.js'
import { chunksOf, distinct, indexBy, present } from '../../collections.js'
import { Columns, named, sql } from '../../db/sql.js'
import { badInput, quote, RungsError } from '../../errors.js'
import { EVENT, eventsById, type Event } from '../../events/event.js'
import { usersIn, type Game, type GameContent } from '../../games/game.js'
import { instantOf, refuseFuture } from '../../input/time.js'
import { addUsers, usersById, type User } from '../../users/user.js'
import type { Variant } from '../../variants/variant.js'
import { forEachChunk, PLAYERS_PER_CHUNK } from '../chunks.js'
import { refuseNegativeScores } from '../score-share.js'
import type { Draft } from '../store-games.js'
import type { LedgerTransaction } from '../transaction.js'
import type { Report } from './input.js'

/** Stands for a user or an event that does not exist, and equals no stored key. */
const UNKNOWN = -1

const NEW_EVENT = new Columns<Pick<Event, 'id' | 'name' | 'variantKey'>>({
  id: 'text',
  name: 'text',
  variantKey: 'int',
})

function* usersNamedIn(reports: readonly Report[]): Generator<string> {
  for (const { sides } of reports) for (const { users } of sides) yield* users
}

/** Turns reports into games: checks them against the ledger, and finds or makes what their ids name. */
export class Drafts {
  readonly #variants: ReadonlyMap<string, Variant>
  readonly #accepted: Report[] = []
  readonly #newEvents = new Map<string, Pick<Event, 'id' | 'name' | 'variantKey'>>()

  private constructor(
    private readonly tx: LedgerTransaction,
    readonly users: Map<string, User>,
    readonly events: Map<string, Event>,
  ) {
    this.#variants = indexBy(tx.family.members, (variant) => variant.id)
  }

  /** The reports' variants must be among the locked ones. */
  static async of(tx: LedgerTransaction, reports: readonly Report[]): Promise<Drafts> {
    const users = new Map<string, User>()
    await forEachChunk(chunksOf(usersNamedIn(reports), PLAYERS_PER_CHUNK), async (chunk) => {
      const ids = distinct(chunk).filter((id) => !users.has(id))
      if (ids.length > 0) for (const [id, user] of await usersById(tx.writer, ids)) users.set(id, user)
    })
    const events = await eventsById(tx.writer, distinct(reports.flatMap((report) => report.event ?? [])))
    return new Drafts(
      tx,
      users,
      indexBy(events, (event) => event.id),
    )
  }

  variantOf(report: Report): Variant {
    return present(this.#variants.get(report.variant))
  }

  /**
   * Throws if the ledger cannot take the report from this caller. Nothing is created for one that is refused.
   * A game that is `stored` in an event may stay in it, whoever's the event is.
   */
  accept(report: Report, caller: Caller, stored?: Game): void {
    refuseFuture(this.#playedAt(report), 'playedAt', this.tx.now)
    if (report.rated !== false) refuseNegativeScores(this.tx.family, this.variantOf(report).key, report.sides)
    this.#checkAliases(report)
    this.#claimEvent(report, caller, stored)
    this.#accepted.push(report)
  }

  /** Creates the users and events that accepted reports name for the first time. */
  async createMissing(): Promise<void> {
    await forEachChunk(chunksOf(usersNamedIn(this.#accepted), PLAYERS_PER_CHUNK), (ids) =>
      addUsers(this.tx.writer, ids, this.users),
    )
    if (this.#newEvents.size === 0) return
    const statement = sql`${NEW_EVENT.insert('Event', [...this.#newEvents.values()])} RETURNING ${EVENT.names}`
    for (const event of await this.tx.writer.rows<Event>(named('add events', statement))) {
      this.events.set(event.id, event)
    }
  }

  contentOf(report: Report): GameContent {
    return {
      variantKey: this.variantOf(report).key,
      sides: report.sides.map(({ users, score, place, forfeit }) => ({
        users: users.map((id) => this.users.get(id)?.key ?? UNKNOWN),
        score: score ?? null,
        place: place ?? null,
        ...(forfeit && { forfeit }),
      })),
      playedAt: this.#playedAt(report),
      rated: report.rated !== false && !report.sides.some((side) => side.forfeit),
      neutral: report.neutral ?? false,
      handicap: report.handicap ?? 0,
      weight: report.weight ?? 1,
      eventKey: report.event == null ? null : (this.events.get(report.event)?.key ?? UNKNOWN),
      metadata: report.metadata ?? null,
    }
  }

  /** `unfinished` is the game with seats that the report ends. */
  draftOf(report: Report, unfinished?: Game): Draft {
    const { round = report.round ?? null, seats = null, unratedBecause = null } = unfinished ?? {}
    const draft = { id: report.id, round, seats, unratedBecause, scrubbed: false, ...this.contentOf(report) }
    // Someone who sat in it has been erased, and what the caller knows of them must not come back.
    return unfinished?.scrubbed ? { ...draft, scrubbed: true, metadata: null } : draft
  }

  #playedAt(report: Report): number {
    return instantOf(report.playedAt ?? this.tx.now, this.variantOf(report).settings.timeZone)
  }

  #checkAliases(report: Report): void {
    const seen = new Map<string, string>()
    for (const id of usersIn(report)) {
      const person = this.users.get(id)?.id ?? id
      const other = seen.get(person)
      if (other)
        throw badInput(
          'sides',
          `names ${quote(other)} and ${quote(id)}, who were merged: list each user once.`,
        )
      seen.set(person, id)
    }
  }

  #claimEvent(report: Report, caller: Caller, stored: Game | undefined): void {
    if (report.event == null) return
    const { family } = this.tx
    const variant = this.variantOf(report)
    const event = this.events.get(report.event) ?? this.#newEvents.get(report.event)
    if (!event) {
      this.#newEvents.set(report.event, { id: report.event, name: report.event, variantKey: variant.key })
    } else if (
      !family.has(event.variantKey) ||
      family.get(event.variantKey).familyKey !== variant.familyKey
    ) {
      const cause = `The event ${quote(event.id)} belongs to variants that are not related to ${quote(variant.id)}`
      throw new RungsError('CONFLICT', `${cause}: use another event id.`)
    } else if (
      !this.tx.isOpenTo(caller, event) &&
      this.events.get(event.id)?.key !== (stored?.eventKey ?? UNKNOWN)
    ) {
      const cause = `The event ${quote(event.id)} belongs to a variant that your key does not hold for`
      throw new RungsError('FORBIDDEN', `${cause}: use another event id, or a key that does.`)
    }
  }
}
