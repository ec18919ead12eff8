import { once } from 'node:events'

const STOP_SIGNALS = ['SIGTERM', 'SIGINT', 'SIGHUP'] as const
const EXIT_GRACE_MS = 1_000

/**
 * Runs a command that lasts until it is told to stop. A second signal changes nothing, because one Ctrl-C
 * under `npm start` arrives twice: from the terminal and from npm.
 */
export async function runUntilStopped(run: (stop: AbortSignal) => Promise<void>): Promise<void> {
  const stop = new AbortController()
  for (const signal of STOP_SIGNALS)
    process.on(signal, () => {
      stop.abort()
    })
  try {
    await run(stop.signal)
  } finally {
    // A connection to a database that has gone silent must not keep the process alive.
    setTimeout(() => process.exit(), EXIT_GRACE_MS).unref()
  }
}

export async function stopped(stop: AbortSignal): Promise<void> {
  if (!stop.aborted) await once(stop, 'abort')
}
