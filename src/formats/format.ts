// Bytes in, plain records out. A reader knows its format, and nothing of the database or of who is asking.
import { RungsError } from '../errors.js'
import type { Json } from '../input/metadata.js'

/** One file to read, already unpacked. */
export interface InputFile {
  /** For messages: the path as it was given, with the entry's name for a file in an archive. */
  path: string
  /** Without folders or .gz. Imports of one name are taken for versions of one file. */
  name: string
  /** Starts from the first byte each time it is called. */
  bytes(): AsyncIterable<Buffer>
}

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd', 'ydm'] as const
export type DateOrder = (typeof DATE_ORDERS)[number]

export type Measure = 'rows' | 'cells' | 'players'

/** What a person can say of a table, where Rungs cannot tell or should not guess. Plain data. */
export interface Choices {
  /** From --columns: the header that plays each part. */
  columns?: Record<string, string>
  /** From --date-order. */
  dateOrder?: DateOrder
  /** From --ignore: columns to leave out, by header or number. */
  ignore?: string[]
  /** From --only: a row counts if, in each of these columns, it has one of the values given for it. */
  only?: { column: string; value: string }[]
  /** From --team: whose log it is. */
  team?: string
  /** From --low-wins: in every game, or in those whose `group` is listed. */
  lowWins?: true | string[]
  /** From --split-by: the column or field whose value becomes each game's `group`. */
  splitBy?: string
  /** From --partners: whether a cell such as Ann/Bob is a team. */
  partners?: boolean
  /** From --both-sides: whether a game has a row for each of its sides. */
  bothSides?: boolean
  /** From --all-played: no score is taken for the mark of a fixture or a forfeit. */
  allPlayed?: boolean
}

export interface ReadOptions extends Choices {
  /** From --encoding. */
  encoding?: string
  /** From --sheet. */
  sheet?: string
  /** Is told how much has been read so far, and may throw. */
  checkSize?: (measure: Measure, size: number) => void
}

/**
 * Milliseconds since 1970. A date, or a time without an offset, is a `wallClock`: written as if in UTC,
 * and meant in the variant's time zone.
 */
export type FileTime = { instant: number } | { wallClock: number }

export interface FileEvent {
  /** Tells the event from others, and stays the same when the file is renamed or added to. */
  id: string
  name: string
  finished: boolean
}

export interface FileGame {
  /** Only where it names the game everywhere, as a link does. A row number is not such an id. */
  id?: string
  /**
   * Set for a record that is written as the API takes it, with the variant that it names. Its ids are
   * then kept as they are, and users whose ids differ only in case stay apart.
   */
  native?: { variant: string | undefined }
  sides: { users: string[]; score?: number; place?: number; forfeit?: boolean }[]
  playedAt?: FileTime
  rated?: boolean
  neutral?: boolean
  handicap?: number
  weight?: number
  event?: FileEvent
  round?: number
  metadata?: Json
  /** Tells apart games with the same players, time and result: a hash of the moves, or a round. */
  fingerprint?: string
  /** What the id is made of, where further columns have turned the sides round or added scores or a time. */
  knownAs?: Pick<FileGame, 'sides' | 'playedAt'>
  /** For each side of one player, the rating that the record gives them. */
  ratings?: (number | undefined)[]
  /** With `splitBy`, the title or kind of game. */
  group?: string
}

export interface FileBye {
  event: FileEvent
  round: number
  users: string[]
  points: number
}

/** Completes "3 skipped as …". */
export type SkipReason =
  | 'byes'
  | 'forfeits'
  | 'phantom opponents'
  | 'unfinished'
  | 'not yet played'
  | 'unnamed players'
  | 'games against a computer'
  | 'cooperative plays'
  | 'solo plays'
  | 'ignored plays'
  | 'without an opponent'
  | 'unrated players'

export type Finding =
  | { kind: 'game'; line: number; game: FileGame }
  /** A bye or a forfeit in an event comes with what it scores there. */
  | { kind: 'skipped'; line: number; reason: SkipReason; bye?: FileBye; forfeit?: FileGame }
  /** A line in a list of names and ratings. */
  | { kind: 'rating'; line: number; user: string; rating: number; deviation?: number }
  /** A record that cannot be read. The cause is a sentence that also gives the remedy. */
  | { kind: 'bad'; line: number; cause: string }
  /** How the file was understood, such as "first side: column home_team". A dry run shows these. */
  | { kind: 'layout'; text: string }
  /** Something that was guessed or left out, and that every summary must mention. */
  | { kind: 'note'; text: string }

export interface Format {
  name: string
  /** In lower case, with the dot. */
  extensions: readonly string[]
  /** Judges by the start of the decoded text, for a file whose name does not tell. */
  recognises(head: string): boolean
  /** In the file's order, and in batches, since a million single steps of an async generator are slow. */
  read(file: InputFile, options: ReadOptions): AsyncIterable<Finding[]>
}

/** A fault of a whole file, which --skip-bad cannot pass over. */
export function unreadable(file: Pick<InputFile, 'path'>, cause: string, line?: number): RungsError {
  return new RungsError('BAD_USER_INPUT', `${placeIn(file, line)}: ${cause}`)
}

/** To read every game where only some were asked for would be silently wrong. */
export function refuseOnly(file: InputFile, { only }: Choices, what: string): void {
  if (only)
    throw unreadable(
      file,
      `--only chooses among the rows of a table, and this is ${what}. Leave it out, or give --split-by.`,
    )
}

export function placeIn({ path }: Pick<InputFile, 'path'>, line?: number): string {
  return line === undefined ? path : `${path}, line ${String(line)}`
}
