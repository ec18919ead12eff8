// Some scores stand for a game that was not played: 0–0, 2–0, −1, or a time of day. That is a guess from the sample.
import { cell, KICK_OFF, type Row } from './cells.js'
import type { Context } from './details.js'
import type { Clue, TwoSides } from './layout.js'
import { meetingReader, type MeetingReader } from './meeting.js'

function withoutKickOffs(layout: TwoSides): TwoSides {
  return { ...layout, clues: layout.clues.map((clue) => ({ ...clue, hasKickOffs: false })) }
}

/** The layout that takes every score as it is written. */
export function asAllPlayed(layout: TwoSides): TwoSides {
  return { ...withoutKickOffs(layout), nilIsUnplayed: false, isHighScoring: false, disqualifying: undefined }
}

function textOf(row: Row, { columns }: Clue): string {
  return columns.map((column) => cell(row, column)).join(':')
}

/** 15:30 is a score after all where the file has as many like 27:30, which are no time of day. */
async function areScores(rows: AsyncIterable<Row[]>, clues: readonly Clue[]): Promise<boolean> {
  let [clocks, highScores] = [0, 0]
  for await (const batch of rows) {
    for (const text of batch.flatMap((row) => clues.map((clue) => textOf(row, clue)))) {
      if (KICK_OFF.test(text)) clocks++
      else if (/^[1-9]\d+:[1-9]\d+$/.test(text)) highScores++
    }
  }
  return highScores >= clocks
}

/** Few files have times among their scores, so the whole file is searched only once `rows` comes to one. */
export function withKickOffsChecked(
  layout: TwoSides,
  context: Context,
): { rows: Context['rows']; read: MeetingReader } {
  const clues = layout.clues.filter(({ hasKickOffs }) => hasKickOffs)
  const hasClock = (row: Row): boolean => clues.some((clue) => KICK_OFF.test(textOf(row, clue)))
  let read = meetingReader(layout, context)
  let isSettled = clues.length === 0
  async function* rows(): AsyncIterable<Row[]> {
    for await (const batch of context.rows()) {
      if (!isSettled && batch.some(hasClock)) {
        isSettled = true
        if (await areScores(context.rows(), clues)) read = meetingReader(withoutKickOffs(layout), context)
      }
      yield batch
    }
  }
  return { rows, read: (row) => read(row) }
}
