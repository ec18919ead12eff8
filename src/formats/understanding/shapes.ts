/** A part of --columns, as a person is asked for it. */
export interface Part {
  part: string
  question: string
  isOptional?: boolean
  /** It takes several columns. */
  isList?: boolean
}

const DATE = { part: 'date', question: 'the date', isOptional: true }
const WINNER = { part: 'winner', question: "the winner's name", isOptional: true }
const OUTCOME = [
  { part: 'score1', question: "the first side's score", isOptional: true },
  { part: 'score2', question: "the second side's score", isOptional: true },
  {
    part: 'result1',
    question: "the first side's result, such as W or 2-1, or the winner's name",
    isOptional: true,
  },
]

/** What to ask of a table that was not understood: first its shape, then a column for each part. Plain data. */
export const SHAPES: { label: string; parts: Part[]; needsTeam?: boolean }[] = [
  {
    label: 'a game of two sides, with scores or a result',
    parts: [
      { part: 'first', question: 'the first side', isList: true },
      { part: 'second', question: 'the second side', isList: true },
      ...OUTCOME,
      DATE,
    ],
  },
  {
    label: 'a winner and a loser',
    parts: [
      { part: 'winner', question: 'the winner', isList: true },
      { part: 'loser', question: 'the loser', isList: true },
      DATE,
    ],
  },
  {
    label: 'a game of one team or player, whom it does not name',
    parts: [{ part: 'opponent', question: 'the opponent', isList: true }, ...OUTCOME, DATE],
    needsTeam: true,
  },
  {
    label: "one player's part in a game",
    parts: [
      { part: 'game', question: "the game's name or number", isOptional: true },
      { part: 'player', question: 'the player', isList: true },
      { part: 'place', question: 'the place', isOptional: true },
      { part: 'score', question: 'the score', isOptional: true },
      { part: 'side', question: 'the team', isOptional: true },
      DATE,
    ],
  },
  {
    label: 'players in the order of their finish',
    parts: [{ part: 'order', question: 'the players, the winner first', isList: true }, DATE],
  },
  {
    label: 'all players in one cell, with their scores or the winner',
    parts: [
      { part: 'lineup', question: 'the players' },
      { part: 'score', question: 'their scores', isOptional: true },
      WINNER,
      DATE,
    ],
  },
  {
    label: 'a score or a place under the name of each player',
    parts: [{ part: 'people', question: 'the players', isList: true }, WINNER, DATE],
  },
  {
    label: "a player's rating",
    parts: [
      { part: 'player', question: 'the player', isList: true },
      { part: 'rating', question: 'the rating' },
    ],
  },
]
