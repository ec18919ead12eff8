import { quote } from '../../errors.js'
import type { FileGame, Finding } from '../format.js'
import { chessResult } from '../players.js'
import { badDate } from '../record-dates.js'
import type { Entry } from '../records/outline.js'
import { gameInPgn } from './embedded-pgn.js'
import { textAt, timeOf, valueAt } from './fields.js'
import { Groups } from './groups.js'
import type { Export, Site } from './site.js'

const DRAWN = ['agreed', 'repetition', 'stalemate', 'insufficient', '50move', 'timevsinsufficient']
const WON = ['win', 'bughousepartnerwin']
const AGAINST_COMPUTER = /^\[Event "(?:Play )?vs\.? (?:Coach|Computer|Bot)/im

/** As the PGN reader writes it. Older archives have live/game/123 for game/live/123. */
function idOf(url: string): string | undefined {
  const [, kind = 'live', number] =
    /chess\.com\/(?:game\/)?(?:(live|daily)\/)?(?:game\/)?(\d+)/.exec(url) ?? []
  return number && `https://www.chess.com/game/${kind}/${number}`
}

function whiteScoreOf(white: string, black: string): number | undefined {
  if (WON.includes(white) !== WON.includes(black)) return Number(WON.includes(white))
  return DRAWN.includes(white) && DRAWN.includes(black) ? 0.5 : undefined
}

function findingOf({ value: record, line }: Entry, source: Export, groups: Groups): Finding {
  const both = (field: string): (string | undefined)[] =>
    ['white', 'black'].map((colour) => textAt(record, colour, field))
  const [[white, black], [whiteResult, blackResult]] = [both('username'), both('result')]
  const [pgn, url = ''] = [valueAt(record, 'pgn'), textAt(record, 'url')]
  if (url.includes('/computer/') || (typeof pgn === 'string' && AGAINST_COMPUTER.test(pgn))) {
    return { kind: 'skipped', line, reason: 'games against a computer' }
  }
  if (!whiteResult || !blackResult || (whiteResult === 'abandoned' && blackResult === 'abandoned')) {
    return { kind: 'skipped', line, reason: 'unfinished' }
  }
  if (!white || !black) return { kind: 'skipped', line, reason: 'unnamed players' }
  const score = whiteScoreOf(whiteResult, blackResult)
  if (score === undefined) {
    const cause = `${quote(whiteResult)} against ${quote(blackResult)} is neither a win nor a draw: correct the results.`
    return { kind: 'bad', line, cause }
  }

  // Only the PGN tells when a live game began.
  const inPgn = gameInPgn(pgn, source)
  const ownTime = timeOf(textAt(record, 'start_time') ?? textAt(record, 'end_time'))
  const playedAt = inPgn?.playedAt ?? ownTime
  if (typeof playedAt === 'string') return { kind: 'bad', line, cause: badDate(playedAt) }
  const speed = textAt(record, 'time_class')
  const rules = textAt(record, 'rules')
  // A record's ratings are those after the game, so they are no use as starting ratings.
  const game: FileGame = {
    id: idOf(url) ?? inPgn?.id,
    sides: chessResult([white, black], [score, 1 - score]).sides,
    playedAt,
    rated: valueAt(record, 'rated') === false ? false : undefined,
    event: inPgn?.event,
    round: inPgn?.round,
    group: groups.groupOf({
      time_class: speed,
      rules,
      time_control: textAt(record, 'time_control'),
      speed,
      variant: rules,
    }),
  }
  return { kind: 'game', line, game }
}

export const chessCom: Site = {
  name: 'Chess.com',
  layout: 'first side: white; second side: black',
  holds: (shape) =>
    shape.has('white', 'black') &&
    (shape.has('time_class', 'turn', 'move_by') ||
      (shape.at('white')?.has('username', 'result') === true &&
        ['time_class', 'end_time', 'pgn'].some((key) => shape.has(key)))),
  open(source) {
    const groups = new Groups(source, {
      time_class: 'speeds',
      rules: 'kinds of chess',
      time_control: undefined,
      speed: undefined,
      variant: undefined,
    })
    return { findingOf: (entry) => findingOf(entry, source, groups), notes: () => groups.notes() }
  },
}
