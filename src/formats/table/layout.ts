// A table is rows, then an understanding, then games. This folder turns rows into games by an understanding,
// which is plain data. Finding one is the job of ../understanding.
import type { Column } from './cells.js'

/** The pair of words by which a table tells its two sides apart. */
export type Family = 'colour' | 'venue' | 'outcome' | 'number' | 'team colour' | 'opponent'

export interface Side {
  players: Column[]
  /** Every column that names the side, its ids too, since a winner column may use any of them. */
  aliases: Column[]
  /** Such as "white", "h" and "player2": the words by which a result names the side. */
  words: string[]
}

/** Whose result or score a cell gives. The host is White, or at home. The team is that of --team. */
export type View = 'first' | 'second' | 'host' | 'team'

/** Columns that tell how a game of two sides ended. Those that come in pairs have the first side's first. */
export interface Clue {
  kind:
    | 'winner'
    | 'loser'
    | 'retired'
    | 'result'
    | 'draw'
    | 'flags'
    | 'places'
    | 'scores'
    | 'sets'
    | 'set scores'
    | 'periods'
    | 'shoot-out'
  columns: Column[]
  view: View
  /** For a result such as 2-1, where that differs from the view of one such as W. */
  scoreView?: View
  /** What letters and numbers stand for: 1 for a win, 0 for a draw, -1 for a loss. */
  codes?: Record<string, number>
  /** A second score in brackets is a shoot-out, and not the score at half time. */
  hasShootOuts?: boolean
  /** It says by how much the side won, or with a minus lost. */
  isMargin?: boolean
  /** It settles level games as a shoot-out does, but is extra time. */
  isExtraTime?: boolean
  /** A fixture has its time of day in place of a result. */
  hasKickOffs?: boolean
  /** The winner is given by the letters that start its name, as B for "B: Otters". */
  isByPrefix?: boolean
  /** It mostly holds players' names, so that "Henrik B" is a name and not side B. */
  isByName?: boolean
  /** Names, folded, that are players' own, and so no misspelling of another. Without it, no slip is forgiven. */
  knownNames?: string[]
  /** It says only whether the side won, so that "no" with level scores is a draw. */
  isYesOrNo?: boolean
  /** Its scores are not in the order of the sides, so they count only where they agree with the winner. */
  isUnordered?: boolean
  /** No header vouches for it, so its scores stay out of the game's id. */
  isExtra?: boolean
}

export interface Partners {
  /** The source of a regular expression. */
  separator: string
  /** Names, folded, that stand alone or with several partners. Without it, every cell is split. */
  known?: string[]
}

/** A column that says that a row is no game when it has this flag or this text, or without `when`, a name. */
export interface Veto {
  column: Column
  when?: boolean | string
  reason: 'forfeits' | 'not yet played' | 'unfinished'
}

export interface Host {
  column: Column
  kind: 'colour' | 'venue'
  /** The column is that of the opponents, as in "at Otters". */
  isInName?: boolean
  /** B is blancs or bílé, and not Black. */
  isWhiteB?: boolean
}

export interface TwoSides {
  shape: 'two sides'
  family: Family
  sides: [Side, Side]
  /** The most trusted first. */
  clues: Clue[]
  /** The first side of a log that names only opponents, or whoever has the view 'team'. */
  team?: string
  /** Names, beside home and away, the side whose row it is. That side then has the view 'team'. */
  subject?: Column
  /** Says whether the first side had White, or was at home. */
  host?: Host
  /** Every game has a second line, with the partners of those in the first. */
  hasSecondLines?: boolean
  /** Black moves first. */
  isGo?: boolean
  /** The winner's header allows for ties. */
  allowsTies?: boolean
  /** Games are played until someone wins, so 0–0 is one that has not begun. */
  nilIsUnplayed?: boolean
  /** Both sides score many, so 1–0 or 2–0 was awarded, and 0–0 is no draw even where it is called one. */
  isHighScoring?: boolean
  /** A row without scores is a fixture, though it stands under winner and loser, or says "no" to a win. */
  needsScores?: boolean
  status?: Column
  /** Columns of remarks, which may say that a game was forfeited, broken off or called off. */
  comments?: Column[]
  /** Scores in which −1 for one side alone is a disqualification. */
  disqualifying?: Column[]
  vetoes: Veto[]
  /** Rows of the same players that agree in these are one game. */
  identity?: Column[]
  /** In the sample, every game has several equal rows. Only the whole file can settle it. */
  copies?: Copies
  /** Such as the event, which stands in for a date in telling whether two rows are one game. */
  occasion?: Column
  /** Whether each game is listed from both sides. Only the whole file can settle 'maybe'. */
  isMirrored: boolean | 'maybe'
}

/** A game has `times` rows, which agree in their players, their winner and these columns. */
export interface Copies {
  columns: Column[]
  times: number
}

/** Where a participant's finish is written. */
export interface Finish {
  score?: Column
  place?: Column
  /** True, or W, for a winner. */
  won?: Column
}

export interface ManySides {
  shape: 'many sides'
  /** A seat without player columns is named by `name`, and takes part where its finish is filled in. */
  seats: (Finish & { players: Column[]; name?: string; side?: Column })[]
  /** The seats are in the order of finish. */
  isInOrder?: boolean
  winner?: Column
  /** Everyone nearly always plays, so a row with a winner and no finishes is a game of them all. */
  isUsuallyFull?: boolean
  /** Each names one of the winners, who played together against the rest. */
  winningTeam?: Column[]
}

export interface OneCell {
  shape: 'players in one cell'
  players: Column
  separator: string
  scores?: Column
  places?: Column
  winner?: Column
  isInOrder?: boolean
}

export interface Participants extends Finish {
  shape: 'participants'
  game?: Column
  /** Rows that agree in these are one game, or several plays of it. */
  keys: Column[]
  /** More than one for a first name and a last name. */
  player: Column[]
  /** Each side's goals in a shoot-out, which settles level scores. */
  shootOut?: Column
  /** Rows are one game only where each is the other's opponent. */
  opponent?: Column
  side?: Column
  winner?: Column
  /** Each player's games in every set. The sets that they won are their score. */
  sets?: Column[]
  /** The same columns, where they count only if both sides are marked in `won`. */
  decidingSets?: Column[]
  /** What the letters in `won` stand for: 1 for a win. */
  codes?: Record<string, number>
  /** A play that repeats another's scores under its id is the same game. */
  hasIds?: boolean
  /** A first place after a lower one starts another play. */
  placesRestart?: boolean
  /** Each game is two rows in succession. */
  isInPairs?: boolean
  /** An empty line ends each game. */
  isInBlocks?: boolean
  /** The game is named only in its first row. */
  fillsDown?: boolean
}

export interface Crosstable {
  shape: 'crosstable'
  player: Column
  /** Holds the numbers by which rounds name opponents. */
  number?: Column
  /**
   * One for each opponent, by name or position, or block by block where there are several tables; for each round of a
   * Swiss; or for each game, with places or scores.
   */
  cells: Column[]
  by: 'name' | 'position' | 'block' | 'round' | 'places' | 'scores'
}

export interface RatingList {
  shape: 'ratings'
  player: Column[]
  rating: Column
  deviation?: Column
}

export type Shape =
  TwoSides | ManySides | OneCell | Participants | Crosstable | RatingList | { shape: 'export' }

/** All that a row says of its game besides the players and the result. */
export interface Details {
  date?: Column
  /** Year, month and day; or the year alone, for dates that lack it. */
  dayParts?: Column[]
  time?: Column
  event?: Column
  group?: Column
  neutral?: Column
  rated?: Column
  handicap?: Column
  weight?: Column
}

/** A column such as "Ann vs Bob", whose pieces count as further columns from `at` on. */
export interface Split {
  column: Column
  /** The source of a regular expression with a group for each piece. */
  pattern: string
  at: number
}

export interface Layout {
  games: Shape
  details: Details
  split?: Split
  partners?: Partners
  /** In every game, or in those of these groups. */
  lowWins?: true | string[]
}

/** From --only. The values are folded. */
export interface Condition {
  column: Column
  values: string[]
}

export interface Understanding extends Layout {
  only?: Condition[]
  /** Where the sample shows it. The other orders are settled by the whole file. */
  dateOrder?: 'ydm'
  /** Absent in a table that has none. */
  header?: {
    line: number
    cells: string[]
    /** Its cells are no names, so a row that has most of them is the header of another table with like columns. */
    mayChange?: boolean
  }
  /** How many rows that are not empty stand above the games. */
  rowsAbove: number
  /** What was assumed, for the summary. */
  notes: string[]
}
