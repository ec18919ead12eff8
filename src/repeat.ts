import { setTimeout as sleep } from 'node:timers/promises'

/** Runs a chore now, and again a pause after each run, until `signal` says stop. A failure does not end it. */
export async function repeat(
  chore: () => Promise<void>,
  { pauseMs, signal, onError }: { pauseMs: number; signal: AbortSignal; onError: (error: unknown) => void },
): Promise<void> {
  while (!signal.aborted) {
    await chore().catch(onError)
    await sleep(pauseMs, undefined, { signal }).catch(() => undefined)
  }
}
