import { sql } from '../db/sql.js'
import type { Writer } from '../db/database.js'

/** For a merge: one user's places in events pass to another, who keeps their own where both have one. */
export async function handOverPlay(writer: Writer, fromKey: number, intoKey: number): Promise<void> {
  await writer.run(sql`
    WITH entries AS (DELETE FROM "Entrant" WHERE "userKey" = ${fromKey} RETURNING *),
         byes AS (DELETE FROM "Bye" WHERE "userKey" = ${fromKey} RETURNING *),
         tickets AS (DELETE FROM "Ticket" WHERE "userKey" = ${fromKey}),
         entered AS (INSERT INTO "Entrant" ("eventKey", "userKey", withdrawn)
                     SELECT "eventKey", ${intoKey}::int, withdrawn FROM entries ON CONFLICT DO NOTHING)
    INSERT INTO "Bye" ("eventKey", round, "userKey", team, points)
    SELECT "eventKey", round, ${intoKey}::int, team, points FROM byes ON CONFLICT DO NOTHING`)
}

/** For an erasure: nobody is paired with the user again. */
export async function retireFromPlay(writer: Writer, userKey: number): Promise<void> {
  await writer.run(sql`WITH tickets AS (DELETE FROM "Ticket" WHERE "userKey" = ${userKey})
                       UPDATE "Entrant" SET withdrawn = true WHERE "userKey" = ${userKey}`)
}
