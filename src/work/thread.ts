import { Piscina } from 'piscina'
import { RungsError } from '../errors.js'

const IDLE_MS = 60_000
const MOST_WAITING = 100

/** Threads do not inherit the loader that runs Rungs from its TypeScript source. */
function argumentsFor(moduleUrl: string): string[] {
  if (!moduleUrl.endsWith('.ts')) return []
  const register = `import { register } from ${JSON.stringify(import.meta.resolve('tsx/esm/api'))}; register()`
  return ['--import', `data:text/javascript,${encodeURIComponent(register)}`]
}

/**
 * For work that cannot pause, such as a library's. The function that this gives runs `task` on a thread of its own, one
 * call at a time. `task` must be exported under its own name by the module at `moduleUrl`, and take and give plain data.
 * A signal ends the thread.
 */
export function onThread<Input, Output>(
  moduleUrl: string,
  task: (input: Input) => Output | Promise<Output>,
  heapMb?: number,
): (input: Input, signal?: AbortSignal) => Promise<Output> {
  let thread: Piscina<Input, Output> | undefined

  function start(): Piscina<Input, Output> {
    const started = new Piscina<Input, Output>({
      filename: moduleUrl,
      name: task.name,
      minThreads: 0,
      maxThreads: 1,
      idleTimeout: IDLE_MS,
      execArgv: argumentsFor(moduleUrl),
      resourceLimits: { maxOldGenerationSizeMb: heapMb },
    })
    // A thread that cannot start fails the calls that wait for it, and not the process.
    return started.on('error', () => {
      if (thread === started) thread = undefined
      void started.destroy()
    })
  }

  return async (input, signal) => {
    thread ??= start()
    if (thread.queueSize < MOST_WAITING) return thread.run(input, { signal })
    throw new RungsError('UNAVAILABLE', 'Too many requests of this kind are waiting. Try again shortly.')
  }
}
