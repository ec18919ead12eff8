import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { withClient, type Client, type Endpoint } from './client.js'

/** A slow server needs longer than a phase's warm-up before its code is compiled. */
const LEAST_WARM_UP_ANSWERS = 300

/** Sends an operation, and throws unless the answer is right. */
export type Operation = (client: Client) => Promise<unknown>

export interface Phase {
  warmUpMs: number
  measureMs: number
}

export function percentile(values: readonly number[], share: number): number {
  const value = values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1]
  assert(value !== undefined, 'Nothing was measured.')
  return value
}

export const median = (values: readonly number[]): number => percentile(values, 0.5)

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now()
  await work()
  return performance.now() - start
}

/** Keeps every connection busy, and counts the answers that arrive after the warm-up. */
export async function saturate(
  endpoint: Endpoint,
  connections: number,
  { warmUpMs, measureMs }: Phase,
  operation: Operation,
): Promise<{ perSecond: number; medianMs: number }> {
  const warmAt = performance.now() + warmUpMs
  let answers = 0
  let end = Infinity
  const waits: number[] = []
  const keepBusy = async (client: Client): Promise<void> => {
    while (performance.now() < end) {
      const wait = await timed(() => operation(client))
      const now = performance.now()
      if (end === Infinity) {
        if (++answers >= LEAST_WARM_UP_ANSWERS && now >= warmAt) end = now + measureMs
      } else if (now < end) waits.push(wait)
    }
  }
  try {
    await Promise.all(Array.from({ length: connections }, () => withClient(endpoint, keepBusy)))
  } finally {
    // One wrong answer stops the other connections too.
    end = 0
  }
  return { perSecond: waits.length / (measureMs / 1000), medianMs: median(waits) }
}

/** Repeats an operation on a fixed timetable until `work` ends, and answers how long each one took. */
export function during(
  work: Promise<unknown>,
  endpoint: Endpoint,
  perSecond: number,
  operation: Operation,
): Promise<number[]> {
  let working = true
  const stop = (): boolean => (working = false)
  work.then(stop, stop)
  return withClient(endpoint, async (client) => {
    const waits: number[] = []
    for (let due = performance.now(); working;) {
      waits.push(await timed(() => operation(client)))
      due += 1000 / perSecond
      await sleep(Math.max(0, due - performance.now()))
    }
    return waits
  })
}

/** The median times of two operations. They take turns, so that a noisy moment hits both. */
export async function sideBySide(
  rounds: { warmUp: number; measured: number },
  small: () => Promise<unknown>,
  large: () => Promise<unknown>,
): Promise<{ smallMs: number; largeMs: number }> {
  const smallMs: number[] = []
  const largeMs: number[] = []
  for (let round = 0; round < rounds.warmUp + rounds.measured; round++) {
    smallMs.push(await timed(small))
    largeMs.push(await timed(large))
  }
  return { smallMs: median(smallMs.slice(rounds.warmUp)), largeMs: median(largeMs.slice(rounds.warmUp)) }
}
