import { Piscina } from 'piscina'
import { RungsError } from '../errors.js'

const IDLE_MS = 60_000
const MOST_WAITING = 100

/** Threads do not inherit the loader that runs Rungs from its TypeScript source. */
function argumentsFor(moduleUrl: string): string[] {
  if (!moduleUrl.endsWith('.ts')) return []
  const register = `import { createRequire } from 'node:module'; createRequire(${JSON.stringify(moduleUrl)})('tsx/esm/api').register()`
  return ['--import', `data:text/javascript,${encodeURIComponent(register)}`]
}

/**
 * For work that cannot pause, such as a library's. The function that this gives runs `task` on a thread of its own, one
 * call at a time. `task` must be exported under its own name by the module at `moduleUrl`, and take and give plain data.
 */
export function onThread<Input, Output>(
  moduleUrl: string,
  task: (input: Input) => Output,
): (input: Input) => Promise<Output> {
  let thread: Piscina<Input, Output> | undefined
  return async (input) => {
    thread ??= new Piscina({
      filename: moduleUrl,
      name: task.name,
      minThreads: 0,
      maxThreads: 1,
      idleTimeout: IDLE_MS,
      execArgv: argumentsFor(moduleUrl),
    })
    if (thread.queueSize < MOST_WAITING) return thread.run(input)
    throw new RungsError('UNAVAILABLE', 'Too many requests of this kind are waiting. Try again shortly.')
  }
}
