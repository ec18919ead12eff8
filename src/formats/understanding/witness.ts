import { Fault } from '../table/cells.js'
import { clueReader } from '../table/clues.js'
import type { Clue, Partners, TwoSides } from '../table/layout.js'
import { isOutcome, type Reading } from '../table/results.js'
import { sittingReader } from '../table/sitting.js'
import { shareOf, type Sheet } from './sheet.js'

/** Who won each row of the sample, where that is told. */
export type Leads = readonly (number | undefined)[]

/** What one clue says of every row of the sample. */
export interface Witness {
  clue: Clue
  readings: Reading[]
  leads: Leads
  /** Of the cells that say anything, the share that can be read. */
  legible: number
  /** The share of its outcomes that name a winner, and not only scores. */
  stating: number
}

export type Hearing = (clue: Clue) => Witness

export function hearingOf({ rows }: Sheet, layout: TwoSides, partners: Partners | undefined): Hearing {
  const readSitting = sittingReader(layout, partners)
  const sittings = rows.map(readSitting)
  return (clue) => {
    const read = clueReader(layout, clue)
    const readings = rows.map((row, index) => {
      const sitting = sittings[index]
      return !sitting || sitting instanceof Fault || sitting.lineUps.some((names) => names.length === 0)
        ? 'not yet played'
        : read(row, sitting)
    })
    const outcomes = readings.filter(isOutcome)
    return {
      clue,
      readings,
      leads: readings.map((reading) => (isOutcome(reading) ? reading.lead : undefined)),
      legible: shareOf(
        readings.filter((reading) => typeof reading !== 'string'),
        isOutcome,
      ),
      stating: shareOf(outcomes, ({ isStated }) => isStated),
    }
  }
}

export interface Agreement {
  /** 1 where there is nothing to compare. */
  share: number
  compared: number
  against: number
}

/** How often `leads` has the winner of `others`. Level scores settle nothing, so they are not compared. */
export function agreementOf(leads: Leads, others: Leads): Agreement {
  const agreeing = others.flatMap((other, row) =>
    other && leads[row] !== undefined ? leads[row] === other : [],
  )
  const against = agreeing.filter((agrees) => !agrees).length
  return {
    share: agreeing.length === 0 ? 1 : 1 - against / agreeing.length,
    compared: agreeing.length,
    against,
  }
}

/** For each row, what the first of them says that says anything. */
export function firstLeads(witnesses: readonly Witness[]): Leads | undefined {
  return witnesses[0]?.leads.map((_, row) =>
    witnesses.map(({ leads }) => leads[row]).find((lead) => lead !== undefined),
  )
}
