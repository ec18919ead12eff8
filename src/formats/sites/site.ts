// Exports that are known for what they are. A site's reader gets parsed records, and knows nothing of JSON or YAML.
import type { Finding, InputFile, ReadOptions } from '../format.js'
import type { Entry, Outline } from '../records/outline.js'
import type { Shape } from '../records/shape.js'

export interface Export {
  file: InputFile
  options: ReadOptions
  outline: Outline
  /** Where its games stand. */
  shapes: Shape[]
}

export interface SiteReader {
  findingOf(entry: Entry): Finding
  /** Asked for after the last game. */
  notes(): Finding[]
}

export interface Site {
  name: string
  /** For a dry run, which fields are the sides. */
  layout: string
  /** Whether objects of this shape are its games. */
  holds(shape: Shape): boolean
  /** For a file without its games: the cause and remedy, if this shape shows that it is from the site all the same. */
  lacksGames?(shape: Shape): string | undefined
  open(source: Export): SiteReader | Promise<SiteReader>
}
