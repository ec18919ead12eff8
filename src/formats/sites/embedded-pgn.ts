import type { FileGame } from '../format.js'
import { PgnGames } from '../pgn/game.js'
import { PgnScanner } from '../pgn/scanner.js'
import { RecordDates } from '../record-dates.js'
import type { Export } from './site.js'

/** What the PGN reader makes of the tags in a record's PGN. With its time and event, the game is the same in both formats. */
export function gameInPgn(pgn: unknown, { file, options }: Export): FileGame | undefined {
  if (typeof pgn !== 'string') return undefined
  const scanner = new PgnScanner()
  const [record] = [
    ...scanner.push(pgn.split(/\r?\n/).filter((line) => line.startsWith('['))),
    ...scanner.end(),
  ]
  const finding = record && new PgnGames(new RecordDates(file, options), undefined).findingOf(record)
  return finding?.kind === 'game' ? finding.game : undefined
}
