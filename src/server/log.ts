import { pino, type Logger } from 'pino'
import { isUnavailable } from '../db/failures.js'
import type { Settings } from './settings.js'

const WARN = 40
const REPEAT_AFTER_MS = 60_000

/** JSON lines on stderr. A database in trouble fails every request, so only one a minute is a warning. */
export function createLog(level: Settings['logLevel']): Logger {
  let quietUntil = 0
  return pino(
    {
      level,
      hooks: {
        logMethod(entry, write, severity) {
          if (severity === WARN && isUnavailable((entry[0] as { err?: unknown } | undefined)?.err)) {
            if (performance.now() < quietUntil) {
              this.debug(...entry)
              return
            }
            quietUntil = performance.now() + REPEAT_AFTER_MS
          }
          write.apply(this, entry)
        },
      },
    },
    process.stderr,
  )
}
