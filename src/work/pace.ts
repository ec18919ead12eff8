// Keeps long work from holding up everyone else: by pausing it, by counting it, or by moving it to a thread.
// It knows nothing of what the work is.
import { setImmediate as nextTurn } from 'node:timers/promises'
import { chunksOf } from '../collections.js'

/** A request needs several turns of the event loop, and waits this long, plus one step, for each. */
const TURN_MS = 8

let turnStart: number | undefined
let waiting: (() => void)[] = []

/** Counts from the first time that anyone asked in this turn of the event loop. */
function isTurnOver(): boolean {
  if (turnStart !== undefined) return performance.now() - turnStart >= TURN_MS
  turnStart = performance.now()
  setImmediate(() => (turnStart = undefined))
  return false
}

/** Resolves once all promises that can settle without input or output have. */
async function promisesSettled(): Promise<void> {
  await Promise.resolve()
  await new Promise((resolve) => {
    process.nextTick(resolve)
  })
}

/** One at a time, so that many long tasks together take no more of a turn than one. */
async function resumeInOrder(): Promise<void> {
  await nextTurn()
  for (let next = 0; next < waiting.length; next++) {
    if (isTurnOver()) {
      ;[waiting, next] = [waiting.slice(next), 0]
      while (isTurnOver()) await nextTurn()
    }
    waiting[next]?.()
    await promisesSettled()
  }
  waiting = []
}

/**
 * Await it between the steps of long work. Once this turn of the event loop has had its share, it waits for a
 * later one. Until then it gives undefined, and costs next to nothing.
 */
export function pause(): Promise<void> | undefined {
  if (!isTurnOver()) return undefined
  return new Promise((resolve) => {
    if (waiting.push(resolve) === 1) void resumeInOrder()
  })
}

/** As Array's map, with a pause before each item where one is due. */
export async function mapWithPauses<Item, Result>(
  items: Iterable<Item>,
  resultOf: (item: Item, index: number) => Result,
): Promise<Result[]> {
  const results: Result[] = []
  for (const item of items) {
    const paused = pause()
    if (paused) await paused
    results.push(resultOf(item, results.length))
  }
  return results
}

const ITEMS_PER_CHUNK = 500

/** As Promise.all over a map, for a few hundred items at a time, with a pause between them where one is due. */
export async function mapInChunks<Item, Result>(
  items: readonly Item[],
  resultOf: (item: Item) => Result | Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = []
  for (const chunk of chunksOf(items, ITEMS_PER_CHUNK)) {
    results.push(...(await Promise.all(chunk.map(async (item) => resultOf(item)))))
    await pause()
  }
  return results
}
