import { once } from 'node:events'
import { constants } from 'node:os'

const STOP_SIGNALS = ['SIGTERM', 'SIGINT', 'SIGHUP'] as const
const EXIT_GRACE_MS = 1_000

/**
 * Runs a command that lasts until it is told to stop. A second signal changes nothing, because one Ctrl-C
 * under `npm start` arrives twice: from the terminal and from npm.
 */
export async function runUntilStopped(run: (stop: AbortSignal) => Promise<void>): Promise<void> {
  const stop = new AbortController()
  const stopListening = onStopSignals(() => {
    stop.abort()
  })
  try {
    await run(stop.signal)
  } finally {
    // A connection to a database that has gone silent must not keep the process alive.
    setTimeout(() => {
      // Exiting waits for a device or a disk that does not answer. Then the next signal has to kill.
      stopListening()
      process.exit()
    }, EXIT_GRACE_MS).unref()
  }
}

/**
 * Keeps a signal from killing the process until `run` has cleaned up, and then lets it. The shell sees a
 * command that was interrupted, so a script or a loop around it ends too.
 */
export async function deferSignals<Result>(run: (stop: AbortSignal) => Promise<Result>): Promise<Result> {
  const stop = new AbortController()
  const received: NodeJS.Signals[] = []
  const stopListening = onStopSignals((signal) => {
    received.push(signal)
    stop.abort()
  })
  try {
    return await run(stop.signal)
  } finally {
    stopListening()
    if (received[0]) dieOf(received[0])
  }
}

function onStopSignals(listener: (signal: NodeJS.Signals) => void): () => void {
  for (const signal of STOP_SIGNALS) process.on(signal, listener)
  return () => {
    for (const signal of STOP_SIGNALS) process.off(signal, listener)
  }
}

function dieOf(signal: NodeJS.Signals): never {
  if (process.platform !== 'win32') process.kill(process.pid, signal)
  // The first process of a container outlives that.
  process.exit(128 + constants.signals[signal])
}

export async function stopped(stop: AbortSignal): Promise<void> {
  if (!stop.aborted) await once(stop, 'abort')
}
