import { quote, SetupError } from '../errors.js'
import { runUntilStopped } from './signals.js'
import { printProblem } from './terminal.js'

/** The reader has left, as in `rungs export | head`, or the terminal has closed. */
const NOBODY_READS = ['EPIPE', 'EIO']

/** A crash over output would leave the database running. Gives the errors that it has dealt with, as they come. */
export function catchOutputErrors(): ReadonlySet<unknown> {
  const caught = new Set<unknown>()
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      // A pipeline also hands the stream the errors of its source, which are the command's to report.
      if (!error.syscall || NOBODY_READS.includes(error.code ?? '')) return
      if (caught.size === 0 && stream === process.stdout)
        printProblem(`Cannot write the output (${error.code ?? error.message}). Send it to another place.`)
      caught.add(error)
      process.exitCode = 1
    })
  }
  return caught
}

/** Runs a command that writes a file. It outlives a signal, so as to remove what it has begun, and then fails. */
export function writeUnlessStopped(path: string, write: (stop: AbortSignal) => Promise<void>): Promise<void> {
  return runUntilStopped((stop) =>
    write(stop).catch((error: unknown) => {
      if (!stop.aborted || error instanceof SetupError) throw error
      throw new SetupError(`Stopped before ${quote(path)} was written.`, { cause: error })
    }),
  )
}
