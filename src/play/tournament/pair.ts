import { onThread } from '../../work/thread.js'
import type { Contender } from './contender.js'
import { pairRoundRobin } from './round-robin.js'
import { pairSwiss } from './swiss.js'

/** A matching takes about the cube of the field in time. Up to this many, that is a few milliseconds. */
const SMALL_FIELD = 32

interface Task {
  format: 'SWISS' | 'ROUND_ROBIN'
  field: readonly Contender[]
  roundsSoFar: number
}

/** By users' keys, with the first side first. */
export interface PairedKeys {
  pairs: number[][]
  byes: number[]
}

/** @public The thread finds it by its name. */
export function pairHere({ format, field, roundsSoFar }: Task): PairedKeys | undefined {
  const pairings = format === 'SWISS' ? pairSwiss(field) : pairRoundRobin(field, roundsSoFar)
  const keysOf = (players: readonly Contender[]): number[] => players.map(({ key }) => key)
  return pairings && { pairs: pairings.pairs.map(keysOf), byes: keysOf(pairings.byes) }
}

const pairOnThread = onThread(import.meta.url, pairHere)

/** Undefined if no legal pairing is left. */
export async function pairField(task: Task): Promise<PairedKeys | undefined> {
  return task.field.length <= SMALL_FIELD ? pairHere(task) : pairOnThread(task)
}
