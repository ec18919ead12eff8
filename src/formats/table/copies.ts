import { count } from '../../wording.js'
import { cell, type Row } from './cells.js'
import type { Context } from './details.js'
import type { Copies } from './layout.js'
import { isMeeting, type Meeting, type MeetingReader } from './meeting.js'
import { teamKey } from './mirrors.js'
import { Tally } from './tally.js'

/** The share of games that must have just the expected number of rows. */
export const MOSTLY_COPIED = 0.9

/** Counts groups of rows as they grow, and those among them that have just the expected size. */
class Sizes {
  #groups = 0
  #fitting = 0

  constructor(private readonly expected: number) {}

  grownTo(size: number): void {
    this.#groups += Number(size === 1)
    this.#fitting += Number(size === this.expected) - Number(size === this.expected + 1)
  }

  get mostlyFit(): boolean {
    return this.#fitting >= this.#groups * MOSTLY_COPIED
  }
}

/**
 * Tells a copy of a row from the row itself. Undefined unless the whole file has each game just so many times, in
 * succession or in all: its first rows may look so where later ones show rematches.
 */
export async function findCopies(
  { columns, times }: Copies,
  read: MeetingReader,
  { rows, remarks }: Context,
): Promise<((meeting: Meeting, row: Row) => boolean) | undefined> {
  const keyOf = ({ lineUps, verdict }: Meeting, row: Row): string =>
    [...lineUps.map(teamKey), verdict.lead, ...columns.map((column) => cell(row, column))].join('\t')
  const [inSuccession, inAll] = [new Sizes(times), new Sizes(times)]
  let seen = new Tally()
  let [last, run, equal] = ['', 0, 0]
  for await (const batch of rows()) {
    for (const row of batch) {
      const meeting = read(row)
      if (!isMeeting(meeting)) continue
      const key = keyOf(meeting, row)
      run = key === last ? run + 1 : 1
      last = key
      inSuccession.grownTo(run)
      const earlier = seen.get(key)
      seen.set(key, earlier + 1)
      inAll.grownTo(earlier + 1)
      equal += Number(earlier > 0)
    }
  }
  if (!inSuccession.mostlyFit && !inAll.mostlyFit) {
    remarks.note(`Counted ${count(equal, 'row')} that equal an earlier one as rematches.`)
    return undefined
  }
  seen = new Tally()
  return (meeting, row) => {
    const key = keyOf(meeting, row)
    const earlier = seen.get(key)
    seen.set(key, earlier + 1)
    return earlier % times !== 0
  }
}
