// Keeps long work from holding up everyone else: by pausing it, by counting it, or by moving it to a thread.
// It knows nothing of what the work is.
import { setImmediate as nextTurn } from 'node:timers/promises'
import { chunksOf } from '../collections.js'
import { Queue } from './queue.js'
import type { Owner } from './room.js'

/** A request needs several turns of the event loop, and waits this long, plus one step, for each. */
const TURN_MS = 8

/** So that connections without end cannot stop all work. */
const LONGEST_SKIPPING_MS = 40

let turnStart: number | undefined
let lastWholeTurn = 0
let skipsNextTurn = false
let isResuming = false
/** They take turns, so that the public cannot keep key holders waiting, nor long steps short ones. */
const [keyless, others, brief] = [new Queue<() => void>(), new Queue<() => void>(), new Queue<() => void>()]
const QUEUES = [others, brief, keyless]

/** Counts from the first time that anyone asked in this turn of the event loop. */
function isTurnOver(): boolean {
  if (turnStart !== undefined) return performance.now() - turnStart >= TURN_MS
  const now = performance.now()
  const isSkipped = skipsNextTurn && now - lastWholeTurn < LONGEST_SKIPPING_MS
  skipsNextTurn = false
  turnStart = isSkipped ? -Infinity : (lastWholeTurn = now)
  setImmediate(() => (turnStart = undefined))
  return isSkipped
}

/** Leaves long work out of the next turn. Node accepts one connection in a turn, and thousands may wait behind it. */
export function skipTurn(): void {
  skipsNextTurn = true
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
  isResuming = true
  await nextTurn()
  while (QUEUES.some(({ size }) => size > 0)) {
    for (const queue of QUEUES) {
      if (queue.size === 0) continue
      while (isTurnOver()) await nextTurn()
      queue.shift()?.()
      await promisesSettled()
    }
  }
  isResuming = false
}

/**
 * Await it between the steps of long work. Once this turn of the event loop has had its share, it waits for a
 * later one. Until then it gives undefined, and costs next to nothing. Name the `owner` where a crowd may be waiting.
 */
export function pause(owner?: Pick<Owner, 'hasKey'>): Promise<void> | undefined {
  return pauseIn(owner?.hasKey === false ? keyless : others)
}

/** As `pause`, before a step that is known to be short, and of which only a few dozen can be waiting. */
export function pauseBriefly(): Promise<void> | undefined {
  return pauseIn(brief)
}

function pauseIn(queue: Queue<() => void>): Promise<void> | undefined {
  if (!isTurnOver()) return undefined
  return new Promise((resolve) => {
    queue.push(resolve)
    if (!isResuming) void resumeInOrder()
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
