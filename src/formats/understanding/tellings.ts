import type { Clue } from '../table/layout.js'
import type { Seating } from './seating.js'
import type { Profile, Sheet } from './sheet.js'
import type { Leads } from './witness.js'

/** A game of the sample, as one row tells it. */
export interface Telling {
  row: number
  sides: string[]
  pair: string
  winner: string
}

export function tellingsIn({ groups }: Seating, leads: Leads): Telling[] {
  return leads.flatMap((lead, row) => {
    const sides = groups.map((group) =>
      group
        .map(({ values }) => values[row])
        .sort()
        .join(),
    )
    return lead === undefined
      ? []
      : {
          row,
          sides,
          pair: sides.toSorted().join('\t'),
          winner: lead === 0 ? '' : (sides[lead > 0 ? 0 : 1] ?? ''),
        }
  })
}

/** The two sides' columns of scores, if the table has such. */
export function scoresAmong({ profileOf }: Sheet, clues: readonly Clue[]): Profile[] {
  return clues.find(({ kind }) => kind === 'scores')?.columns.map(profileOf) ?? []
}

export function keyIn(columns: readonly Profile[], row: number): string {
  return columns.map(({ values }) => values[row]).join('\t')
}
