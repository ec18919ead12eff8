import type { ImportRequest } from '../../transfer/import/request.js'

export interface Answer {
  /** The fields of the request that are to be replaced. */
  changes: Partial<ImportRequest>
  /** The words of a command line that say the same, not yet quoted. */
  flags: string[]
}
