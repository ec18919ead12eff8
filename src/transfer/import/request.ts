import type { FileOptions, OpenFile } from '../../formats/detect.js'
import type { InputFile } from '../../formats/format.js'
import type { NamedUser } from './user-option.js'

export interface ImportRequest extends FileOptions {
  variant: string
  /** Reads the files in another place than this thread, with options of its own. */
  open?: (file: InputFile) => Promise<OpenFile>
  dryRun?: boolean
  skipBad?: boolean
  /** Takes the ratings that games give their players as starting ratings. */
  startingRatings?: boolean
  /** Who names in the files are, whatever would be found for them. */
  users?: NamedUser[]
  /** What to do with games of an earlier import that have changed or gone. Without it, they stop the import. */
  onChange?: 'replace' | 'add'
  onProgress?: (stage: 'Reading' | 'Writing' | 'Rating', done: number, total?: number) => void
}
