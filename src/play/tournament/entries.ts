import { z } from 'zod'
import { requireRole, type Caller } from '../../access/caller.js'
import { distinct, present } from '../../collections.js'
import { array, sql } from '../../db/sql.js'
import { quote, RungsError } from '../../errors.js'
import { EVENT_FORMATS, eventsById, requireEvent, type Event } from '../../events/event.js'
import { parse, wholeNumberBetween } from '../../input/parse.js'
import { label } from '../../input/text.js'
import type { Ledger } from '../../ledger/ledger.js'
import type { LedgerTransaction } from '../../ledger/transaction.js'
import { addUsers, parseUserIds, refuseErased, requireUser, usersById } from '../../users/user.js'
import { requireVariant } from '../../variants/read.js'

export const MOST_ENTRANTS = 500

const eventInput = z.strictObject({
  id: label,
  variant: label,
  name: label.nullish(),
  format: z.enum(EVENT_FORMATS),
  rounds: wholeNumberBetween(1, 1000).nullish(),
})

/** Creating the same event again changes nothing, so a retry is harmless. */
export async function createEvent(ledger: Ledger, caller: Caller, input: unknown): Promise<Event> {
  requireRole(caller, 'REPORTER')
  const { id, variant, format, ...given } = parse(eventInput, input)
  const { key: variantKey } = await requireVariant(ledger.db, caller, variant)
  const [name, plannedRounds] = [given.name ?? id, given.rounds ?? null]

  return ledger.append([variantKey], async ({ writer }) => {
    await writer.run(sql`INSERT INTO "Event" (id, name, "variantKey", format, "plannedRounds")
                         VALUES (${id}, ${name}, ${variantKey}, ${format}::"EventFormat", ${plannedRounds}) ON CONFLICT DO NOTHING`)
    const event = present((await eventsById(writer, [id]))[0])
    const isSame =
      event.name === name &&
      event.variantKey === variantKey &&
      event.format === format &&
      event.plannedRounds === plannedRounds
    if (isSame) return event
    throw new RungsError(
      'CONFLICT',
      `There is another event with the id ${quote(id)}: give this one a new id.`,
    )
  })
}

/** Runs `work` on an event that is not finished, under its family's lock. */
export function changeEvent<Result>(
  ledger: Ledger,
  caller: Caller,
  id: string,
  work: (tx: LedgerTransaction, event: Event) => Promise<Result>,
): Promise<Result> {
  requireRole(caller, 'REPORTER')
  return ledger.appendFor(
    (reader) => requireEvent(reader, caller, id),
    (tx, event) => {
      if (event.finished)
        throw new RungsError('CONFLICT', `The event ${quote(event.id)} is finished: create a new one.`)
      return work(tx, event)
    },
  )
}

/** Also brings back someone who withdrew. A late entrant starts with no points. */
export function enterEvent(
  ledger: Ledger,
  caller: Caller,
  request: { event: string; users: readonly string[] },
): Promise<Event> {
  return changeEvent(ledger, caller, request.event, async ({ writer }, event) => {
    const ids = parseUserIds(request.users, 'users')
    const users = await usersById(writer, ids)
    await addUsers(writer, ids, users)
    const userKeys = distinct(ids.map((id) => refuseErased(present(users.get(id))).key))
    await writer.run(sql`INSERT INTO "Entrant" ("eventKey", "userKey") SELECT ${event.key}::int, unnest(${array('int', userKeys)})
                         ON CONFLICT ("eventKey", "userKey") DO UPDATE SET withdrawn = false`)

    const playing = await writer.rows(
      sql`SELECT 1 FROM "Entrant" WHERE "eventKey" = ${event.key} AND NOT withdrawn`,
    )
    if (event.format === 'OPEN' || playing.length <= MOST_ENTRANTS) return event
    throw new RungsError(
      'LIMIT_EXCEEDED',
      `An event that Rungs pairs holds at most ${String(MOST_ENTRANTS)} players: split it into sections.`,
    )
  })
}

/** The user keeps their results, and is not paired again. A game that they are in still needs its result. */
export function withdrawFromEvent(
  ledger: Ledger,
  caller: Caller,
  request: { event: string; user: string },
): Promise<Event> {
  return changeEvent(ledger, caller, request.event, async ({ writer }, event) => {
    const user = await requireUser(writer, request.user, 'user')
    const entries = await writer.rows(
      sql`UPDATE "Entrant" SET withdrawn = true WHERE "eventKey" = ${event.key} AND "userKey" = ${user.key} RETURNING 1`,
    )
    if (entries.length > 0) return event
    throw new RungsError('NOT_FOUND', `${quote(user.id)} has not entered ${quote(event.id)}: check both ids.`)
  })
}
