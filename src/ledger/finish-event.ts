import { requireRole, type Caller } from '../access/caller.js'
import { sql } from '../db/sql.js'
import { requireEvent, type Event } from '../events/event.js'
import type { Ledger } from './ledger.js'
import { Reach } from './rerate/reach.js'
import { rerate } from './rerate/rerate.js'

/** Closes the event's period, as of just after its last counting game. Finishing it again changes nothing. */
export function finishEvent(ledger: Ledger, caller: Caller, id: string): Promise<Event> {
  requireRole(caller, 'REPORTER')
  return ledger.correctFor(
    (reader) => requireEvent(reader, caller, id),
    [],
    async (tx, event) => {
      if (event.finished) return event
      await tx.writer.run(sql`UPDATE "Event" SET finished = true WHERE key = ${event.key}`)
      const finished = { ...event, finished: true }
      const reach = new Reach(tx)
      await reach.addEvents([finished])
      await rerate(tx, reach, { cause: { kind: 'progress' } })
      return finished
    },
  )
}
