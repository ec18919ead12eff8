import { RungsError } from '../../errors.js'
import type { Declarations } from './document.js'

export type Outcome = 'created' | 'updated' | 'unchanged' | 'restored' | 'voided' | 'unknown'

/** How many of each section's records met each fate. */
export class Outcomes {
  readonly counts: Partial<Record<keyof Declarations, Partial<Record<Outcome, number>>>> = {}

  add(section: keyof Declarations, outcome: Outcome, number = 1): void {
    if (number === 0) return
    const counts = (this.counts[section] ??= {})
    counts[outcome] = (counts[outcome] ?? 0) + number
  }
}

/** Says in a refusal where its cause is. */
export async function within<Result>(where: string, work: () => Promise<Result> | Result): Promise<Result> {
  try {
    return await work()
  } catch (error) {
    throw error instanceof RungsError ? new RungsError(error.code, `${where}: ${error.message}`) : error
  }
}
